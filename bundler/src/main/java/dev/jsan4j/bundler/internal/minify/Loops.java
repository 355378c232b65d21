package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.scope.Binder;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Precedence;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.List;

/** Writes {@code while} as {@code for}, and makes a first {@code if (a) break} part of the test. */
final class Loops {
  private Loops() {}

  static Stmt simplify(FunctionContext context, Stmt.Loop original) {
    Stmt.Loop loop = original;
    Expr test = loop.test == null ? null : Conditions.test(context, loop.test);
    if (test != null
        && StaticValues.isConstant(test)
        && StaticValues.truth(test) == StaticValues.Truth.TRUE) {
      test = null;
    }
    if (loop.kind == Stmt.Kind.WHILE || (loop.kind == Stmt.Kind.DO_WHILE && test == null)) {
      loop = new Stmt.Loop(Stmt.Kind.FOR, loop.pos, loop.body);
    }
    loop.test = test;
    if (loop.kind == Stmt.Kind.DO_WHILE) {
      if (test != null && test.kind == Expr.Kind.FALSE) {
        loop.test = new Expr.Num(test.pos, 0);
      }
      return loop;
    }
    if (test != null
        && loop.init == null
        && StaticValues.isConstant(test)
        && DeadCode.drop(context, loop)) {
      return Blocks.empty();
    }
    if (loop.init instanceof Stmt.Variables init) {
      UnusedLocals.sweep(context, init);
      loop.init = init.declarators.isEmpty() ? null : init;
    }
    takeBreak(context, loop);
    return loop;
  }

  private static void takeBreak(FunctionContext context, Stmt.Loop loop) {
    List<Stmt> body = loop.body instanceof Stmt.Block block ? block.body : Trees.list(loop.body);
    if (!body.isEmpty()
        && body.get(0) instanceof Stmt.If first
        && first.no == null
        && ImplicitJump.BREAK.is(first.yes)
        && !Binder.declaresLexically(body)) {
      Expr goesOn =
          Conditions.negate(first.test, loop.test == null ? Precedence.COMMA : Precedence.AND);
      loop.test =
          loop.test == null
              ? goesOn
              : Rewrites.binary(context, new Expr.Binary(loop.test, Op.AND, goesOn));
      body.remove(0);
      loop.body = Blocks.of(body);
    }
  }
}
