package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Stmt;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Whether two pieces of code at one point do the same. When in doubt they do not. */
final class Equivalence {
  private Equivalence() {}

  static boolean expression(@Nullable Expr a, @Nullable Expr b) {
    return (a == null || b == null) ? a == b : expression(a, b, StaticValues.REACH);
  }

  private static boolean expression(Expr a, Expr b, int outerReach) {
    int reach = outerReach - 1;
    if (a.kind != b.kind || reach < 0) {
      return false;
    }
    if (a instanceof Expr.Link x && b instanceof Expr.Link y) {
      return x.optional == y.optional
          && x.inOptionalChain == y.inOptionalChain
          && tail(x, y, reach)
          && expression(x.head, y.head, reach);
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
              && expression(((Expr.Unary) a).operand, ((Expr.Unary) b).operand, reach);
      case ASSIGN -> {
        Expr.Assign x = (Expr.Assign) a;
        Expr.Assign y = (Expr.Assign) b;
        yield x.op == y.op
            && expression(x.target, y.target, reach)
            && expression(x.value, y.value, reach);
      }
      case NEW ->
          expression(((Expr.New) a).callee, ((Expr.New) b).callee, reach)
              && list(((Expr.New) a).args, ((Expr.New) b).args, reach);
      case ARRAY -> list(((Expr.ArrayLit) a).elements, ((Expr.ArrayLit) b).elements, reach);
      case SEQUENCE -> list(((Expr.Sequence) a).items, ((Expr.Sequence) b).items, reach);
      default -> false;
    };
  }

  private static boolean tail(Expr.Link a, Expr.Link b, int reach) {
    return switch (a.kind) {
      case MEMBER -> ((Expr.Member) a).name.equals(((Expr.Member) b).name);
      case INDEX -> expression(((Expr.Index) a).index, ((Expr.Index) b).index, reach);
      case CALL -> list(((Expr.Call) a).args, ((Expr.Call) b).args, reach);
      case BINARY ->
          ((Expr.Binary) a).op == ((Expr.Binary) b).op
              && expression(((Expr.Binary) a).right, ((Expr.Binary) b).right, reach);
      default -> false;
    };
  }

  private static boolean list(List<Expr> a, List<Expr> b, int reach) {
    boolean same = a.size() == b.size();
    for (int i = 0; same && i < a.size(); i++) {
      same = expression(a.get(i), b.get(i), reach);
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
