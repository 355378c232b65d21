package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.options.Defines;
import dev.jsan4j.resolver.internal.text.Json;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What {@link Defines} say of the expressions in a bound tree. */
final class DefinedValues {
  /**
   * Real conditions and paths are short, and a bound keeps a long chain from costing quadratic
   * time.
   */
  private static final int DEPTH = 12;

  private static final Object NULL = new Object();

  private DefinedValues() {}

  /**
   * The dotted path that an expression reads, if it starts at an undeclared name or {@code
   * import.meta}.
   */
  static @Nullable String path(Expr e) {
    Expr start = e;
    for (int i = 0; i < DEPTH && start instanceof Expr.Link link; i++) {
      String name = Trees.propertyName(link);
      if (name == null || name.indexOf('.') >= 0) {
        return null;
      }
      start = link.head;
    }
    String root =
        start instanceof Expr.Ident name && name.symbol.kind == Symbol.Kind.FREE
            ? name.name
            : start.kind == Expr.Kind.IMPORT_META ? Defines.IMPORT_META : null;
    if (root == null) {
      return null;
    }
    StringBuilder rest = new StringBuilder();
    for (Expr part = e; part instanceof Expr.Link link; part = link.head) {
      rest.insert(0, "." + Trees.propertyName(link));
    }
    // Packages also reach NODE_ENV as globalThis.process.env.NODE_ENV.
    return Trees.isGlobalObject(start) && rest.indexOf(".process.env.") == 0
        ? rest.substring(1)
        : root + rest;
  }

  private static @Nullable Json valueOf(Expr e, Defines defines) {
    String path = path(e);
    return path == null ? null : defines.valueOf(path);
  }

  /** Whether the defined values make a condition truthy, or falsy if that is asked. */
  static boolean isAlways(boolean truthy, Expr condition, Defines defines) {
    return isAlways(truthy, condition, defines, DEPTH);
  }

  private static boolean isAlways(boolean truthy, Expr e, Defines defines, int depth) {
    if (depth == 0) {
      return false;
    }
    if (e instanceof Expr.Unary not && not.op == Op.NOT) {
      return isAlways(!truthy, not.operand, defines, depth - 1);
    }
    if (!(e instanceof Expr.Binary binary)) {
      Json value = valueOf(e, defines);
      return value != null && isTruthy(value) == truthy;
    }
    if (binary.op == Op.AND || binary.op == Op.OR) {
      boolean left = isAlways(truthy, binary.head, defines, depth - 1);
      boolean right = isAlways(truthy, binary.right, defines, depth - 1);
      return truthy == (binary.op == Op.AND) ? left && right : left || right;
    }
    if (binary.op == Op.NULLISH) {
      Object left = defined(binary.head, defines);
      return left != null
          && isAlways(truthy, left == NULL ? binary.right : binary.head, defines, depth - 1);
    }
    return Objects.equals(compare(binary, defines), truthy);
  }

  /** Whether the left side of {@code &&}, {@code ||} or {@code ??} always decides its result. */
  static boolean skipsRight(Expr.Binary logical, Defines defines) {
    if (logical.op != Op.NULLISH) {
      return isAlways(logical.op == Op.OR, logical.head, defines);
    }
    Object left = defined(logical.head, defines);
    return left != null && left != NULL;
  }

  private static boolean isTruthy(Json json) {
    Object value = json.value();
    return value instanceof Number number
        ? number.doubleValue() != 0
        : value == null
            ? json.isObject() || json.isArray()
            : !value.equals(false) && !value.equals("");
  }

  /** The result of comparing a defined value with another or with a literal, if it is known. */
  private static @Nullable Boolean compare(Expr.Binary test, Defines defines) {
    Object left = defined(test.head, defines);
    Object right = defined(test.right, defines);
    if (left == null && right == null) {
      return null;
    }
    left = left != null ? left : literal(test.head);
    right = right != null ? right : literal(test.right);
    if (left == null || right == null) {
      return null;
    }
    if (left instanceof Double a && right instanceof Double b) {
      double x = a;
      double y = b;
      return switch (test.op) {
        case EQ, STRICT_EQ -> x == y;
        case NE, STRICT_NE -> x != y;
        case LT -> x < y;
        case GT -> x > y;
        case LE -> x <= y;
        case GE -> x >= y;
        default -> null;
      };
    }
    boolean converts = left.getClass() != right.getClass() && left != NULL && right != NULL;
    return switch (test.op) {
      case STRICT_EQ, STRICT_NE -> left.equals(right) == (test.op == Op.STRICT_EQ);
      case EQ, NE -> converts ? null : (Boolean) (left.equals(right) == (test.op == Op.EQ));
      default -> null;
    };
  }

  /** The primitive that a defined path, or {@code typeof} one, gives. */
  private static @Nullable Object defined(Expr e, Defines defines) {
    if (e instanceof Expr.Unary type && type.op == Op.TYPEOF) {
      Json json = valueOf(type.operand, defines);
      Object value = json == null ? null : json.value();
      if (value == null) {
        return json == null ? null : "object";
      }
      return value instanceof Number ? "number" : value instanceof String ? "string" : "boolean";
    }
    Json json = valueOf(e, defines);
    return json == null ? null : literal(expression(json, e.pos));
  }

  private static @Nullable Object literal(Expr e) {
    if (e instanceof Expr.Unary minus
        && minus.op == Op.NEGATE
        && minus.operand instanceof Expr.Num number) {
      return -number.value;
    }
    return switch (e.kind) {
      case NUMBER -> ((Expr.Num) e).value;
      case TRUE, FALSE -> e.kind == Expr.Kind.TRUE;
      case NULL -> NULL;
      default -> Trees.string(e);
    };
  }

  /** A new tree for a value. */
  static Expr expression(Json json, int pos) {
    Object value = json.value();
    if (json.isObject()) {
      Expr.ObjectLit object = new Expr.ObjectLit(pos, new ArrayList<>());
      json.members().forEach((key, member) -> put(object, key, expression(member, pos)));
      return object;
    }
    if (json.isArray()) {
      Expr.ArrayLit array = new Expr.ArrayLit(pos, new ArrayList<>());
      json.elements().forEach(element -> array.elements.add(expression(element, pos)));
      return array;
    }
    if (value instanceof Number number) {
      Expr size = new Expr.Num(pos, Math.abs(number.doubleValue()));
      return number.doubleValue() < 0 ? new Expr.Unary(pos, Op.NEGATE, size) : size;
    }
    if (value instanceof Boolean flag) {
      return new Expr.Atom(flag ? Expr.Kind.TRUE : Expr.Kind.FALSE, pos);
    }
    return value instanceof String text
        ? new Expr.Str(pos, text)
        : new Expr.Atom(Expr.Kind.NULL, pos);
  }

  /** Sets a member of an object literal. */
  static void put(Expr.ObjectLit object, String key, Expr value) {
    object.properties.removeIf(old -> key.equals(Trees.string(old.key)));
    Property member =
        new Property(object.pos, Property.Kind.VALUE, new Expr.Str(object.pos, key), value);
    // A plain key named __proto__ would set the prototype.
    member.computed = key.equals("__proto__");
    object.properties.add(member);
  }
}
