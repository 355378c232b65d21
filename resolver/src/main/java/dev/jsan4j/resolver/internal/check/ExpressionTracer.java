package dev.jsan4j.resolver.internal.check;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.scope.Symbol;
import dev.jsan4j.resolver.internal.tree.Expr;
import dev.jsan4j.resolver.internal.tree.Op;
import dev.jsan4j.resolver.internal.tree.Property;
import dev.jsan4j.resolver.internal.tree.Trees;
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

  /** What wrappers look for to tell that they are not on a page. */
  private static final Set<String> ABSENT =
      Set.of("module", "exports", "define", "require", "global", "process");

  private final Tracer tracer;

  /** Expressions that are open, in all the functions that are. */
  int depth;

  ExpressionTracer(Tracer tracer) {
    this.tracer = tracer;
  }

  Value value(Expr e) {
    return trace(e, Need.VALUE);
  }

  Value test(Expr e) {
    return trace(e, Need.TRUTH);
  }

  Value trace(Expr e, Need need) {
    depth++;
    Value value =
        e instanceof Expr.Link || e.kind == Expr.Kind.IDENT
            ? tracer.chains.trace(e, need)
            : other(e, need);
    depth--;
    return value;
  }

  List<Value> values(List<Expr> list) {
    List<Value> values = new ArrayList<>(list.size());
    for (Expr e : list) {
      Value value = value(e);
      if (tracer.commonJs != null) {
        tracer.commonJs.handedOn(value, e.pos);
      }
      values.add(value);
    }
    return values;
  }

  private Value other(Expr e, Need need) {
    Value value = new Value();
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
      default -> {}
    }
    return value;
  }

  /** Adds a member of an object literal or a class to what holds it. */
  void property(Value holder, Property property) {
    String name = property.computed ? value(property.key).text : property.name();
    Value value = property.value == null ? new Value() : value(property.value);
    if (name != null) {
      boolean accessor =
          property.kind == Property.Kind.GETTER || property.kind == Property.Kind.SETTER;
      tracer.set(holder, name, accessor ? new Value() : value, property.pos, Trace.Kind.PLAIN);
    }
  }

  private Value unary(Expr.Unary e) {
    Value result = new Value();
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

  static Value negated(Value operand) {
    Value result = new Value();
    result.truth = operand.truth == null ? null : !operand.truth;
    result.ifTrue = operand.present(false);
    result.ifFalse = operand.present(true);
    return result;
  }

  /** Traces an expression that runs only if a test came out one way; null if it never does. */
  @Nullable Value when(Value test, boolean truthy, Expr e, Need need) {
    if (test.truth != null && test.truth != truthy) {
      return null;
    }
    Frame outer = tracer.frame;
    tracer.frame = outer.guarding(test.present(truthy));
    Value value = trace(e, need);
    tracer.statements.leave(outer);
    return value;
  }

  private Value conditional(Expr.Conditional e, Need need) {
    Value test = test(e.test);
    Value yes = when(test, true, e.yes, need);
    Value no = when(test, false, e.no, need);
    return no == null ? requireNonNull(yes) : either(yes, no);
  }

  /** Of two values that something may have, the one that tells more. */
  static Value either(@Nullable Value first, Value second) {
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
    return first.text == null && first.truth == null ? first : new Value();
  }

  private Value assignment(Expr.Assign e) {
    Value value;
    if (e.op == Op.ASSIGN) {
      value = value(e.value);
    } else if (e.op.isLogical()) {
      value = either(test(e.target), value(e.value));
    } else {
      value(e.target);
      value(e.value);
      if (e.target instanceof Expr.Ident name && !name.symbol.isGlobal()) {
        tracer.write(name, new Value(), Trace.Kind.INCIDENTAL);
      }
      return new Value();
    }
    boolean placeholder = tracer.commonJs != null && CommonJsTracer.isPlaceholder(e);
    assign(e.target, value, placeholder ? Trace.Kind.DECLARED : Trace.Kind.PLAIN);
    return value;
  }

  /** Gives a value to a name, a property or a pattern. */
  void assign(Expr target, Value value, Trace.Kind kind) {
    if (target instanceof Expr.Ident name) {
      tracer.write(name, value, kind);
    } else if (target instanceof Expr.Link link) {
      Value holder = value(link.head);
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
      assign(rest.operand, new Value(), kind);
    } else if (target instanceof Expr.ArrayLit array) {
      for (Expr element : array.elements) {
        assign(element, new Value(), kind);
      }
    } else if (target instanceof Expr.ObjectLit object) {
      for (Property property : object.properties) {
        String name = property.computed ? value(property.key).text : property.name();
        Value member = name != null && Names.isName(name) ? value.get(name) : new Value();
        tracer.use(
            member,
            property.value instanceof Expr.Assign ? Trace.Access.PROBE : Trace.Access.READ,
            property.pos);
        assign(requireNonNull(property.value), member, kind);
      }
    }
  }
}
