package dev.jsan4j.resolver.internal.check;

import dev.jsan4j.resolver.internal.tree.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function or class, with what held where it was made. */
final class Closure {
  final Expr definition;
  final int number;
  final Frame made;

  /** The object that it is a method of. */
  @Nullable Value holder;

  /** The class that it extends. */
  @Nullable Value parent;

  /** What it is passed if the file does not call it. */
  List<Value> arguments = List.of();

  boolean entered;

  /** The frame of its last call, if a guard or a {@code catch} excused a use during that. */
  @Nullable Frame sheltered;

  Closure(Expr definition, int number, Frame made) {
    this.definition = definition;
    this.number = number;
    this.made = made;
  }
}
