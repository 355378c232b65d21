package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Precedence;

/** Dispatches each kind of expression to the rewrites for it. */
final class Rewrites {
  private Rewrites() {}

  /** Simplifies an expression whose parts are simplified. It may be applied again. */
  static Expr apply(FunctionContext context, Expr e) {
    Expr result;
    switch (e.kind) {
      case CALL, TAGGED -> {
        ((Expr.Link) e).head = OperandContext.asCallee(((Expr.Link) e).head);
        return e;
      }
      case INDEX -> {
        Expr access = DotAccess.member(context, (Expr.Index) e);
        access.unwrapped = e.unwrapped;
        return access;
      }
      case FUNCTION, CLASS -> {
        UnusedLocals.dropOwnName(context, e);
        return e;
      }
      case BINARY -> result = binary(context, (Expr.Binary) e);
      case UNARY -> result = unary(context, (Expr.Unary) e);
      case ASSIGN -> result = assign(context, (Expr.Assign) e);
      case CONDITIONAL -> result = Conditionals.simplify(context, (Expr.Conditional) e);
      case SEQUENCE -> result = UnusedValues.inSequence(context, (Expr.Sequence) e);
      case TEMPLATE -> result = Concatenation.template((Expr.Template) e);
      default -> {
        return e;
      }
    }
    result.unwrapped |= result != e;
    return result;
  }

  static Expr binary(FunctionContext context, Expr.Binary e) {
    if (e.head instanceof Expr.Sequence sequence) {
      e.head = Sequences.last(sequence);
      return Sequences.withLast(sequence, binary(context, e));
    }
    if (e.op.isLogical()) {
      return ConstantFolding.logical(context, e);
    }
    if (e.op.precedence == Precedence.EQUALITY) {
      return Comparisons.equality(e);
    }
    return e.op == Op.ADD && (e.head.kind != Expr.Kind.NUMBER || e.right.kind != Expr.Kind.NUMBER)
        ? Concatenation.sum(e)
        : ConstantFolding.binary(e);
  }

  private static Expr unary(FunctionContext context, Expr.Unary e) {
    if (e.op == Op.TYPEOF || e.op == Op.DELETE) {
      e.operand = OperandContext.asOperand(e.op, e.operand);
    }
    return e.op == Op.NOT
        ? Conditions.not(context, Conditions.test(context, e.operand))
        : ConstantFolding.unary(context, e);
  }

  private static Expr assign(FunctionContext context, Expr.Assign e) {
    if (!(e.target instanceof Expr.Ident name)) {
      return CompoundAssignments.shorten(context, e);
    }
    e.value = OperandContext.asNamedValue(e.value);
    return UnusedLocals.isDeadStore(context, e)
        ? UnusedLocals.dropStore(name, e)
        : CompoundAssignments.shorten(context, e);
  }
}
