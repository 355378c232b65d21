package dev.jsan4j.syntax.internal.parse;

import dev.jsan4j.syntax.internal.tree.Expr;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the innermost function allows. Each function, field and static block gets a new one. */
final class GrammarContext {
  /** The labels in force, each with whether it names a loop. */
  private @Nullable Map<String, Boolean> labels;

  boolean strict;
  boolean async;
  boolean generator;
  boolean topLevel;
  boolean staticBlock;
  boolean awaitReserved;
  boolean argumentsForbidden;
  boolean newTarget;
  boolean superProperty;
  boolean superCall;
  int loops;
  int switches;

  /**
   * The offset of the latest {@code yield} or {@code await} expression. It is an error within a
   * parameter list.
   */
  int lastYieldOrAwait = -1;

  /**
   * The offset at which {@code await} was last used as a name. That is an error within an async
   * arrow's parameters.
   */
  int lastAwaitName = -1;

  Map<String, Boolean> labels() {
    if (labels == null) {
      labels = new HashMap<>();
    }
    return labels;
  }

  GrammarContext forFunction(Expr.Function function) {
    GrammarContext inner = new GrammarContext();
    inner.strict = strict;
    inner.async = function.async;
    inner.generator = function.generator;
    inner.awaitReserved = function.async;
    inner.newTarget = !function.arrow || newTarget;
    inner.superProperty = function.arrow ? superProperty : function.method;
    inner.superCall = function.arrow && superCall;
    inner.argumentsForbidden = function.arrow && argumentsForbidden;
    return inner;
  }

  /** For a class field's initialiser or a static block. */
  static GrammarContext forInitializer() {
    GrammarContext inner = new GrammarContext();
    inner.strict = true;
    inner.newTarget = true;
    inner.superProperty = true;
    inner.argumentsForbidden = true;
    return inner;
  }
}
