package dev.jsan4j.resolver.internal.trace;

import dev.jsan4j.syntax.internal.tree.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function or class, with what held where it was made. */
final class Closure {
  final Expr definition;
  final int number;
  final TraceFrame made;

  /** The object that it is a method of. */
  @Nullable AbstractValue holder;

  /** The class that it extends. */
  @Nullable AbstractValue parent;

  /** What it is passed if the file does not call it. */
  List<AbstractValue> arguments = List.of();

  boolean entered;

  /** The frame of its last call, if a guard or a {@code catch} excused a use during that. */
  @Nullable TraceFrame sheltered;

  Closure(Expr definition, int number, TraceFrame made) {
    this.definition = definition;
    this.number = number;
    this.made = made;
  }
}
