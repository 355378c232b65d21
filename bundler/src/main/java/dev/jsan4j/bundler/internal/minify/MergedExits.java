package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;

/** Joins an {@code if} that jumps with the jump after it. */
final class MergedExits {
  private MergedExits() {}

  /** Returns the statement to add, with what it has taken from the end of the list. */
  static Stmt merge(StatementList list, Stmt s) {
    FunctionContext place = list.place;
    while (list.last() instanceof Stmt.If previous && previous.no == null) {
      if (s instanceof Stmt.If next
          && next.no == null
          && Blocks.jumps(next.yes)
          && Equivalence.statement(previous.yes, next.yes)
          && place.nesting.isShallow(previous.test)) {
        UseCounts.forget(previous.yes);
        next.test = Rewrites.binary(place, new Expr.Binary(previous.test, Op.OR, next.test));
      } else if (s instanceof Stmt.Exit exit
          && previous.yes instanceof Stmt.Exit early
          && !list.tail.is(exit)
          && !list.tail.is(early)
          && canJoin(place, early, exit)) {
        exit.value = join(place, previous.test, early, exit);
      } else {
        break;
      }
      s.pos = previous.pos;
      list.removeLast();
      Sequences.merge(list, s);
    }
    return s;
  }

  static boolean canJoin(FunctionContext place, Stmt.Exit yes, Stmt.Exit no) {
    if (yes.kind != no.kind
        || (yes.value == null && no.value == null)
        || (place.returnAwaits && (yes.value == null || no.value == null))) {
      return false;
    }
    return place.nesting.mayWrap(value(no)) && place.nesting.mayWrap(value(yes));
  }

  /** The value that one of two exits gives, as a test decides. */
  static Expr join(FunctionContext place, Expr test, Stmt.Exit yes, Stmt.Exit no) {
    return Conditionals.simplify(
        place, new Expr.Conditional(test.pos, test, value(yes), value(no)));
  }

  private static Expr value(Stmt.Exit exit) {
    return exit.value == null ? Trees.undefined(exit.pos) : exit.value;
  }
}
