package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Stmt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reduces an expression whose value nothing uses to its effects. */
final class UnusedValues {
  private UnusedValues() {}

  static Stmt statement(FunctionContext context, Stmt.Expression s) {
    Expr effects = simplify(context, s.value);
    if (effects == null) {
      return Blocks.empty();
    }
    s.value = effects;
    return s;
  }

  /** Returns null if nothing is left. */
  static @Nullable Expr simplify(FunctionContext context, Expr e) {
    return simplify(context, e, StaticValues.MAX_DEPTH);
  }

  private static @Nullable Expr simplify(FunctionContext context, Expr e, int maxDepth) {
    int depthLeft = maxDepth - 1;
    if (e.kind == Expr.Kind.CALL || e.kind == Expr.Kind.ASSIGN || depthLeft < 0) {
      return e;
    }
    if (EffectsAssumingNothing.isPure(context, e)) {
      UseCounts.forget(e);
      return null;
    }
    if (e instanceof Expr.Unary unary) {
      // Without `typeof`, an undeclared name throws.
      return EffectsAssumingNothing.isPureOperator(unary)
              && !(unary.op == Op.TYPEOF && unary.operand.kind == Expr.Kind.IDENT)
          ? simplify(context, unary.operand, depthLeft)
          : e;
    }
    if (e instanceof Expr.Binary binary) {
      return binary(context, binary, depthLeft);
    }
    if (e instanceof Expr.Conditional conditional) {
      return conditional(context, conditional, depthLeft);
    }
    if (e instanceof Expr.Sequence sequence) {
      return effectsOf(context, sequence.items, depthLeft);
    }
    return e;
  }

  private static @Nullable Expr effectsOf(
      FunctionContext context, List<Expr> items, int depthLeft) {
    Expr result = null;
    for (int i = 0; i < items.size(); i++) {
      Expr effects = simplify(context, items.get(i), depthLeft);
      result = effects == null ? result : Sequences.join(result, effects);
    }
    return result;
  }

  private static @Nullable Expr binary(FunctionContext context, Expr.Binary e, int depthLeft) {
    if (!e.op.isLogical()) {
      return EffectsAssumingNothing.isPureOperator(e)
          ? effectsOf(context, List.of(e.head, e.right), depthLeft)
          : e;
    }
    Expr right = simplify(context, e.right, depthLeft);
    if (right == null) {
      return simplify(context, e.head, depthLeft);
    }
    e.right = right;
    return e.op == Op.NULLISH ? e : guarded(context, Conditions.test(context, e.head), e.op, right);
  }

  /**
   * {@code test && effects} or {@code test || effects}, or its opposite form if that is shorter.
   */
  static Expr guarded(FunctionContext context, Expr test, Op op, Expr effects) {
    if (test instanceof Expr.Sequence sequence) {
      return Sequences.withLast(sequence, guarded(context, Sequences.last(test), op, effects));
    }
    Op other = op == Op.AND ? Op.OR : Op.AND;
    int asItIs =
        StaticValues.parentheses(test, op.precedence)
            + StaticValues.parentheses(effects, op.precedence);
    int negated =
        Conditions.negationCost(test, other.precedence)
            + StaticValues.parentheses(effects, other.precedence);
    return Rewrites.binary(
        context,
        negated < asItIs
            ? new Expr.Binary(Conditions.negate(test, other.precedence), other, effects)
            : new Expr.Binary(test, op, effects));
  }

  private static @Nullable Expr conditional(
      FunctionContext context, Expr.Conditional e, int depthLeft) {
    Expr yes = simplify(context, e.yes, depthLeft);
    Expr no = simplify(context, e.no, depthLeft);
    if (yes == null) {
      return no == null
          ? simplify(context, e.test, depthLeft)
          : guarded(context, e.test, Op.OR, no);
    }
    if (no == null) {
      return guarded(context, e.test, Op.AND, yes);
    }
    e.yes = yes;
    e.no = no;
    return e;
  }

  /** Reduces all items of a sequence but the last. */
  static Expr inSequence(FunctionContext context, Expr.Sequence e) {
    int last = e.items.size() - 1;
    return Sequences.join(
        effectsOf(context, e.items.subList(0, last), StaticValues.MAX_DEPTH), e.items.get(last));
  }
}
