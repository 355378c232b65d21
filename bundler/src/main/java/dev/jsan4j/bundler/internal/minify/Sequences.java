package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import org.jspecify.annotations.Nullable;

/** Joins expression statements with commas, and moves them into the statement after them. */
final class Sequences {
  /** Some engines parse commas by recursion, and past this length a longer list saves nothing. */
  private static final int LONGEST = 200;

  private Sequences() {}

  static Expr last(Expr e) {
    return e instanceof Expr.Sequence sequence ? sequence.items.get(sequence.items.size() - 1) : e;
  }

  static Expr first(Expr e) {
    return e instanceof Expr.Sequence sequence ? sequence.items.get(0) : e;
  }

  /** The sequence with another last item. */
  static Expr withLast(Expr.Sequence sequence, Expr last) {
    sequence.items.remove(sequence.items.size() - 1);
    return Trees.sequence(sequence, last);
  }

  /** All but the last item of a sequence, or nothing for another expression. */
  static @Nullable Expr withoutLast(Expr e) {
    return e instanceof Expr.Sequence sequence
        ? without(sequence, sequence.items.size() - 1)
        : null;
  }

  static Expr without(Expr.Sequence sequence, int index) {
    sequence.items.remove(index);
    return sequence.items.size() == 1 ? sequence.items.get(0) : sequence;
  }

  static Expr join(@Nullable Expr first, Expr second) {
    return first == null ? second : Trees.sequence(first, second);
  }

  static int length(Expr e) {
    return e instanceof Expr.Sequence sequence ? sequence.items.size() : 1;
  }

  static boolean isShort(Expr e) {
    return length(e) < LONGEST;
  }

  /** Moves an expression statement at the end of the list into the next statement, if it can. */
  static Stmt merge(StatementList list, Stmt s) {
    if (!(list.last() instanceof Stmt.Expression previous) || !isShort(previous.value)) {
      return s;
    }
    if (s instanceof Stmt.Loop loop && s.kind == Stmt.Kind.FOR && loop.init == null) {
      loop.init = previous;
    } else {
      Expr head = LeadingExpression.of(s);
      if (head == null
          || s.kind == Stmt.Kind.FOR_OF
          || s.kind == Stmt.Kind.FOR_AWAIT
          || !isShort(head)) {
        return s;
      }
      LeadingExpression.set(s, Trees.sequence(previous.value, head));
    }
    list.removeLast();
    s.pos = s.kind == Stmt.Kind.EXPRESSION ? previous.pos : s.pos;
    return s;
  }
}
