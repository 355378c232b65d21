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

  /** Its symbol, or null if the linker generated it. */
  final @Nullable Symbol symbol;

  /** The statements that declare it. */
  final List<TopLevelStatement> parts = new ArrayList<>(1);

  /** The function or class that it always holds once it is initialised, if that is known. */
  @Nullable Expr definition;

  /** Whether reading it before its declaration throws. */
  boolean lexical;

  /** Whether it is known to hold a number, string, boolean, null or undefined. */
  boolean primitive;

  /** Whether it is assumed to hold a constructor, which a class can extend without throwing. */
  boolean constructor;

  /** Whether it is a function annotated with {@code __NO_SIDE_EFFECTS__}. */
  boolean pureToCall;

  boolean live;

  /** The modules in which a local of the same name could shadow a use of it. */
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

  /** Whether the output declares it: it is used, or its declaration is kept for a side effect. */
  boolean isDeclared() {
    return live || parts.stream().anyMatch(part -> part.live);
  }
}
