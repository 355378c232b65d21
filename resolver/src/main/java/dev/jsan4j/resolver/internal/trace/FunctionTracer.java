package dev.jsan4j.resolver.internal.trace;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions and classes of a {@link Tracer}'s file, and the calls that enter them. */
final class FunctionTracer {
  /**
   * The nesting depth beyond which a call is queued, so that a long chain of calls cannot overflow
   * the stack.
   */
  private static final int DEEPEST = 500;

  /** The most times that a file's functions are traced again. The limit keeps the time linear. */
  private static final int MOST_REPEATS = 32;

  private final Tracer tracer;
  private final List<Closure> made = new ArrayList<>();
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private int numbers;
  private int repeats;

  FunctionTracer(Tracer tracer) {
    this.tracer = tracer;
  }

  private AbstractValue closure(Expr definition) {
    AbstractValue value = new AbstractValue();
    value.closure = new Closure(definition, ++numbers, tracer.frame);
    made.add(value.closure);
    return value;
  }

  AbstractValue make(Expr.Function function) {
    AbstractValue value = closure(function);
    if (function.name != null && function.name.symbol.kind == Symbol.Kind.OWN_NAME) {
      tracer.write(function.name, value, Trace.Kind.PLAIN);
    }
    return value;
  }

  /** Runs what a class runs when it is defined: its parent, computed keys and static parts. */
  AbstractValue makeClass(Expr.ClassDef definition, Trace.Kind kind) {
    AbstractValue value = closure(definition);
    AbstractValue prototype = value.get("prototype");
    if (definition.parent != null) {
      AbstractValue parent = tracer.expressions.value(definition.parent);
      requireNonNull(value.closure).parent = parent;
      prototype.prototype = parent.get("prototype");
    }
    if (definition.name != null) {
      tracer.write(definition.name, value, kind);
    }
    List<Property> statics = new ArrayList<>();
    for (Property member : definition.members) {
      if (member.kind == Property.Kind.STATIC_BLOCK
          || (member.kind == Property.Kind.FIELD && member.isStatic)) {
        statics.add(member);
      } else if (member.kind == Property.Kind.FIELD) {
        if (member.computed) {
          tracer.expressions.value(member.key);
        }
      } else if (!isConstructor(member)) {
        tracer.expressions.property(member.isStatic ? value : prototype, member);
      }
    }
    TraceFrame outer = tracer.frame;
    tracer.frame = outer.withSelf(value);
    for (Property member : statics) {
      if (member.kind == Property.Kind.FIELD) {
        tracer.expressions.property(value, member);
      } else {
        call(tracer.expressions.value(requireNonNull(member.value)), value, List.of());
      }
    }
    tracer.frame = outer;
    return value;
  }

  private static boolean isConstructor(Property member) {
    return member.kind == Property.Kind.METHOD
        && !member.isStatic
        && "constructor".equals(member.name());
  }

  AbstractValue construct(Expr.New e) {
    AbstractValue callee = tracer.expressions.trace(e.callee, ExpressionTracer.Need.CALLEE);
    List<AbstractValue> args = tracer.expressions.values(e.args);
    AbstractValue instance = new AbstractValue();
    instance.prototype = callee.get("prototype");
    if ("Promise".equals(callee.path) && !args.isEmpty()) {
      call(args.get(0), null, List.of());
    }
    call(callee, instance, args);
    return instance;
  }

  /** Enters a function if it is one of the file's own and this is its first call. */
  AbstractValue call(AbstractValue callee, @Nullable AbstractValue self, List<AbstractValue> args) {
    Closure closure = callee.closure;
    if (closure == null
        || (closure.definition instanceof Expr.Function function && function.generator)) {
      return new AbstractValue();
    }
    TraceFrame caller = tracer.frame;
    if (!caller.caught() && caller.guard() == null) {
      tracer
          .found
          .calls
          .computeIfAbsent(caller.function(), number -> new LinkedHashSet<>())
          .add(closure.number);
    }
    // After load time, only a local anonymous function is traced at its call. Others are traced
    // separately, since this caller's guards and arguments need not hold for other callers.
    boolean madeHere =
        closure.made.function() == caller.function()
            && closure.definition instanceof Expr.Function function
            && function.name == null
            && closure.holder == null;
    if (closure.entered ? !isWorthRepeating(closure, caller) : !(caller.atLoad() || madeHere)) {
      return new AbstractValue();
    }
    closure.protectedFrame = null;
    closure.entered = true;
    boolean sloppy = closure.definition instanceof Expr.Function function && !function.strict;
    AbstractValue receiver =
        self != null ? self : sloppy && caller.atLoad() ? tracer.global : new AbstractValue();
    TraceFrame frame =
        new TraceFrame(
                closure.number,
                caller.atLoad(),
                receiver,
                caller.guard(),
                caller.caught(),
                closure.made.inWith())
            .guardedAlsoAs(closure.made);
    if (tracer.expressions.depth > DEEPEST) {
      waiting.add(() -> enter(closure, frame, args));
      return new AbstractValue();
    }
    int excused = tracer.excused;
    AbstractValue result = enter(closure, frame, args);
    closure.protectedFrame = tracer.excused > excused ? frame : null;
    return result;
  }

  /**
   * Whether to trace a function again: a use that one caller guarded may fail for a caller without
   * that guard.
   */
  private boolean isWorthRepeating(Closure closure, TraceFrame caller) {
    return caller.atLoad()
        && closure.protectedFrame != null
        && !caller.isAsProtectedAs(closure.protectedFrame)
        && repeats++ < MOST_REPEATS;
  }

  private AbstractValue enter(Closure closure, TraceFrame frame, List<AbstractValue> args) {
    TraceFrame caller = tracer.frame;
    AbstractValue callersResult = tracer.statements.returned;
    tracer.statements.returned = null;
    tracer.frame = frame;
    tracer.expressions.depth++;
    if (closure.definition instanceof Expr.Function function) {
      if (function.arrow) {
        tracer.frame = frame.withSelf(closure.made.self());
      }
      body(function, args);
    } else {
      instantiate((Expr.ClassDef) closure.definition, closure.parent, args);
    }
    AbstractValue result = tracer.statements.returned;
    tracer.expressions.depth--;
    tracer.statements.returned = callersResult;
    tracer.frame = caller;
    return result == null ? new AbstractValue() : result;
  }

  private void body(Expr.Function function, List<AbstractValue> args) {
    for (int i = 0; i < function.params.size(); i++) {
      Expr param = function.params.get(i);
      if (i < args.size() && param instanceof Expr.Assign withDefault) {
        // This call passes the argument, so the default value does not run now.
        TraceFrame frame = tracer.frame;
        tracer.frame = frame.later(++numbers);
        tracer.expressions.value(withDefault.value);
        tracer.frame = frame;
        param = withDefault.target;
      }
      tracer.expressions.assign(
          param, i < args.size() ? args.get(i) : new AbstractValue(), Trace.Kind.PLAIN);
    }
    tracer.statements.list(function.body);
  }

  private void instantiate(
      Expr.ClassDef definition, @Nullable AbstractValue parent, List<AbstractValue> args) {
    AbstractValue self = tracer.frame.self();
    if (parent != null) {
      tracer.use(parent, Trace.Access.CALL, requireNonNull(definition.parent).pos);
      call(parent, self, List.of());
    }
    for (Property member : definition.members) {
      if (member.kind == Property.Kind.FIELD && !member.isStatic) {
        tracer.expressions.property(self, member);
      }
    }
    for (Property member : definition.members) {
      if (isConstructor(member)) {
        body((Expr.Function) requireNonNull(member.value), args);
      }
    }
  }

  /** What follows an {@code await} in a function runs once loading is over. */
  void pause() {
    if (tracer.frame.function() != 0) {
      tracer.frame = tracer.frame.later(++numbers);
    }
  }

  /** Traces every function that was not called at load time. */
  void enterUncalled() {
    for (int next = 0; next < made.size() || !waiting.isEmpty(); ) {
      if (!waiting.isEmpty()) {
        waiting.remove().run();
        continue;
      }
      Closure closure = made.get(next++);
      if (!closure.entered) {
        closure.entered = true;
        AbstractValue self =
            closure.holder != null && closure.definition instanceof Expr.Function
                ? closure.holder
                : new AbstractValue();
        boolean generator =
            closure.definition instanceof Expr.Function function && function.generator;
        // Calling a generator runs none of its body.
        enter(
            closure,
            closure.made.later(generator ? ++numbers : closure.number).withSelf(self),
            closure.arguments);
      }
    }
  }
}
