package dev.jsan4j.bundler.internal.minify;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.SyntaxLimits;
import java.util.List;

/**
 * Bounds the nesting that rewrites add. A list of 5,000 {@code if}s is flat, but as one conditional
 * it would overflow a parser's stack.
 */
final class Nesting {
  private int depth;
  private int deepest;

  void enter() {
    depth++;
    deepest = Math.max(deepest, depth);
  }

  void leave() {
    depth--;
  }

  /**
   * How many levels of nesting rewrites may add to one chain here. Deeper code gets fewer, so that
   * the total stays within the parser's limit.
   */
  int allowance() {
    if (deepest > SyntaxLimits.NESTING / 10) {
      return 0;
    }
    return depth <= 12 ? 40 : depth <= 60 ? 8 : 2;
  }

  /** Whether the expression may become the last operand of one more operator. */
  boolean mayWrap(Expr last) {
    int left = allowance();
    for (Expr e = last; left > 0; ) {
      if (e instanceof Expr.Sequence sequence) {
        e = sequence.items.get(sequence.items.size() - 1);
        continue;
      }
      if (e instanceof Expr.Conditional c) {
        e = c.no.kind == Expr.Kind.CONDITIONAL || !isChain(c.yes) ? c.no : c.yes;
      } else if (e instanceof Expr.Binary binary) {
        e = binary.right;
      } else if (e instanceof Expr.Assign assign) {
        e = assign.value;
      } else if (e instanceof Expr.Call call && call.args.size() == 1) {
        e = call.args.get(0);
      } else {
        return true;
      }
      left--;
    }
    return false;
  }

  /**
   * Whether the expression, not counting function bodies, is shallow enough to be nested in
   * another.
   */
  boolean isShallow(Expr e) {
    return fits(e, allowance());
  }

  private static boolean fits(Expr e, int outerLevels) {
    int levels = outerLevels - 1;
    return levels >= 0
        && (!(e instanceof Expr.Link link) || fits(link.head, levels))
        && switch (e.kind) {
          case CALL -> fit(((Expr.Call) e).args, levels);
          case BINARY -> fits(((Expr.Binary) e).right, levels);
          case INDEX -> fits(((Expr.Index) e).index, levels);
          case NEW -> fits(((Expr.New) e).callee, levels) && fit(((Expr.New) e).args, levels);
          case UNARY -> fits(((Expr.Unary) e).operand, levels);
          case SPREAD -> fits(((Expr.Spread) e).operand, levels);
          case ASSIGN ->
              fits(((Expr.Assign) e).target, levels) && fits(((Expr.Assign) e).value, levels);
          case CONDITIONAL ->
              fits(((Expr.Conditional) e).test, levels)
                  && fits(((Expr.Conditional) e).yes, levels)
                  && fits(((Expr.Conditional) e).no, levels);
          case SEQUENCE -> fit(((Expr.Sequence) e).items, levels);
          case ARRAY -> fit(((Expr.ArrayLit) e).elements, levels);
          case TEMPLATE -> fit(((Expr.Template) e).values, levels);
          case OBJECT -> membersFit(((Expr.ObjectLit) e).properties, levels);
          default -> true;
        };
  }

  private static boolean fit(List<Expr> list, int levels) {
    for (int i = 0; i < list.size(); i++) {
      if (!fits(list.get(i), levels)) {
        return false;
      }
    }
    return true;
  }

  private static boolean membersFit(List<Property> members, int levels) {
    for (int i = 0; i < members.size(); i++) {
      if (!fits(requireNonNull(members.get(i).value), levels)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isChain(Expr e) {
    return e.kind == Expr.Kind.CONDITIONAL || e.kind == Expr.Kind.SEQUENCE;
  }
}
