package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.options.Defines;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds each {@code import()} and each call of the free {@code require} in a file. */
final class LoadCalls extends DeadBranches {
  /** In source order. */
  final List<Expr> calls = new ArrayList<>();

  /** The calls whose failure the file catches. */
  final Set<Expr> guarded = new HashSet<>();

  /** The calls in branches that {@code NODE_ENV} rules out. */
  final Set<Expr> dead = new HashSet<>();

  private boolean inTry;

  private LoadCalls() {
    super(Defines.builtIn());
  }

  static LoadCalls in(List<Stmt> body) {
    LoadCalls found = new LoadCalls();
    found.stmts(body);
    return found;
  }

  static boolean isFree(Expr e, String name) {
    return e instanceof Expr.Ident ident
        && ident.name.equals(name)
        && ident.symbol.kind == Symbol.Kind.FREE;
  }

  @Override
  protected void enter(Expr e) {
    if (e instanceof Expr.ImportCall || CommonJsDialect.required(e) != null) {
      calls.add(e);
      if (inTry) {
        guarded.add(e);
      }
    } else if (e instanceof Expr.Call call && isMethod(call, "catch", 1)) {
      guardChain(call);
    } else if (e instanceof Expr.Call call && isMethod(call, "then", 2)) {
      guardChain(call);
    }
  }

  private static boolean isMethod(Expr.Call call, String name, int arguments) {
    return call.args.size() == arguments && name.equals(Trees.propertyName(call.head));
  }

  /** Guards the {@code import()} that a chain of promises starts with. */
  private void guardChain(Expr.Call handler) {
    Expr start = ((Expr.Link) handler.head).head;
    while (start instanceof Expr.Call call && isMethod(call, "then", 1)) {
      start = ((Expr.Link) call.head).head;
    }
    if (start instanceof Expr.ImportCall) {
      guarded.add(start);
    }
  }

  @Override
  protected void parts(Stmt s) {
    if (!(s instanceof Stmt.Try attempt) || attempt.handler == null) {
      super.parts(s);
      return;
    }
    Stmt.Block handler = attempt.handler;
    boolean outer = inTry;
    inTry = true;
    parts(attempt.block);
    inTry = outer;
    handler(attempt, handler);
    if (attempt.finalizer != null) {
      parts(attempt.finalizer);
    }
  }

  @Override
  protected void function(Expr.Function function) {
    boolean outer = inTry;
    inTry = false;
    super.function(function);
    inTry = outer;
  }

  @Override
  protected Expr ruleOut(Expr branch) {
    ruleOut(Trees.statement(branch));
    return branch;
  }

  @Override
  protected Stmt ruleOut(Stmt branch) {
    new Walker() {
      @Override
      protected void enter(Expr e) {
        if (e.kind == Expr.Kind.CALL
            || e.kind == Expr.Kind.NEW
            || e.kind == Expr.Kind.IMPORT_CALL) {
          dead.add(e);
        }
      }
    }.stmt(branch);
    return branch;
  }
}
