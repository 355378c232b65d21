package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which expressions can be dropped or moved. Reading a property or a global may run a getter, an
 * operator may call {@code valueOf}, and a name may be read before it is initialised: all of these
 * count as effects.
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
  static boolean isPure(FunctionContext place, Expr e) {
    return isPure(place, e, null, StaticValues.REACH);
  }

  /** Whether it is pure, and has the same value before and after {@code other} is computed. */
  static boolean isIndependent(FunctionContext place, Expr e, Expr other) {
    return isPure(place, e, other, StaticValues.REACH);
  }

  /** Whether it is pure, and has the same value from the point that the walk has reached on. */
  static boolean isFixed(FunctionContext place, Expr e) {
    return isPure(place, e, ANYTHING, StaticValues.REACH);
  }

  private static boolean isPure(
      FunctionContext place, Expr e, @Nullable Expr other, int outerReach) {
    int reach = outerReach - 1;
    return reach >= 0
        && switch (e.kind) {
          case NUMBER, BIGINT, STRING, REGEX, NULL, TRUE, FALSE, HOLE, FUNCTION, NEW_TARGET -> true;
          case IDENT ->
              ((Expr.Ident) e).harmless
                  && (other == null || survives(place, ((Expr.Ident) e).symbol, other));
          case THIS -> place.thisIsHarmless;
          case ARRAY -> arePure(place, ((Expr.ArrayLit) e).elements, other, reach);
          case SEQUENCE -> arePure(place, ((Expr.Sequence) e).items, other, reach);
          case OBJECT -> membersArePure(place, ((Expr.ObjectLit) e).properties, other, reach);
          case CLASS ->
              ((Expr.ClassDef) e).parent == null
                  && membersArePure(place, ((Expr.ClassDef) e).members, other, reach);
          case UNARY ->
              isQuiet((Expr.Unary) e) && isPure(place, ((Expr.Unary) e).operand, other, reach);
          case BINARY -> {
            Expr.Binary binary = (Expr.Binary) e;
            yield isPure(place, binary.right, other, reach)
                && isQuiet(binary)
                && isPure(place, binary.head, other, reach);
          }
          case CONDITIONAL -> {
            Expr.Conditional c = (Expr.Conditional) e;
            yield isPure(place, c.test, other, reach)
                && isPure(place, c.yes, other, reach)
                && isPure(place, c.no, other, reach);
          }
          default -> false;
        };
  }

  private static boolean arePure(
      FunctionContext place, List<Expr> list, @Nullable Expr other, int reach) {
    for (int i = 0; i < list.size(); i++) {
      if (!isPure(place, list.get(i), other, reach)) {
        return false;
      }
    }
    return true;
  }

  private static boolean membersArePure(
      FunctionContext place, List<Property> members, @Nullable Expr other, int reach) {
    for (int i = 0; i < members.size(); i++) {
      Property member = members.get(i);
      if (member.computed
          || member.kind == Property.Kind.SPREAD
          || member.kind == Property.Kind.STATIC_BLOCK) {
        return false;
      }
      boolean runsLater = member.kind == Property.Kind.FIELD && !member.isStatic;
      if (member.value != null && !runsLater && !isPure(place, member.value, other, reach)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the operator itself, given its operand's value, has no effect. */
  static boolean isQuiet(Expr.Unary e) {
    return e.op.isPureOnAnyValue() || (e.op.isPureOnPrimitives() && isPrimitive(e.operand));
  }

  /** Whether the operator itself, given its operands' values, has no effect. */
  static boolean isQuiet(Expr.Binary e) {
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
  private static boolean survives(FunctionContext place, Symbol symbol, Expr other) {
    if (!isPlain(symbol)) {
      return false;
    }
    if (place.owns(symbol) && other != ANYTHING) {
      return symbol.writes == 0
          || (!symbol.writtenElsewhere && !AssignmentSearch.mayAssign(other, symbol));
    }
    // The function that owns it may be a generator that goes on meanwhile, and reaches a `var`.
    return symbol.writes == 0
        && symbol.declarations == 1
        && (symbol.kind != Symbol.Kind.VAR || symbol.initialized);
  }

  /** Whether an assignment to the name means the same wherever in an expression it is looked up. */
  static boolean resolvesAlike(FunctionContext place, Expr.Ident name) {
    if (!name.symbol.isGlobal()) {
      // Some engines throw for a constant, or too early an assignment, before they compute the
      // value.
      return name.harmless && name.symbol.kind != Symbol.Kind.CONST;
    }
    return !name.symbol.pinned
        && !place.dynamic
        && !(place.strict && name.symbol.kind == Symbol.Kind.FREE);
  }
}
