package dev.jsan4j.bundler.internal.link;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The modules that one entry runs, and the exports that it exposes under the global name. */
final class EntryStart {
  final String name;
  final List<ModuleRecord> modules = new ArrayList<>();

  /** The namespace to put under each key of the global name. */
  final Map<String, Binding> exposed = new LinkedHashMap<>();

  /**
   * The modules that its classic scripts load with {@code import()}, by {@link ScriptImports#idOf}.
   */
  final Map<String, ModuleRecord> forScripts = new LinkedHashMap<>();

  /** The modules that its tags load. */
  final Set<ModuleRecord> loaded = new LinkedHashSet<>();

  /** The modules that its page may ask for later, by {@code import()} or by {@code require}. */
  final Set<ModuleRecord> asked = new LinkedHashSet<>();

  /**
   * Whether its modules can be printed as one function, with no {@link ModuleRegistry}. That holds
   * if none is shared with another entry, is loaded on demand, or has a top-level await or a direct
   * {@code eval}.
   */
  boolean flat;

  /** Whether no classic script shares an output file with its modules. */
  boolean alone;

  EntryStart(String name) {
    this.name = name;
  }
}
