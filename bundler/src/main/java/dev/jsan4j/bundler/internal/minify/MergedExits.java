package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;

/**
 * Merges an {@code if} that ends in a jump with the next statement: {@code if (a) return b; return
 * c} becomes {@code return a ? b : c}.
 */
final class MergedExits {
  private MergedExits() {}

  /**
   * Merges the {@code if}s at the end of the list into a statement, removes them from the list, and
   * returns the statement.
   */
  static Stmt merge(StatementList list, Stmt s) {
    FunctionContext context = list.context;
    while (list.last() instanceof Stmt.If previous && previous.no == null) {
      if (s instanceof Stmt.If next
          && next.no == null
          && Blocks.jumps(next.yes)
          && Equivalence.statement(previous.yes, next.yes)
          && context.nesting.isShallow(previous.test)) {
        UseCounts.forget(previous.yes);
        next.test = Rewrites.binary(context, new Expr.Binary(previous.test, Op.OR, next.test));
      } else if (s instanceof Stmt.Exit exit
          && previous.yes instanceof Stmt.Exit early
          && !list.tail.is(exit)
          && !list.tail.is(early)
          && canJoin(context, early, exit)) {
        exit.value = join(context, previous.test, early, exit);
      } else {
        break;
      }
      s.pos = previous.pos;
      list.removeLast();
      Sequences.merge(list, s);
    }
    return s;
  }

  static boolean canJoin(FunctionContext context, Stmt.Exit yes, Stmt.Exit no) {
    if (yes.kind != no.kind
        || (yes.value == null && no.value == null)
        || (context.returnAwaits && (yes.value == null || no.value == null))) {
      return false;
    }
    return context.nesting.mayWrap(value(no)) && context.nesting.mayWrap(value(yes));
  }

  /** The conditional that chooses between the values of two {@code return}s or {@code throw}s. */
  static Expr join(FunctionContext context, Expr test, Stmt.Exit yes, Stmt.Exit no) {
    return Conditionals.simplify(
        context, new Expr.Conditional(test.pos, test, value(yes), value(no)));
  }

  private static Expr value(Stmt.Exit exit) {
    return exit.value == null ? Trees.undefined(exit.pos) : exit.value;
  }
}
