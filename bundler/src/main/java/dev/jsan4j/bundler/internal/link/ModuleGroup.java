package dev.jsan4j.bundler.internal.link;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;

/**
 * Modules that always run one after another, and so share one scope; or CommonJS bodies that share
 * a file.
 */
final class ModuleGroup {
  final List<ModuleRecord> modules;

  /**
   * The groups to run before it. Only a module that {@linkplain ModuleRecord#waits waits} has any.
   * For other groups, the importer lists everything to run in order.
   */
  final List<ModuleGroup> needs = new ArrayList<>(0);

  /** The bindings that other groups use, each with its {@link Binding#key}. */
  final List<Binding> offered = new ArrayList<>();

  /** Names it in the page's {@link ModuleRegistry}. */
  String id = "";

  ModuleGroup(List<ModuleRecord> modules) {
    this.modules = modules;
    for (ModuleRecord module : modules) {
      module.group = this;
    }
  }

  static ModuleGroup of(ModuleRecord module) {
    return requireNonNull(module.group);
  }

  boolean isCommonJs() {
    return modules.get(0).commonJs;
  }
}
