package dev.jsan4j.resolver.internal.check;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.scope.Symbol;
import dev.jsan4j.resolver.internal.tree.Expr;
import dev.jsan4j.resolver.internal.tree.Property;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions and classes of a {@link Tracer}'s file, and the calls that enter them. */
final class FunctionTracer {
  /**
   * Open expressions beyond which a call waits its turn, so that a chain of calls costs no stack.
   */
  private static final int DEEPEST = 500;

  /** Calls in one file that enter a function again, which keeps the time linear. */
  private static final int MOST_REPEATS = 32;

  private final Tracer tracer;
  private final List<Closure> made = new ArrayList<>();
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private int numbers;
  private int repeats;

  FunctionTracer(Tracer tracer) {
    this.tracer = tracer;
  }

  private Value closure(Expr definition) {
    Value value = new Value();
    value.closure = new Closure(definition, ++numbers, tracer.frame);
    made.add(value.closure);
    return value;
  }

  Value make(Expr.Function function) {
    Value value = closure(function);
    if (function.name != null && function.name.symbol.kind == Symbol.Kind.OWN_NAME) {
      tracer.write(function.name, value, Trace.Kind.PLAIN);
    }
    return value;
  }

  /** Runs what a class runs when it is defined: its parent, computed keys and static parts. */
  Value makeClass(Expr.ClassDef definition, Trace.Kind kind) {
    Value value = closure(definition);
    Value prototype = value.get("prototype");
    if (definition.parent != null) {
      Value parent = tracer.expressions.value(definition.parent);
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
    Frame outer = tracer.frame;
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

  Value construct(Expr.New e) {
    Value callee = tracer.expressions.trace(e.callee, ExpressionTracer.Need.CALLEE);
    List<Value> args = tracer.expressions.values(e.args);
    Value instance = new Value();
    instance.prototype = callee.get("prototype");
    if ("Promise".equals(callee.path) && !args.isEmpty()) {
      call(args.get(0), null, List.of());
    }
    call(callee, instance, args);
    return instance;
  }

  /** Enters a function if it is one of the file's own and this is its first call. */
  Value call(Value callee, @Nullable Value self, List<Value> args) {
    Closure closure = callee.closure;
    if (closure == null
        || (closure.definition instanceof Expr.Function function && function.generator)) {
      return new Value();
    }
    Frame caller = tracer.frame;
    if (!caller.caught() && caller.guard() == null) {
      tracer
          .found
          .calls
          .computeIfAbsent(caller.function(), number -> new LinkedHashSet<>())
          .add(closure.number);
    }
    // A function that runs later is entered in its own turn: a guard or an argument here need not
    // hold for other callers.
    boolean madeHere =
        closure.made.function() == caller.function()
            && closure.definition instanceof Expr.Function function
            && function.name == null
            && closure.holder == null;
    if (closure.entered ? !isWorthRepeating(closure, caller) : !(caller.atLoad() || madeHere)) {
      return new Value();
    }
    closure.sheltered = null;
    closure.entered = true;
    boolean sloppy = closure.definition instanceof Expr.Function function && !function.strict;
    Value receiver = self != null ? self : sloppy && caller.atLoad() ? tracer.global : new Value();
    Frame frame =
        new Frame(
                closure.number,
                caller.atLoad(),
                receiver,
                caller.guard(),
                caller.caught(),
                closure.made.inWith())
            .guardedAlsoAs(closure.made);
    if (tracer.expressions.depth > DEEPEST) {
      waiting.add(() -> enter(closure, frame, args));
      return new Value();
    }
    int excused = tracer.excused;
    Value result = enter(closure, frame, args);
    closure.sheltered = tracer.excused > excused ? frame : null;
    return result;
  }

  /** What was safe behind one caller's guard may not be for the next. */
  private boolean isWorthRepeating(Closure closure, Frame caller) {
    return caller.atLoad()
        && closure.sheltered != null
        && !caller.isAsShelteredAs(closure.sheltered)
        && repeats++ < MOST_REPEATS;
  }

  private Value enter(Closure closure, Frame frame, List<Value> args) {
    Frame caller = tracer.frame;
    Value callersResult = tracer.statements.returned;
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
    Value result = tracer.statements.returned;
    tracer.expressions.depth--;
    tracer.statements.returned = callersResult;
    tracer.frame = caller;
    return result == null ? new Value() : result;
  }

  private void body(Expr.Function function, List<Value> args) {
    for (int i = 0; i < function.params.size(); i++) {
      Expr param = function.params.get(i);
      if (i < args.size() && param instanceof Expr.Assign withDefault) {
        // The default is for other calls.
        Frame frame = tracer.frame;
        tracer.frame = frame.later(++numbers);
        tracer.expressions.value(withDefault.value);
        tracer.frame = frame;
        param = withDefault.target;
      }
      tracer.expressions.assign(
          param, i < args.size() ? args.get(i) : new Value(), Trace.Kind.PLAIN);
    }
    tracer.statements.list(function.body);
  }

  private void instantiate(Expr.ClassDef definition, @Nullable Value parent, List<Value> args) {
    Value self = tracer.frame.self();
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

  /** Enters every function that loading has not. */
  void enterTheRest() {
    for (int next = 0; next < made.size() || !waiting.isEmpty(); ) {
      if (!waiting.isEmpty()) {
        waiting.remove().run();
        continue;
      }
      Closure closure = made.get(next++);
      if (!closure.entered) {
        closure.entered = true;
        Value self =
            closure.holder != null && closure.definition instanceof Expr.Function
                ? closure.holder
                : new Value();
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
