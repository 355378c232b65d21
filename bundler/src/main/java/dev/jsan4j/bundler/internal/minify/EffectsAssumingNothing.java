package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells the minifier which expressions can be dropped or moved. Reading a property or a global may
 * run a getter, an operator may call {@code valueOf}, and a name may be read before it is
 * initialised: all of these count as side effects. Tree shaking has a looser rule, {@code
 * PurityAssumingBuiltIns}.
 */
final class EffectsAssumingNothing {
  /** Stands for any code at all. */
  private static final Expr ANYTHING = new Expr.Atom(Expr.Kind.HOLE, Node.NOWHERE);

  private EffectsAssumingNothing() {}

  /** Whether the counts of a symbol show every way in which it is read and written. */
  static boolean isPlain(Symbol symbol) {
    // In sloppy code the elements of `arguments` are the parameters themselves.
    return symbol.isPrivate()
        && !(symbol.kind == Symbol.Kind.PARAMETER && symbol.scope.usesArguments);
  }

  /** Whether computing it runs no other code, changes nothing and cannot throw. */
  static boolean isPure(FunctionContext context, Expr e) {
    return isPure(context, e, null, StaticValues.MAX_DEPTH);
  }

  /** Whether it is pure, and has the same value before and after {@code other} is computed. */
  static boolean isIndependent(FunctionContext context, Expr e, Expr other) {
    return isPure(context, e, other, StaticValues.MAX_DEPTH);
  }

  /** Whether it is pure, and keeps its value whatever code runs after the current point. */
  static boolean isFixed(FunctionContext context, Expr e) {
    return isPure(context, e, ANYTHING, StaticValues.MAX_DEPTH);
  }

  private static boolean isPure(
      FunctionContext context, Expr e, @Nullable Expr other, int maxDepth) {
    int depthLeft = maxDepth - 1;
    return depthLeft >= 0
        && switch (e.kind) {
          case NUMBER, BIGINT, STRING, REGEX, NULL, TRUE, FALSE, HOLE, FUNCTION, NEW_TARGET -> true;
          case IDENT ->
              ((Expr.Ident) e).harmless
                  && (other == null || survives(context, ((Expr.Ident) e).symbol, other));
          case THIS -> context.thisIsHarmless;
          case ARRAY -> arePure(context, ((Expr.ArrayLit) e).elements, other, depthLeft);
          case SEQUENCE -> arePure(context, ((Expr.Sequence) e).items, other, depthLeft);
          case OBJECT -> membersArePure(context, ((Expr.ObjectLit) e).properties, other, depthLeft);
          case CLASS ->
              ((Expr.ClassDef) e).parent == null
                  && membersArePure(context, ((Expr.ClassDef) e).members, other, depthLeft);
          case UNARY ->
              isPureOperator((Expr.Unary) e)
                  && isPure(context, ((Expr.Unary) e).operand, other, depthLeft);
          case BINARY -> {
            Expr.Binary binary = (Expr.Binary) e;
            yield isPure(context, binary.right, other, depthLeft)
                && isPureOperator(binary)
                && isPure(context, binary.head, other, depthLeft);
          }
          case CONDITIONAL -> {
            Expr.Conditional c = (Expr.Conditional) e;
            yield isPure(context, c.test, other, depthLeft)
                && isPure(context, c.yes, other, depthLeft)
                && isPure(context, c.no, other, depthLeft);
          }
          default -> false;
        };
  }

  private static boolean arePure(
      FunctionContext context, List<Expr> list, @Nullable Expr other, int depthLeft) {
    for (int i = 0; i < list.size(); i++) {
      if (!isPure(context, list.get(i), other, depthLeft)) {
        return false;
      }
    }
    return true;
  }

  private static boolean membersArePure(
      FunctionContext context, List<Property> members, @Nullable Expr other, int depthLeft) {
    for (int i = 0; i < members.size(); i++) {
      Property member = members.get(i);
      if (member.computed
          || member.kind == Property.Kind.SPREAD
          || member.kind == Property.Kind.STATIC_BLOCK) {
        return false;
      }
      boolean runsLater = member.kind == Property.Kind.FIELD && !member.isStatic;
      if (member.value != null && !runsLater && !isPure(context, member.value, other, depthLeft)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the operator itself, given its operand's value, has no effect. */
  static boolean isPureOperator(Expr.Unary e) {
    return e.op.isPureOnAnyValue() || (e.op.isPureOnPrimitives() && isPrimitive(e.operand));
  }

  /** Whether the operator itself, given its operands' values, has no effect. */
  static boolean isPureOperator(Expr.Binary e) {
    if (e.op.isPureOnAnyValue()) {
      return true;
    }
    if ((e.op == Op.EQ || e.op == Op.NE)
        && (StaticValues.isNullish(e.right) || StaticValues.isNullish(e.head))) {
      return true;
    }
    return e.op.isPureOnPrimitives() && isPrimitive(e.right) && isPrimitive(e.head);
  }

  private static boolean isPrimitive(Expr e) {
    return StaticValues.type(e) != StaticValues.Type.UNKNOWN;
  }

  /** Whether a variable keeps its value while an expression of the current function is computed. */
  private static boolean survives(FunctionContext context, Symbol symbol, Expr other) {
    if (!isPlain(symbol)) {
      return false;
    }
    if (context.owns(symbol) && other != ANYTHING) {
      return symbol.writes == 0
          || (!symbol.writtenElsewhere && !AssignmentSearch.mayAssign(other, symbol));
    }
    // The variable's function may be a generator that resumes meanwhile and runs the initialiser of
    // a `var`.
    return symbol.writes == 0
        && symbol.declarations == 1
        && (symbol.kind != Symbol.Kind.VAR || symbol.initialized);
  }

  /**
   * Whether an assignment to the name does the same if the name is resolved before or after other
   * code in the expression runs.
   */
  static boolean resolvesAlike(FunctionContext context, Expr.Ident name) {
    if (!name.symbol.isGlobal()) {
      // For a constant, or a variable that is not yet initialised, some engines throw before they
      // compute the value.
      return name.harmless && name.symbol.kind != Symbol.Kind.CONST;
    }
    return !name.symbol.pinned
        && !context.dynamic
        && !(context.strict && name.symbol.kind == Symbol.Kind.FREE);
  }
}
