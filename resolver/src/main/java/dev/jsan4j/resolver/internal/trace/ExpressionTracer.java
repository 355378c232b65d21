package dev.jsan4j.resolver.internal.trace;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The expressions of a {@link Tracer}'s file, other than chains and functions. */
final class ExpressionTracer {
  /** What is done with an expression's value. */
  enum Need {
    VALUE,
    /** It is tested, so its last name may be missing. */
    TRUTH,
    /** It is tested by {@code typeof}, so a bare name may be missing too. */
    TYPE,
    CALLEE
  }

  /**
   * The names that UMD wrappers test to detect a module loader or Node. A page is taken to lack
   * them.
   */
  private static final Set<String> ABSENT =
      Set.of("module", "exports", "define", "require", "global", "process");

  private final Tracer tracer;

  /** How deeply the current expression is nested, counted across the calls being traced. */
  int depth;

  ExpressionTracer(Tracer tracer) {
    this.tracer = tracer;
  }

  AbstractValue value(Expr e) {
    return trace(e, Need.VALUE);
  }

  AbstractValue test(Expr e) {
    return trace(e, Need.TRUTH);
  }

  AbstractValue trace(Expr e, Need need) {
    depth++;
    AbstractValue value = byKind(e, need);
    depth--;
    return value;
  }

  List<AbstractValue> values(List<Expr> list) {
    List<AbstractValue> values = new ArrayList<>(list.size());
    for (Expr e : list) {
      AbstractValue value = value(e);
      if (tracer.commonJs != null) {
        tracer.commonJs.escapes(value, e.pos);
      }
      values.add(value);
    }
    return values;
  }

  /** The switch has no default, so that Error Prone fails the build if it misses a node kind. */
  private AbstractValue byKind(Expr e, Need need) {
    AbstractValue value = new AbstractValue();
    switch (e.kind) {
      case THIS -> {
        return tracer.frame.self();
      }
      case FUNCTION -> {
        return tracer.functions.make((Expr.Function) e);
      }
      case CLASS -> {
        return tracer.functions.makeClass((Expr.ClassDef) e, Trace.Kind.PLAIN);
      }
      case NEW -> {
        return tracer.functions.construct((Expr.New) e);
      }
      case UNARY -> {
        return unary((Expr.Unary) e);
      }
      case ASSIGN -> {
        return assignment((Expr.Assign) e);
      }
      case CONDITIONAL -> {
        return conditional((Expr.Conditional) e, need);
      }
      case STRING -> value.text = ((Expr.Str) e).value;
      case TEMPLATE -> {
        values(((Expr.Template) e).values);
        value.text = Trees.string(e);
      }
      case ARRAY -> {
        value.texts = new ArrayList<>(0);
        for (Expr element : ((Expr.ArrayLit) e).elements) {
          String text = value(element).text;
          if (text != null) {
            value.texts.add(text);
          }
        }
      }
      case OBJECT -> {
        for (Property property : ((Expr.ObjectLit) e).properties) {
          property(value, property);
        }
      }
      case SEQUENCE -> {
        List<Expr> items = ((Expr.Sequence) e).items;
        values(items.subList(0, items.size() - 1));
        return trace(items.get(items.size() - 1), need);
      }
      case SPREAD -> value(((Expr.Spread) e).operand);
      case IMPORT_CALL -> value(((Expr.ImportCall) e).specifier);
      case YIELD -> {
        Expr operand = ((Expr.Yield) e).operand;
        if (operand != null) {
          value(operand);
        }
      }
      case PRIVATE_NAME, NUMBER, BIGINT, REGEX, NULL, TRUE, FALSE, HOLE -> {}
      case SUPER, NEW_TARGET, IMPORT_META -> {}
      case IDENT, BINARY, MEMBER, INDEX, CALL, TAGGED -> {
        return tracer.chains.trace(e, need);
      }
    }
    return value;
  }

  /** Adds a member of an object literal or a class to what holds it. */
  void property(AbstractValue holder, Property property) {
    String name = property.computed ? value(property.key).text : property.name();
    AbstractValue value = property.value == null ? new AbstractValue() : value(property.value);
    if (name != null) {
      boolean accessor =
          property.kind == Property.Kind.GETTER || property.kind == Property.Kind.SETTER;
      tracer.set(
          holder, name, accessor ? new AbstractValue() : value, property.pos, Trace.Kind.PLAIN);
    }
  }

  private AbstractValue unary(Expr.Unary e) {
    AbstractValue result = new AbstractValue();
    switch (e.op) {
      case TYPEOF -> {
        result.typeOf = trace(e.operand, Need.TYPE);
        if (result.typeOf.isGlobalObject()) {
          result.text = "object";
        } else if (tracer.commonJs != null
            && e.operand instanceof Expr.Ident name
            && tracer.commonJs.given(name.symbol) != null) {
          result.text = name.name.equals("require") ? "function" : "object";
        } else if (e.operand instanceof Expr.Ident name
            && name.symbol.kind == Symbol.Kind.FREE
            && name.symbol.writes == 0
            && ABSENT.contains(name.name)) {
          result.text = "undefined";
        }
      }
      case NOT -> {
        return negated(test(e.operand));
      }
      case DELETE -> trace(e.operand, Need.TYPE);
      case AWAIT -> {
        value(e.operand);
        tracer.functions.pause();
      }
      default -> value(e.operand);
    }
    return result;
  }

  static AbstractValue negated(AbstractValue operand) {
    AbstractValue result = new AbstractValue();
    result.truth = operand.truth == null ? null : !operand.truth;
    result.ifTrue = operand.present(false);
    result.ifFalse = operand.present(true);
    return result;
  }

  /** Traces an expression that runs only if a test came out one way; null if it never does. */
  @Nullable AbstractValue when(AbstractValue test, boolean truthy, Expr e, Need need) {
    if (test.truth != null && test.truth != truthy) {
      return null;
    }
    TraceFrame outer = tracer.frame;
    tracer.frame = outer.guarding(test.present(truthy));
    AbstractValue value = trace(e, need);
    tracer.statements.leave(outer);
    return value;
  }

  private AbstractValue conditional(Expr.Conditional e, Need need) {
    AbstractValue test = test(e.test);
    AbstractValue yes = when(test, true, e.yes, need);
    AbstractValue no = when(test, false, e.no, need);
    return no == null ? requireNonNull(yes) : either(yes, no);
  }

  /** Picks the more informative of two possible values, such as the branches of a conditional. */
  static AbstractValue either(@Nullable AbstractValue first, AbstractValue second) {
    if (first == null || second.isGlobalObject()) {
      return second;
    }
    if (first.path != null) {
      if (second.path == null) {
        first.fallback = second;
      }
      return first;
    }
    if (second.path != null
        || (first.closure == null
            && first.members().isEmpty()
            && (second.closure != null || !second.members().isEmpty()))) {
      return second;
    }
    return first.text == null && first.truth == null ? first : new AbstractValue();
  }

  private AbstractValue assignment(Expr.Assign e) {
    AbstractValue value;
    if (e.op == Op.ASSIGN) {
      value = value(e.value);
    } else if (e.op.isLogical()) {
      value = either(test(e.target), value(e.value));
    } else {
      value(e.target);
      value(e.value);
      if (e.target instanceof Expr.Ident name && !name.symbol.isGlobal()) {
        tracer.write(name, new AbstractValue(), Trace.Kind.INCIDENTAL);
      }
      return new AbstractValue();
    }
    boolean placeholder = tracer.commonJs != null && CommonJsTracer.isPlaceholder(e);
    assign(e.target, value, placeholder ? Trace.Kind.DECLARED : Trace.Kind.PLAIN);
    return value;
  }

  /** Assigns a value to a name, a property or a destructuring pattern. */
  void assign(Expr target, AbstractValue value, Trace.Kind kind) {
    if (target instanceof Expr.Ident name) {
      tracer.write(name, value, kind);
    } else if (target instanceof Expr.Link link) {
      AbstractValue holder = value(link.head);
      String name =
          link instanceof Expr.Index index ? value(index.index).text : Trees.propertyName(link);
      if (name != null) {
        tracer.set(holder, name, value, target.pos, kind);
      } else if (holder.isGlobalObject()) {
        tracer.found.setsUnnamedGlobals = true;
      }
    } else if (target instanceof Expr.Assign withDefault) {
      assign(withDefault.target, either(value, value(withDefault.value)), kind);
    } else if (target instanceof Expr.Spread rest) {
      assign(rest.operand, new AbstractValue(), kind);
    } else if (target instanceof Expr.ArrayLit array) {
      for (Expr element : array.elements) {
        assign(element, new AbstractValue(), kind);
      }
    } else if (target instanceof Expr.ObjectLit object) {
      for (Property property : object.properties) {
        String name = property.computed ? value(property.key).text : property.name();
        AbstractValue member =
            name != null && DottedPaths.isName(name) ? value.get(name) : new AbstractValue();
        tracer.use(
            member,
            property.value instanceof Expr.Assign ? Trace.Access.PROBE : Trace.Access.READ,
            property.pos);
        assign(requireNonNull(property.value), member, kind);
      }
    }
  }
}
