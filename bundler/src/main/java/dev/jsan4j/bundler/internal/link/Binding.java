package dev.jsan4j.bundler.internal.link;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Symbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A top-level variable of a module. */
final class Binding {
  final ModuleRecord module;
  final String name;

  /** Its symbol, unless the linker made it. */
  final @Nullable Symbol symbol;

  /** The statements that declare it. */
  final List<TopLevelStatement> parts = new ArrayList<>(1);

  /** The function or class that it always holds once it is initialised, if that is known. */
  @Nullable Expr definition;

  /** Whether reading it before its declaration throws. */
  boolean lexical;

  /** Whether it is known to hold a number, string, boolean, null or undefined. */
  boolean primitive;

  /** Whether it is taken to hold something that a class can extend. */
  boolean constructor;

  /** Whether it is a function whose author says that calling it has no effect. */
  boolean pureToCall;

  boolean live;

  /** The modules in which some use of it stands where its own name means something else. */
  final Set<ModuleRecord> hiddenIn = new HashSet<>(0);

  /** Its name in the output. */
  String finalName;

  /** The property under which other groups reach it, if any does. */
  @Nullable String key;

  Binding(ModuleRecord module, String name, @Nullable Symbol symbol) {
    this.module = module;
    this.name = name;
    this.symbol = symbol;
    finalName = name;
  }

  /** Whether the output declares it, which a statement that stays for its effect does too. */
  boolean isDeclared() {
    return live || parts.stream().anyMatch(part -> part.live);
  }
}
