package dev.jsan4j.bundler.internal.print;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Precedence;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Stmt;
import java.util.List;

/** Writes functions and classes. */
final class DefinitionPrinter {
  private final Printer p;
  private final CodeWriter out;

  DefinitionPrinter(Printer printer) {
    this.p = printer;
    this.out = printer.out;
  }

  void function(Expr.Function function, int flags) {
    if (function.async) {
      out.word("async");
      out.space();
    }
    if (function.arrow) {
      arrow(function, flags);
      return;
    }
    out.word(function.generator ? "function*" : "function");
    out.space();
    if (function.name != null) {
      p.expressions.ident(function.name);
    }
    parametersAndBody(function);
  }

  private void arrow(Expr.Function arrow, int flags) {
    // Libraries that read parameter names from a function's text look for the first parenthesis, so
    // `keepsParameters` keeps it.
    if (!out.readable
        && !arrow.keepsParameters
        && arrow.params.size() == 1
        && arrow.params.get(0) instanceof Expr.Ident only) {
      p.expressions.ident(only);
    } else {
      parameters(arrow.params);
    }
    out.space();
    out.ascii("=>");
    out.space();
    if (arrow.body.size() == 1
        && !arrow.useStrict
        && (!out.readable || arrow.end == Node.NOWHERE)
        && arrow.body.get(0) instanceof Stmt.Exit exit
        && exit.kind == Stmt.Kind.RETURN
        && exit.value != null) {
      p.expressions.arrowBodyStart = out.size();
      p.expressions.print(exit.value, Precedence.ASSIGN, flags);
    } else {
      body(arrow);
    }
  }

  void parametersAndBody(Expr.Function function) {
    parameters(function.params);
    out.space();
    body(function);
  }

  private void parameters(List<Expr> params) {
    out.put('(');
    for (int i = 0; i < params.size(); i++) {
      if (i > 0) {
        out.comma();
      }
      p.members.pattern(params.get(i));
    }
    out.put(')');
  }

  void body(Expr.Function function) {
    out.openBrace();
    if (function.useStrict) {
      p.statements.useStrict();
    }
    boolean wasAsm = p.inAsm;
    p.inAsm |= function.isAsm();
    p.statements.list(function.body, function.pos, function.end);
    p.inAsm = wasAsm;

    out.closeBrace();
  }

  void classDef(Expr.ClassDef definition) {
    out.word("class");
    if (definition.name != null) {
      p.expressions.ident(definition.name);
    }
    if (definition.parent != null) {
      out.word("extends");
      out.space();
      p.expressions.print(definition.parent, Precedence.CALL, 0);
    }
    out.space();
    out.openBrace();
    List<Property> members = definition.members;
    for (int i = 0; i < members.size(); i++) {
      Property member = members.get(i);
      out.settleSemicolon();
      p.comments.before(member.pos);
      out.line();
      p.members.member(member, /* pattern= */ false);
      if (i + 1 < members.size()) {
        p.comments.after(member.pos, members.get(i + 1).pos);
      }
    }
    out.closeBrace();
  }
}
