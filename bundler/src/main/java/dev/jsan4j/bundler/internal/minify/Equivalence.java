package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Stmt;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether two pieces of code would do the same at the same point. When in doubt, the answer
 * is no.
 */
final class Equivalence {
  private Equivalence() {}

  static boolean expression(@Nullable Expr a, @Nullable Expr b) {
    return (a == null || b == null) ? a == b : expression(a, b, StaticValues.MAX_DEPTH);
  }

  private static boolean expression(Expr a, Expr b, int maxDepth) {
    int depthLeft = maxDepth - 1;
    if (a.kind != b.kind || depthLeft < 0) {
      return false;
    }
    if (a instanceof Expr.Link x && b instanceof Expr.Link y) {
      return x.optional == y.optional
          && x.inOptionalChain == y.inOptionalChain
          && tail(x, y, depthLeft)
          && expression(x.head, y.head, depthLeft);
    }
    return switch (a.kind) {
      case THIS, NULL, TRUE, FALSE, HOLE -> true;
      case IDENT ->
          ((Expr.Ident) a).symbol == ((Expr.Ident) b).symbol
              && ((Expr.Ident) a).name.equals(((Expr.Ident) b).name);
      case NUMBER -> Double.compare(((Expr.Num) a).value, ((Expr.Num) b).value) == 0;
      case STRING -> ((Expr.Str) a).value.equals(((Expr.Str) b).value);
      case UNARY ->
          ((Expr.Unary) a).op == ((Expr.Unary) b).op
              && expression(((Expr.Unary) a).operand, ((Expr.Unary) b).operand, depthLeft);
      case ASSIGN -> {
        Expr.Assign x = (Expr.Assign) a;
        Expr.Assign y = (Expr.Assign) b;
        yield x.op == y.op
            && expression(x.target, y.target, depthLeft)
            && expression(x.value, y.value, depthLeft);
      }
      case NEW ->
          expression(((Expr.New) a).callee, ((Expr.New) b).callee, depthLeft)
              && list(((Expr.New) a).args, ((Expr.New) b).args, depthLeft);
      case ARRAY -> list(((Expr.ArrayLit) a).elements, ((Expr.ArrayLit) b).elements, depthLeft);
      case SEQUENCE -> list(((Expr.Sequence) a).items, ((Expr.Sequence) b).items, depthLeft);
      default -> false;
    };
  }

  private static boolean tail(Expr.Link a, Expr.Link b, int depthLeft) {
    return switch (a.kind) {
      case MEMBER -> ((Expr.Member) a).name.equals(((Expr.Member) b).name);
      case INDEX -> expression(((Expr.Index) a).index, ((Expr.Index) b).index, depthLeft);
      case CALL -> list(((Expr.Call) a).args, ((Expr.Call) b).args, depthLeft);
      case BINARY ->
          ((Expr.Binary) a).op == ((Expr.Binary) b).op
              && expression(((Expr.Binary) a).right, ((Expr.Binary) b).right, depthLeft);
      default -> false;
    };
  }

  private static boolean list(List<Expr> a, List<Expr> b, int depthLeft) {
    boolean same = a.size() == b.size();
    for (int i = 0; same && i < a.size(); i++) {
      same = expression(a.get(i), b.get(i), depthLeft);
    }
    return same;
  }

  static boolean statement(Stmt a, Stmt b) {
    return a.kind == b.kind
        && switch (a.kind) {
          case EXPRESSION -> expression(((Stmt.Expression) a).value, ((Stmt.Expression) b).value);
          case RETURN, THROW -> expression(((Stmt.Exit) a).value, ((Stmt.Exit) b).value);
          case BREAK, CONTINUE -> Objects.equals(((Stmt.Jump) a).label, ((Stmt.Jump) b).label);
          default -> false;
        };
  }
}
