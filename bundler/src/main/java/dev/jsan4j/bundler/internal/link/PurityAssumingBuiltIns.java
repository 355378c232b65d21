package dev.jsan4j.bundler.internal.link;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Precedence;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Symbol;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Proves that running a top-level statement can neither throw nor be noticed. It trusts the
 * built-ins to be the standard ones, and a computed value that a class extends to be a constructor.
 */
final class PurityAssumingBuiltIns {
  private static final int DEEPEST = 100;
  private static final Set<String> CONSTRUCTORS =
      Set.of(
          "Object",
          "Function",
          "Array",
          "String",
          "Number",
          "Boolean",
          "Date",
          "RegExp",
          "Error",
          "TypeError",
          "RangeError",
          "SyntaxError",
          "Map",
          "Set",
          "WeakMap",
          "WeakSet",
          "Promise",
          "ArrayBuffer",
          "DataView",
          "Int8Array",
          "Uint8Array",
          "Uint8ClampedArray",
          "Int16Array",
          "Uint16Array",
          "Int32Array",
          "Uint32Array",
          "Float32Array",
          "Float64Array");
  private static final Set<String> OTHER_GLOBALS =
      Set.of(
          "Math",
          "JSON",
          "Reflect",
          "Symbol",
          "Proxy",
          "globalThis",
          "parseInt",
          "parseFloat",
          "isNaN",
          "isFinite");
  private static final Set<String> CONSTANTS = Set.of("undefined", "NaN", "Infinity");

  /** Prototypes without accessors that throw. */
  private static final Set<String> PLAIN_PROTOTYPES =
      Set.of(
          "Object.prototype",
          "Array.prototype",
          "String.prototype",
          "Date.prototype",
          "Function.prototype");

  private static final Set<String> COLLECTIONS = Set.of("Map", "Set", "WeakMap", "WeakSet");

  /** A page may add its own, as seedrandom does, so only the standard ones are trusted. */
  private static final Pattern MATH_FUNCTIONS =
      Pattern.compile(
          "a?(sin|cos|tan)h?|atan2|abs|cbrt|ceil|clz32|exp|expm1|floor|fround|hypot|imul"
              + "|log(1p|10|2)?|max|min|pow|round|sign|sqrt|trunc");

  /** Constructors of the web platform, which a worker or a server may lack. */
  private static final Pattern WEB_CLASSES =
      Pattern.compile("(HTML|SVG)\\w*Element|Element|EventTarget|Event|CustomEvent");

  private final TopLevelStatement part;

  /** A global that a {@code typeof} test has shown to exist, while what it guards is looked at. */
  private @Nullable String guarded;

  private int depth;

  private PurityAssumingBuiltIns(TopLevelStatement part) {
    this.part = part;
  }

  /**
   * Also notes whether the part declares a primitive or a constructor, so give it a module's parts
   * in order.
   */
  static boolean isPure(TopLevelStatement part) {
    PurityAssumingBuiltIns purity = new PurityAssumingBuiltIns(part);
    Stmt s = part.statement;
    if (s instanceof Stmt.Variables variables) {
      Declarator only = variables.declarators.get(0);
      Binding binding =
          only.target instanceof Expr.Ident name ? part.module.references.get(name) : null;
      if (binding == null) {
        return false;
      }
      if (only.init != null && binding.definition == only.init) {
        binding.primitive = purity.isPrimitive(only.init);
        binding.constructor = purity.givesConstructor(only.init, 0);
      }
      return only.init == null || purity.isPure(only.init);
    }
    if (s instanceof Stmt.ClassDecl declaration) {
      return purity.isPure(declaration.definition);
    }
    return s.kind == Stmt.Kind.FUNCTION
        || (s instanceof Stmt.Expression expression && purity.isPure(expression.value));
  }

  private boolean isPure(Expr e) {
    if (depth == DEEPEST) {
      return false;
    }
    depth++;
    boolean pure =
        switch (e.kind) {
          case NUMBER, BIGINT, STRING, REGEX, THIS, NULL, TRUE, FALSE, HOLE, FUNCTION -> true;
          case IDENT -> isReadable((Expr.Ident) e);
          case TEMPLATE -> isPrimitive(e);
          case ARRAY -> allPure(((Expr.ArrayLit) e).elements);
          case SEQUENCE -> allPure(((Expr.Sequence) e).items);
          case OBJECT -> ((Expr.ObjectLit) e).properties.stream().allMatch(this::isPure);
          case CLASS -> isPure((Expr.ClassDef) e);
          case UNARY -> isPure((Expr.Unary) e);
          case BINARY -> isPure((Expr.Binary) e);
          case CONDITIONAL -> isPure((Expr.Conditional) e);
          case MEMBER -> isBuiltIn((Expr.Member) e);
          case CALL ->
              isAnnotated((Expr.Call) e)
                  ? allPure(((Expr.Call) e).args)
                  : isBuiltInCall((Expr.Call) e);
          case NEW ->
              ((Expr.New) e).pure
                  ? allPure(((Expr.New) e).args)
                  : ((Expr.New) e).args.isEmpty()
                      && COLLECTIONS.contains(global(((Expr.New) e).callee));
          default -> false;
        };
    depth--;
    return pure;
  }

  private boolean isAnnotated(Expr.Call call) {
    Binding callee = call.head instanceof Expr.Ident name ? part.module.references.get(name) : null;
    return call.pure || (callee != null && callee.pureToCall && isInitialised(callee));
  }

  private boolean allPure(List<Expr> list) {
    return list.stream().allMatch(this::isPure);
  }

  private boolean isPure(Property property) {
    boolean key =
        !property.computed
            || isPrimitive(property.key)
            || (property.key instanceof Expr.Member member && global(member.head).equals("Symbol"));
    return key
        && property.kind != Property.Kind.SPREAD
        && (property.value == null || isPure(property.value));
  }

  private boolean isPure(Expr.ClassDef definition) {
    if (definition.parent != null && !isConstructor(definition.parent)) {
      return false;
    }
    for (Property member : definition.members) {
      if (member.kind == Property.Kind.STATIC_BLOCK) {
        return false;
      }
      boolean runsLater = member.kind == Property.Kind.FIELD && !member.isStatic;
      if (!isPure(runsLater ? keyOf(member) : member)) {
        return false;
      }
    }
    return true;
  }

  private static Property keyOf(Property member) {
    Property key = new Property(member.pos, member.kind, member.key, null);
    key.computed = member.computed;
    return key;
  }

  private boolean isConstructor(Expr e) {
    Binding binding = e instanceof Expr.Ident name ? part.module.references.get(name) : null;
    if (binding == null) {
      return e.kind == Expr.Kind.NULL || CONSTRUCTORS.contains(global(e));
    }
    return isInitialised(binding)
        && (binding.constructor || definesConstructor(binding.definition));
  }

  private static boolean definesConstructor(@Nullable Expr e) {
    return e instanceof Expr.ClassDef
        || (e instanceof Expr.Function f && !f.arrow && !f.async && !f.generator);
  }

  /**
   * Whether a class can extend an expression's value, once it has been evaluated without error. The
   * result of a call, such as a mixin's, and a property are trusted, as esbuild trusts them.
   */
  private boolean givesConstructor(Expr e, int level) {
    if (e instanceof Expr.Conditional choice) {
      return level < DEEPEST
          && givesConstructor(choice.yes, level + 1)
          && givesConstructor(choice.no, level + 1);
    }
    if (e.kind == Expr.Kind.CALL || e.kind == Expr.Kind.MEMBER || e.kind == Expr.Kind.INDEX) {
      return !isPrimitive(e);
    }
    if (e instanceof Expr.Binary either && (either.op == Op.OR || either.op == Op.NULLISH)) {
      return level < DEEPEST && givesConstructor(either.right, level + 1);
    }
    return definesConstructor(e) || isConstructor(e) || WEB_CLASSES.matcher(global(e)).matches();
  }

  private boolean isPure(Expr.Unary unary) {
    if (unary.op == Op.TYPEOF && !global(unary.operand).isEmpty()) {
      return true;
    }
    return unary.op.isPureOnAnyValue() ? isPure(unary.operand) : isPrimitive(unary);
  }

  private boolean isPure(Expr.Binary binary) {
    if (binary.op == Op.AND) {
      return isPure(binary.head) && isPureAfter(binary.head, true, binary.right);
    }
    if (binary.op == Op.OR) {
      return isPure(binary.head) && isPureAfter(binary.head, false, binary.right);
    }
    return binary.op.isPureOnAnyValue()
        ? isPure(binary.head) && isPure(binary.right)
        : isPrimitive(binary);
  }

  private boolean isPure(Expr.Conditional choice) {
    return isPure(choice.test)
        && isPureAfter(choice.test, true, choice.yes)
        && isPureAfter(choice.test, false, choice.no);
  }

  /** Whether an expression is pure where a test is known to have had this outcome. */
  private boolean isPureAfter(Expr test, boolean outcome, Expr e) {
    String outer = guarded;
    if (test instanceof Expr.Binary binary
        && binary.op.precedence == Precedence.EQUALITY
        && binary.head instanceof Expr.Unary unary
        && unary.op == Op.TYPEOF
        && binary.right instanceof Expr.Str type) {
      boolean equal = outcome == (binary.op == Op.EQ || binary.op == Op.STRICT_EQ);
      if (equal != type.value.equals("undefined")) {
        guarded = global(unary.operand);
      }
    }
    boolean pure = isPure(e);
    guarded = outer;
    return pure;
  }

  /**
   * Whether it is pure, and neither an object, a symbol nor a big integer, so that operators run no
   * code on it and cannot throw.
   */
  private boolean isPrimitive(Expr e) {
    if (depth == DEEPEST) {
      return false;
    }
    depth++;
    boolean primitive =
        switch (e.kind) {
          case IDENT -> {
            Binding binding = part.module.references.get((Expr.Ident) e);
            yield binding == null
                ? CONSTANTS.contains(global(e))
                : binding.primitive && isReadable((Expr.Ident) e);
          }
          case TEMPLATE -> ((Expr.Template) e).values.stream().allMatch(this::isPrimitive);
          case MEMBER ->
              (global(((Expr.Member) e).head).equals("Math")
                      || global(((Expr.Member) e).head).equals("Number"))
                  && Character.isUpperCase(((Expr.Member) e).name.charAt(0));
          case CALL ->
              ((Expr.Call) e).head instanceof Expr.Member method
                  && global(method.head).equals("Math")
                  && MATH_FUNCTIONS.matcher(method.name).matches()
                  && ((Expr.Call) e).args.stream().allMatch(this::isPrimitive);
          case UNARY ->
              ((Expr.Unary) e).op.isPureOnAnyValue()
                  ? isPure(e)
                  : ((Expr.Unary) e).op.isPureOnPrimitives()
                      && isPrimitive(((Expr.Unary) e).operand);
          case BINARY ->
              ((Expr.Binary) e).op.isPureOnPrimitives()
                  && isPrimitive(((Expr.Binary) e).head)
                  && isPrimitive(((Expr.Binary) e).right);
          default -> e.isPrimitiveLiteral();
        };
    depth--;
    return primitive;
  }

  private boolean isBuiltIn(Expr.Member member) {
    if (member.name.equals("caller") || member.name.equals("arguments")) {
      return false;
    }
    String owner = global(member.head);
    if (member.head instanceof Expr.Member inner) {
      return PLAIN_PROTOTYPES.contains(global(inner.head) + "." + inner.name);
    }
    return CONSTRUCTORS.contains(owner)
        || (OTHER_GLOBALS.contains(owner) && !owner.equals("globalThis"));
  }

  private boolean isBuiltInCall(Expr.Call call) {
    boolean symbol =
        global(call.head).equals("Symbol")
            || (call.head instanceof Expr.Member method
                && method.name.equals("for")
                && global(method.head).equals("Symbol"));
    return symbol ? call.args.stream().allMatch(this::isPrimitive) : isPrimitive(call);
  }

  private boolean isReadable(Expr.Ident name) {
    Binding binding = part.module.references.get(name);
    if (binding != null) {
      return !binding.lexical || isInitialised(binding);
    }
    String global = global(name);
    return !global.isEmpty()
        && (global.equals(guarded)
            || CONSTANTS.contains(global)
            || CONSTRUCTORS.contains(global)
            || OTHER_GLOBALS.contains(global));
  }

  /** Whether a binding's declaration has run whenever this part does. */
  private boolean isInitialised(Binding binding) {
    if (binding.parts.isEmpty()) {
      return false;
    }
    TopLevelStatement declaration = binding.parts.get(0);
    if (declaration.statement.kind == Stmt.Kind.FUNCTION) {
      return true;
    }
    return binding.module == part.module
        ? declaration.index < part.index
        : binding.module.cycle == null || binding.module.cycle != part.module.cycle;
  }

  /** The name of the global that an expression is, or else nothing. */
  private static String global(Expr e) {
    return e instanceof Expr.Ident name && name.symbol != Symbol.UNBOUND && name.symbol.isGlobal()
        ? name.name
        : "";
  }
}
