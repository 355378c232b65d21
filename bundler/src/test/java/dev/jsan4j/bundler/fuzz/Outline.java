package dev.jsan4j.bundler.fuzz;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.ArrayList;
import java.util.List;

/**
 * The names, operators and statements of a tree in postfix order, which shows how they group. It
 * leaves out literals, blocks and dots, since the printer may spell those in other ways.
 */
final class Outline extends Walker {
  private final List<String> parts = new ArrayList<>();

  private Outline() {}

  static List<String> of(Program program) {
    Outline outline = new Outline();
    outline.stmts(program.body);
    return outline.parts;
  }

  @Override
  protected void declared(Expr.Ident name) {
    parts.add("declare " + name.name);
  }

  @Override
  protected Expr assigned(Expr.Ident name) {
    parts.add("assign " + name.name);
    return name;
  }

  @Override
  protected Expr leave(Expr e) {
    if (isNumeric(e)
        || (e instanceof Expr.Unary not && not.op == Op.NOT && startsWithDefinition(not.operand))) {
      return e;
    }
    switch (e.kind) {
      case IDENT -> parts.add(((Expr.Ident) e).name);
      case UNARY -> parts.add(((Expr.Unary) e).op.name());
      case BINARY -> parts.add(((Expr.Binary) e).op.name());
      case ASSIGN -> parts.add(((Expr.Assign) e).op.text + "=");
      case FUNCTION -> parts.add(((Expr.Function) e).strict ? "strict function" : "function");
      case CALL -> {
        if (!makesRegex((Expr.Call) e)) {
          parts.add(((Expr.Call) e).inOptionalChain ? "optional call" : "call");
        }
      }
      case CONDITIONAL, NEW, YIELD, SPREAD, TAGGED, CLASS, ARRAY, OBJECT ->
          parts.add(e.kind.name());
      default -> {}
    }
    return e;
  }

  /** The printer writes {@code true} as {@code !0}, and an infinite number as {@code 1/0}. */
  private static boolean isNumeric(Expr e) {
    if (e instanceof Expr.Binary b) {
      return b.op == Op.DIV && isNumeric(b.head) && isNumeric(b.right);
    }
    return e instanceof Expr.Unary u
        ? isNumeric(u.operand)
        : e.kind == Expr.Kind.NUMBER || e.kind == Expr.Kind.TRUE || e.kind == Expr.Kind.FALSE;
  }

  /** A {@code !} stands in for the parentheses that keep such a statement from declaring. */
  private static boolean startsWithDefinition(Expr e) {
    return e instanceof Expr.Link link
        ? startsWithDefinition(link.head)
        : e.kind == Expr.Kind.FUNCTION || e.kind == Expr.Kind.CLASS;
  }

  /** The printer's way to write a regular expression that no literal can safely spell. */
  private static boolean makesRegex(Expr.Call call) {
    return call.head instanceof Expr.Member member
        && member.head.kind == Expr.Kind.REGEX
        && member.name.equals("constructor");
  }

  @Override
  protected Stmt leave(Stmt s) {
    if (s.kind != Stmt.Kind.BLOCK && s.kind != Stmt.Kind.EMPTY) {
      parts.add(s.kind.name());
    }
    return s;
  }
}
