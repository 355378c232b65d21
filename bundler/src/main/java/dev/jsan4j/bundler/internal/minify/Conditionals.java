package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Precedence;
import dev.jsan4j.syntax.internal.tree.Trees;
import org.jspecify.annotations.Nullable;

/** Shortens {@code a ? b : c}, mostly by writing once what both branches hold. */
final class Conditionals {
  private Conditionals() {}

  static Expr simplify(FunctionContext context, Expr.Conditional e) {
    e.test = Conditions.test(context, e.test);
    if (e.test instanceof Expr.Sequence sequence) {
      e.test = Sequences.last(sequence);
      return Sequences.withLast(sequence, simplify(context, e));
    }
    StaticValues.Truth truth = StaticValues.truth(e.test);
    if (truth != StaticValues.Truth.UNKNOWN || Equivalence.expression(e.yes, e.no)) {
      UseCounts.forget(truth == StaticValues.Truth.FALSE ? e.yes : e.no);
      return Sequences.join(
          UnusedValues.simplify(context, e.test), truth == StaticValues.Truth.FALSE ? e.no : e.yes);
    }
    if (Conditions.isShorterNegated(e.test, Precedence.NULLISH)) {
      Expr yes = e.yes;
      e.test = Conditions.negate(e.test, Precedence.NULLISH);
      e.yes = e.no;
      e.no = yes;
    }
    Expr shorter = asLogical(context, e);
    shorter = shorter != null ? shorter : withOneEnding(context, e);
    shorter = shorter != null ? shorter : withOneBeginning(context, e);
    return shorter != null ? shorter : e;
  }

  private static Expr logical(FunctionContext context, Expr left, Op op, Expr right) {
    return Rewrites.binary(context, new Expr.Binary(left, op, right));
  }

  private static @Nullable Expr asLogical(FunctionContext context, Expr.Conditional e) {
    if (e.test instanceof Expr.Ident name
        && name.harmless
        && (Equivalence.expression(name, e.yes) || Equivalence.expression(name, e.no))) {
      UseCounts.forget(name);
      return Equivalence.expression(name, e.yes)
          ? logical(context, name, Op.OR, e.no)
          : logical(context, name, Op.AND, e.yes);
    }
    boolean yesIsBoolean = e.yes.kind == Expr.Kind.TRUE || e.yes.kind == Expr.Kind.FALSE;
    boolean noIsBoolean = e.no.kind == Expr.Kind.TRUE || e.no.kind == Expr.Kind.FALSE;
    if (!yesIsBoolean && !noIsBoolean) {
      return null;
    }
    boolean exact = StaticValues.type(e.test) == StaticValues.Type.BOOLEAN;
    if (yesIsBoolean && noIsBoolean) {
      if (e.yes.kind == Expr.Kind.FALSE) {
        return Conditions.not(context, e.test);
      }
      return exact
          ? e.test
          : new Expr.Unary(e.pos, Op.NOT, Conditions.negate(e.test, Precedence.PREFIX));
    }
    Expr other = yesIsBoolean ? e.no : e.yes;
    Op op = (yesIsBoolean ? e.yes : e.no).kind == Expr.Kind.TRUE ? Op.OR : Op.AND;
    boolean negated = yesIsBoolean == (op == Op.AND);
    int cost =
        StaticValues.parentheses(other, op.precedence)
            + (negated
                ? Conditions.negationCost(e.test, op.precedence)
                : StaticValues.parentheses(e.test, op.precedence));
    if (cost > 1 || (!negated && !exact)) {
      return null;
    }
    return logical(context, negated ? Conditions.not(context, e.test) : e.test, op, other);
  }

  private static @Nullable Expr withOneEnding(FunctionContext context, Expr.Conditional e) {
    if (e.yes instanceof Expr.Conditional inner && Equivalence.expression(inner.no, e.no)) {
      UseCounts.forget(e.no);
      inner.test = logical(context, e.test, Op.AND, inner.test);
      return inner;
    }
    if (e.no instanceof Expr.Conditional inner
        && Equivalence.expression(inner.yes, e.yes)
        && context.nesting.mayWrap(inner.test)) {
      UseCounts.forget(e.yes);
      inner.test = logical(context, e.test, Op.OR, inner.test);
      return inner;
    }
    if (e.yes instanceof Expr.Binary or
        && or.op == Op.OR
        && Equivalence.expression(or.right, e.no)) {
      UseCounts.forget(e.no);
      return logical(context, logical(context, e.test, Op.AND, or.head), Op.OR, or.right);
    }
    Expr ending = Sequences.last(e.yes);
    if (!Equivalence.expression(ending, Sequences.last(e.no))) {
      return null;
    }
    UseCounts.forget(Sequences.last(e.no));
    Expr yes = Sequences.withoutLast(e.yes);
    Expr no = Sequences.withoutLast(e.no);
    e.yes = yes == null ? Trees.undefined(e.pos) : yes;
    e.no = no == null ? Trees.undefined(e.pos) : no;
    return Sequences.join(UnusedValues.simplify(context, e), ending);
  }

  /**
   * Factors out a shared target or callee: {@code t ? f(a) : f(b)} becomes {@code f(t ? a : b)}.
   * The shared part then runs before the test, so neither may affect the other.
   */
  private static @Nullable Expr withOneBeginning(FunctionContext context, Expr.Conditional e) {
    if (e.yes instanceof Expr.Assign a
        && e.no instanceof Expr.Assign b
        && a.op == b.op
        && !a.op.isLogical()
        && Equivalence.expression(a.target, b.target)
        && targetCommutes(context, a, e.test)
        && !(a.target.kind == Expr.Kind.IDENT
            && (a.value.isAnonymousDefinition() || b.value.isAnonymousDefinition()))) {
      e.yes = a.value;
      e.no = b.value;
      b.value = Trees.undefined(b.pos);
      UseCounts.forget(b);
      a.value = OperandContext.asNamedValue(Rewrites.apply(context, e));
      return a;
    }
    if (e.yes instanceof Expr.Call a
        && e.no instanceof Expr.Call b
        && a.args.size() == 1
        && b.args.size() == 1
        && !a.inOptionalChain
        && !b.inOptionalChain
        && a.args.get(0).kind != Expr.Kind.SPREAD
        && b.args.get(0).kind != Expr.Kind.SPREAD
        && Equivalence.expression(a.head, b.head)
        && commute(context, a.head, e.test)) {
      e.yes = a.args.get(0);
      e.no = b.args.get(0);
      UseCounts.forget(b.head);
      a.args.set(0, simplify(context, e));
      return a;
    }
    return null;
  }

  private static boolean targetCommutes(FunctionContext context, Expr.Assign assign, Expr test) {
    Expr target = assign.target;
    if (!(target instanceof Expr.Link) && target.kind != Expr.Kind.IDENT) {
      return false;
    }
    if (assign.op != Op.ASSIGN || target.kind == Expr.Kind.CALL) {
      return commute(context, target, test);
    }
    if (target instanceof Expr.Ident name) {
      return EffectsAssumingNothing.resolvesAlike(context, name);
    }
    return commute(context, target instanceof Expr.Member member ? member.head : target, test);
  }

  private static boolean commute(FunctionContext context, Expr a, Expr b) {
    return EffectsAssumingNothing.isIndependent(context, a, b)
        || EffectsAssumingNothing.isIndependent(context, b, a);
  }
}
