package dev.jsan4j.bundler.internal.minify;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Symbol;
import java.util.List;

/**
 * Searches an expression for assignments to a variable. To bound the time, a large expression is
 * assumed to have one.
 */
final class AssignmentSearch {
  private static final int MOST_NODES = 64;

  private final Symbol symbol;
  private int budget = MOST_NODES;

  private AssignmentSearch(Symbol symbol) {
    this.symbol = symbol;
  }

  /** Whether the expression may assign to the symbol, other than from within a function. */
  static boolean mayAssign(Expr e, Symbol symbol) {
    return new AssignmentSearch(symbol).in(e);
  }

  private boolean in(Expr e) {
    return --budget < 0
        || switch (e.kind) {
          case IDENT,
              NUMBER,
              BIGINT,
              STRING,
              REGEX,
              THIS,
              SUPER,
              NULL,
              TRUE,
              FALSE,
              HOLE,
              FUNCTION ->
              false;
          case MEMBER -> in(((Expr.Link) e).head);
          case INDEX -> in(((Expr.Link) e).head) || in(((Expr.Index) e).index);
          case CALL -> in(((Expr.Link) e).head) || in(((Expr.Call) e).args);
          case BINARY -> in(((Expr.Link) e).head) || in(((Expr.Binary) e).right);
          case NEW -> in(((Expr.New) e).callee) || in(((Expr.New) e).args);
          case ASSIGN -> isTarget(((Expr.Assign) e).target) || in(((Expr.Assign) e).value);
          case UNARY ->
              ((Expr.Unary) e).op.isUpdate()
                  ? isTarget(((Expr.Unary) e).operand)
                  : in(((Expr.Unary) e).operand);
          case CONDITIONAL ->
              in(((Expr.Conditional) e).test)
                  || in(((Expr.Conditional) e).yes)
                  || in(((Expr.Conditional) e).no);
          case SEQUENCE -> in(((Expr.Sequence) e).items);
          case ARRAY -> in(((Expr.ArrayLit) e).elements);
          case TEMPLATE -> in(((Expr.Template) e).values);
          case OBJECT -> inMembers(((Expr.ObjectLit) e).properties);
          default -> true;
        };
  }

  private boolean isTarget(Expr target) {
    return target instanceof Expr.Ident name
        ? name.symbol == symbol
        : !(target instanceof Expr.Link) || in(target);
  }

  private boolean in(List<Expr> list) {
    for (int i = 0; i < list.size(); i++) {
      if (in(list.get(i))) {
        return true;
      }
    }
    return false;
  }

  private boolean inMembers(List<Property> members) {
    for (int i = 0; i < members.size(); i++) {
      if (members.get(i).computed || in(requireNonNull(members.get(i).value))) {
        return true;
      }
    }
    return false;
  }
}
