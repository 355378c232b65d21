package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Precedence;
import dev.jsan4j.syntax.internal.tree.Trees;
import org.jspecify.annotations.Nullable;

/** Shortens {@code a ? b : c}, mostly by writing once what both branches hold. */
final class Conditionals {
  private Conditionals() {}

  static Expr simplify(FunctionContext place, Expr.Conditional e) {
    e.test = Conditions.test(place, e.test);
    if (e.test instanceof Expr.Sequence sequence) {
      e.test = Sequences.last(sequence);
      return Sequences.withLast(sequence, simplify(place, e));
    }
    StaticValues.Truth truth = StaticValues.truth(e.test);
    if (truth != StaticValues.Truth.UNKNOWN || Equivalence.expression(e.yes, e.no)) {
      UseCounts.forget(truth == StaticValues.Truth.FALSE ? e.yes : e.no);
      return Sequences.join(
          UnusedValues.simplify(place, e.test), truth == StaticValues.Truth.FALSE ? e.no : e.yes);
    }
    if (Conditions.isShorterNegated(e.test, Precedence.NULLISH)) {
      Expr yes = e.yes;
      e.test = Conditions.negate(e.test, Precedence.NULLISH);
      e.yes = e.no;
      e.no = yes;
    }
    Expr shorter = asLogical(place, e);
    shorter = shorter != null ? shorter : withOneEnding(place, e);
    shorter = shorter != null ? shorter : withOneBeginning(place, e);
    return shorter != null ? shorter : e;
  }

  private static Expr logical(FunctionContext place, Expr left, Op op, Expr right) {
    return Rewrites.binary(place, new Expr.Binary(left, op, right));
  }

  private static @Nullable Expr asLogical(FunctionContext place, Expr.Conditional e) {
    if (e.test instanceof Expr.Ident name
        && name.harmless
        && (Equivalence.expression(name, e.yes) || Equivalence.expression(name, e.no))) {
      UseCounts.forget(name);
      return Equivalence.expression(name, e.yes)
          ? logical(place, name, Op.OR, e.no)
          : logical(place, name, Op.AND, e.yes);
    }
    boolean yesIsBoolean = e.yes.kind == Expr.Kind.TRUE || e.yes.kind == Expr.Kind.FALSE;
    boolean noIsBoolean = e.no.kind == Expr.Kind.TRUE || e.no.kind == Expr.Kind.FALSE;
    if (!yesIsBoolean && !noIsBoolean) {
      return null;
    }
    boolean exact = StaticValues.type(e.test) == StaticValues.Type.BOOLEAN;
    if (yesIsBoolean && noIsBoolean) {
      if (e.yes.kind == Expr.Kind.FALSE) {
        return Conditions.not(place, e.test);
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
    return logical(place, negated ? Conditions.not(place, e.test) : e.test, op, other);
  }

  private static @Nullable Expr withOneEnding(FunctionContext place, Expr.Conditional e) {
    if (e.yes instanceof Expr.Conditional inner && Equivalence.expression(inner.no, e.no)) {
      UseCounts.forget(e.no);
      inner.test = logical(place, e.test, Op.AND, inner.test);
      return inner;
    }
    if (e.no instanceof Expr.Conditional inner
        && Equivalence.expression(inner.yes, e.yes)
        && place.nesting.mayWrap(inner.test)) {
      UseCounts.forget(e.yes);
      inner.test = logical(place, e.test, Op.OR, inner.test);
      return inner;
    }
    if (e.yes instanceof Expr.Binary or
        && or.op == Op.OR
        && Equivalence.expression(or.right, e.no)) {
      UseCounts.forget(e.no);
      return logical(place, logical(place, e.test, Op.AND, or.head), Op.OR, or.right);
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
    return Sequences.join(UnusedValues.simplify(place, e), ending);
  }

  /** The shared beginning then runs before the test, so neither may affect the other. */
  private static @Nullable Expr withOneBeginning(FunctionContext place, Expr.Conditional e) {
    if (e.yes instanceof Expr.Assign a
        && e.no instanceof Expr.Assign b
        && a.op == b.op
        && !a.op.isLogical()
        && Equivalence.expression(a.target, b.target)
        && targetCommutes(place, a, e.test)
        && !(a.target.kind == Expr.Kind.IDENT
            && (a.value.isAnonymousDefinition() || b.value.isAnonymousDefinition()))) {
      e.yes = a.value;
      e.no = b.value;
      b.value = Trees.undefined(b.pos);
      UseCounts.forget(b);
      a.value = OperandContext.asNamedValue(Rewrites.apply(place, e));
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
        && commute(place, a.head, e.test)) {
      e.yes = a.args.get(0);
      e.no = b.args.get(0);
      UseCounts.forget(b.head);
      a.args.set(0, simplify(place, e));
      return a;
    }
    return null;
  }

  private static boolean targetCommutes(FunctionContext place, Expr.Assign assign, Expr test) {
    Expr target = assign.target;
    if (!(target instanceof Expr.Link) && target.kind != Expr.Kind.IDENT) {
      return false;
    }
    if (assign.op != Op.ASSIGN || target.kind == Expr.Kind.CALL) {
      return commute(place, target, test);
    }
    if (target instanceof Expr.Ident name) {
      return EffectsAssumingNothing.resolvesAlike(place, name);
    }
    return commute(place, target instanceof Expr.Member member ? member.head : target, test);
  }

  private static boolean commute(FunctionContext place, Expr a, Expr b) {
    return EffectsAssumingNothing.isIndependent(place, a, b)
        || EffectsAssumingNothing.isIndependent(place, b, a);
  }
}
