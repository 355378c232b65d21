package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Stmt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reduces an expression whose value nothing uses to its effects. */
final class UnusedValues {
  private UnusedValues() {}

  static Stmt statement(FunctionContext place, Stmt.Expression s) {
    Expr effects = simplify(place, s.value);
    if (effects == null) {
      return Blocks.empty();
    }
    s.value = effects;
    return s;
  }

  /** Returns null if nothing is left. */
  static @Nullable Expr simplify(FunctionContext place, Expr e) {
    return simplify(place, e, StaticValues.REACH);
  }

  private static @Nullable Expr simplify(FunctionContext place, Expr e, int outerReach) {
    int reach = outerReach - 1;
    if (e.kind == Expr.Kind.CALL || e.kind == Expr.Kind.ASSIGN || reach < 0) {
      return e;
    }
    if (EffectsAssumingNothing.isPure(place, e)) {
      UseCounts.forget(e);
      return null;
    }
    if (e instanceof Expr.Unary unary) {
      // Without `typeof`, an undeclared name throws.
      return EffectsAssumingNothing.isQuiet(unary)
              && !(unary.op == Op.TYPEOF && unary.operand.kind == Expr.Kind.IDENT)
          ? simplify(place, unary.operand, reach)
          : e;
    }
    if (e instanceof Expr.Binary binary) {
      return binary(place, binary, reach);
    }
    if (e instanceof Expr.Conditional conditional) {
      return conditional(place, conditional, reach);
    }
    if (e instanceof Expr.Sequence sequence) {
      return effectsOf(place, sequence.items, reach);
    }
    return e;
  }

  private static @Nullable Expr effectsOf(FunctionContext place, List<Expr> items, int reach) {
    Expr result = null;
    for (int i = 0; i < items.size(); i++) {
      Expr effects = simplify(place, items.get(i), reach);
      result = effects == null ? result : Sequences.join(result, effects);
    }
    return result;
  }

  private static @Nullable Expr binary(FunctionContext place, Expr.Binary e, int reach) {
    if (!e.op.isLogical()) {
      return EffectsAssumingNothing.isQuiet(e)
          ? effectsOf(place, List.of(e.head, e.right), reach)
          : e;
    }
    Expr right = simplify(place, e.right, reach);
    if (right == null) {
      return simplify(place, e.head, reach);
    }
    e.right = right;
    return e.op == Op.NULLISH ? e : guarded(place, Conditions.test(place, e.head), e.op, right);
  }

  /**
   * {@code test && effects} or {@code test || effects}, or its opposite form if that is shorter.
   */
  static Expr guarded(FunctionContext place, Expr test, Op op, Expr effects) {
    if (test instanceof Expr.Sequence sequence) {
      return Sequences.withLast(sequence, guarded(place, Sequences.last(test), op, effects));
    }
    Op other = op == Op.AND ? Op.OR : Op.AND;
    int asItIs =
        StaticValues.parentheses(test, op.precedence)
            + StaticValues.parentheses(effects, op.precedence);
    int negated =
        Conditions.negationCost(test, other.precedence)
            + StaticValues.parentheses(effects, other.precedence);
    return Rewrites.binary(
        place,
        negated < asItIs
            ? new Expr.Binary(Conditions.negate(test, other.precedence), other, effects)
            : new Expr.Binary(test, op, effects));
  }

  private static @Nullable Expr conditional(FunctionContext place, Expr.Conditional e, int reach) {
    Expr yes = simplify(place, e.yes, reach);
    Expr no = simplify(place, e.no, reach);
    if (yes == null) {
      return no == null ? simplify(place, e.test, reach) : guarded(place, e.test, Op.OR, no);
    }
    if (no == null) {
      return guarded(place, e.test, Op.AND, yes);
    }
    e.yes = yes;
    e.no = no;
    return e;
  }

  /** Reduces all items of a sequence but the last. */
  static Expr inSequence(FunctionContext place, Expr.Sequence e) {
    int last = e.items.size() - 1;
    return Sequences.join(
        effectsOf(place, e.items.subList(0, last), StaticValues.REACH), e.items.get(last));
  }
}
