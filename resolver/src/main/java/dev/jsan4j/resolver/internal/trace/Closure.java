package dev.jsan4j.resolver.internal.trace;

import dev.jsan4j.syntax.internal.tree.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function or class, with the frame in which it was created. */
final class Closure {
  final Expr definition;
  final int number;
  final TraceFrame made;

  /** The object that it is a method of. */
  @Nullable AbstractValue holder;

  /** The class that it extends. */
  @Nullable AbstractValue parent;

  /**
   * The arguments to trace it with if the file never calls it, such as {@code jQuery} for a ready
   * handler.
   */
  List<AbstractValue> arguments = List.of();

  boolean entered;

  /** The frame of its last call, if a guard or a {@code catch} protected a use during that call. */
  @Nullable TraceFrame protectedFrame;

  Closure(Expr definition, int number, TraceFrame made) {
    this.definition = definition;
    this.number = number;
    this.made = made;
  }
}
