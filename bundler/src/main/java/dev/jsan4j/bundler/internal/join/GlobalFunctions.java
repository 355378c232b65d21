package dev.jsan4j.bundler.internal.join;

import dev.jsan4j.bundler.internal.edit.Snippets;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.ArrayList;

/**
 * Turns the declaration of a global function into a function expression. The expression keeps the
 * name in its source text, where some libraries read the name of a class.
 *
 * <p>Inside a named function expression, the name always means that function. Inside the
 * declaration it meant the global, which the function or a later script may reassign. So such uses
 * are rewritten to reach the global through an accessor that is passed in from outside.
 */
final class GlobalFunctions extends Walker {
  private final Symbol global;
  private final String reader;
  private final String writer;
  private boolean rewriting;
  private boolean reads;
  private boolean writes;
  private boolean deletes;
  private boolean hasWith;

  private GlobalFunctions(Symbol global, Program program) {
    this.global = global;
    reader = unused(global.name + "$", program);
    writer = unused(reader + "$", program);
  }

  private static String unused(String wish, Program program) {
    String name = wish;
    while (program.words.test(name)) {
      name += "$";
    }
    return name;
  }

  /** The expression to assign to the global, given the declaration's function and name. */
  static Expr expression(Expr.Function function, Expr.Ident name, Program program) {
    GlobalFunctions uses = new GlobalFunctions(name.symbol, program);
    function.name = null;
    uses.function(function);
    boolean used = uses.reads || uses.writes;
    // With eval or with, what the name refers to is known only at run time. An anonymous function
    // is correct in every case, and still gets its name property from the assignment.
    if (uses.deletes
        || (function.scope != null && function.scope.seenByEval)
        || (used && uses.hasWith)) {
      return function;
    }
    uses.rewriting = true;
    if (used) {
      uses.function(function);
    }
    function.name = new Expr.Ident(name.pos, name.name);
    function.keepsName = true;
    return used ? uses.withAccessors(function) : function;
  }

  private Expr withAccessors(Expr.Function function) {
    String name = global.name;
    String params = reader;
    String args = "function () { return " + name + " }";
    if (writes) {
      params += ", " + writer;
      args += ", { get v() { return %1$s }, set v(%2$s) { %1$s = %2$s } }".formatted(name, writer);
    }
    // The function is put in afterwards, since its name could be one of Snippets' placeholders.
    Expr.Call call = (Expr.Call) Snippets.expression("function (" + params + ") {}(" + args + ")");
    ((Expr.Function) call.head).body = Snippets.statements("return $1", function);
    return call;
  }

  @Override
  protected Stmt leave(Stmt s) {
    hasWith |= s.kind == Stmt.Kind.WITH;
    return s;
  }

  private boolean isGlobal(Expr e) {
    return e instanceof Expr.Ident name && name.symbol == global;
  }

  @Override
  protected void enter(Expr e) {
    deletes |= e instanceof Expr.Unary unary && unary.op == Op.DELETE && isGlobal(unary.operand);
    if (rewriting
        && e instanceof Expr.Assign assign
        && isGlobal(assign.target)
        && assign.value.isAnonymousDefinition()) {
      assign.value = Snippets.named(global.name, assign.value);
    }
  }

  @Override
  protected Expr leave(Expr e) {
    if (!isGlobal(e)) {
      return e;
    }
    reads = true;
    return rewriting ? new Expr.Call(new Expr.Ident(e.pos, reader), new ArrayList<>(0)) : e;
  }

  @Override
  protected Expr assigned(Expr.Ident name) {
    if (!isGlobal(name)) {
      return name;
    }
    writes = true;
    return rewriting ? new Expr.Member(new Expr.Ident(name.pos, writer), "v") : name;
  }
}
