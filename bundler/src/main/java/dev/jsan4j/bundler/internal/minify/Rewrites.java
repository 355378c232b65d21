package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Precedence;

/** Hands each kind of expression to the rewrites that know it. */
final class Rewrites {
  private Rewrites() {}

  /** Simplifies an expression whose parts are simplified. It may be applied again. */
  static Expr apply(FunctionContext place, Expr e) {
    Expr result;
    switch (e.kind) {
      case CALL, TAGGED -> {
        ((Expr.Link) e).head = OperandContext.asCallee(((Expr.Link) e).head);
        return e;
      }
      case INDEX -> {
        Expr access = DotAccess.member(place, (Expr.Index) e);
        access.uncovered = e.uncovered;
        return access;
      }
      case FUNCTION, CLASS -> {
        UnusedLocals.dropOwnName(place, e);
        return e;
      }
      case BINARY -> result = binary(place, (Expr.Binary) e);
      case UNARY -> result = unary(place, (Expr.Unary) e);
      case ASSIGN -> result = assign(place, (Expr.Assign) e);
      case CONDITIONAL -> result = Conditionals.simplify(place, (Expr.Conditional) e);
      case SEQUENCE -> result = UnusedValues.inSequence(place, (Expr.Sequence) e);
      case TEMPLATE -> result = Concatenation.template((Expr.Template) e);
      default -> {
        return e;
      }
    }
    result.uncovered |= result != e;
    return result;
  }

  static Expr binary(FunctionContext place, Expr.Binary e) {
    if (e.head instanceof Expr.Sequence sequence) {
      e.head = Sequences.last(sequence);
      return Sequences.withLast(sequence, binary(place, e));
    }
    if (e.op.isLogical()) {
      return ConstantFolding.logical(place, e);
    }
    if (e.op.precedence == Precedence.EQUALITY) {
      return Comparisons.equality(e);
    }
    return e.op == Op.ADD && (e.head.kind != Expr.Kind.NUMBER || e.right.kind != Expr.Kind.NUMBER)
        ? Concatenation.sum(e)
        : ConstantFolding.binary(e);
  }

  private static Expr unary(FunctionContext place, Expr.Unary e) {
    if (e.op == Op.TYPEOF || e.op == Op.DELETE) {
      e.operand = OperandContext.asOperand(e.op, e.operand);
    }
    return e.op == Op.NOT
        ? Conditions.not(place, Conditions.test(place, e.operand))
        : ConstantFolding.unary(place, e);
  }

  private static Expr assign(FunctionContext place, Expr.Assign e) {
    if (!(e.target instanceof Expr.Ident name)) {
      return CompoundAssignments.shorten(place, e);
    }
    e.value = OperandContext.asNamedValue(e.value);
    return UnusedLocals.isDeadStore(place, e)
        ? UnusedLocals.dropStore(name, e)
        : CompoundAssignments.shorten(place, e);
  }
}
