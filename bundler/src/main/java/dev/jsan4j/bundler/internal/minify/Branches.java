package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Precedence;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns {@code if} statements into conditional and logical expressions, and drops dead branches.
 */
final class Branches {
  private Branches() {}

  static Stmt simplify(FunctionContext context, Stmt.If s) {
    s.test = Conditions.test(context, s.test);
    s.no = s.no != null && s.no.kind == Stmt.Kind.EMPTY ? null : s.no;
    StaticValues.Truth truth = StaticValues.truth(s.test);
    if (truth != StaticValues.Truth.UNKNOWN) {
      Stmt live = truth == StaticValues.Truth.TRUE ? s.yes : s.no;
      Stmt dead = truth == StaticValues.Truth.TRUE ? s.no : s.yes;
      if (dead == null || DeadCode.drop(context, dead)) {
        return after(testAlone(context, s), live);
      }
    }
    if (s.yes.kind == Stmt.Kind.EMPTY) {
      if (s.no == null) {
        return testAlone(context, s);
      }
      s.test =
          Conditions.negate(
              s.test, s.no.kind == Stmt.Kind.EXPRESSION ? Precedence.AND : Precedence.COMMA);
      s.yes = s.no;
      s.no = null;
    }
    return s.no == null ? oneWay(context, s) : twoWays(context, s, s.no);
  }

  private static Stmt testAlone(FunctionContext context, Stmt.If s) {
    return UnusedValues.statement(context, new Stmt.Expression(s.pos, s.test));
  }

  private static Stmt after(Stmt first, @Nullable Stmt second) {
    if (second == null || first.kind == Stmt.Kind.EMPTY) {
      return second == null ? first : second;
    }
    List<Stmt> both = Trees.list(first);
    both.add(second);
    return new Stmt.Block(first.pos, both);
  }

  private static Stmt oneWay(FunctionContext context, Stmt.If s) {
    if (s.yes instanceof Stmt.Expression yes && context.nesting.mayWrap(yes.value)) {
      return new Stmt.Expression(s.pos, UnusedValues.guarded(context, s.test, Op.AND, yes.value));
    }
    if (s.yes instanceof Stmt.If inner && inner.no == null && context.nesting.mayWrap(inner.test)) {
      s.test = Rewrites.binary(context, new Expr.Binary(s.test, Op.AND, inner.test));
      s.yes = inner.yes;
    }
    return s;
  }

  private static Stmt twoWays(FunctionContext context, Stmt.If s, Stmt no) {
    if (s.yes instanceof Stmt.Expression a
        && no instanceof Stmt.Expression b
        && context.nesting.mayWrap(a.value)
        && context.nesting.mayWrap(b.value)) {
      return new Stmt.Expression(
          s.pos,
          Conditionals.simplify(
              context, new Expr.Conditional(s.test.pos, s.test, a.value, b.value)));
    }
    if (s.yes instanceof Stmt.Exit a
        && no instanceof Stmt.Exit b
        && a.value != null
        && b.value != null
        && MergedExits.canJoin(context, a, b)) {
      return new Stmt.Exit(a.kind, s.pos, MergedExits.join(context, s.test, a, b));
    }
    if (no.kind != Stmt.Kind.IF
        && !Blocks.jumps(s.yes)
        && Conditions.isShorterNegated(s.test, Precedence.COMMA)) {
      swap(s, no);
    }
    return s;
  }

  private static void swap(Stmt.If s, Stmt no) {
    s.test = Conditions.negate(s.test, Precedence.COMMA);
    s.no = s.yes;
    s.yes = no;
  }

  /**
   * If one branch ends in a jump, removes the other as the {@code else} and returns it: {@code if
   * (a) return; else b()} becomes {@code if (a) return; b()}.
   */
  static @Nullable Stmt detachElse(FunctionContext context, Stmt.If s) {
    if (s.no == null) {
      return null;
    }
    if (!Blocks.jumps(s.yes) || (s.no instanceof Stmt.Exit && s.yes.kind == Stmt.Kind.BLOCK)) {
      if (!Blocks.jumps(s.no) || context.nesting.allowance() == 0) {
        return null;
      }
      swap(s, s.no);
    }
    Stmt rest = s.no;
    s.no = null;
    return rest;
  }
}
