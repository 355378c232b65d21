package dev.jsan4j.resolver.internal.trace;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.trace.ExpressionTracer.Need;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Traces identifiers and chains of member accesses, calls and binary operators. A use is recorded
 * only where its path ends, because what follows decides whether it may be missing: {@code A.b()}
 * needs {@code A.b}, but {@code A.b || c} needs only {@code A}.
 */
final class ChainTracer {
  private final Tracer tracer;

  ChainTracer(Tracer tracer) {
    this.tracer = tracer;
  }

  /** The value of a chain so far. */
  private static final class Cursor {
    AbstractValue value = new AbstractValue();

    /** The object that the value is a member of, and its name there. */
    @Nullable AbstractValue holder;

    String name = "";

    /** Whether the value is a reference whose use has not been recorded yet. */
    boolean pending;

    /** Whether it is a bare name that throws if nothing has defined it. */
    boolean free;

    void moveTo(AbstractValue next) {
      value = next;
      holder = null;
      name = "";
      pending = false;
      free = false;
    }
  }

  AbstractValue trace(Expr e, Need need) {
    List<Expr.Link> links = new ArrayList<>(4);
    Expr start = e;
    for (; start instanceof Expr.Link link; start = link.head) {
      links.add(link);
    }
    Cursor at = new Cursor();
    if (start instanceof Expr.Ident name) {
      at.value = tracer.read(name);
      at.name = name.name;
      at.pending =
          tracer.commonJs != null
              ? tracer.isGlobal(name.symbol) || CommonJsTracer.isRequired(at.value)
              : name.symbol.scope.parent == null || name.symbol.kind == Symbol.Kind.IMPORT;
      at.free = name.symbol.kind == Symbol.Kind.FREE;
    } else {
      at.value = tracer.expressions.trace(start, needOf(links.get(links.size() - 1)));
    }
    TraceFrame outer = tracer.frame;
    for (int i = links.size() - 1; i >= 0; i--) {
      Expr.Link link = links.get(i);
      if (link.optional) {
        recordUse(at, Need.TRUTH, e.pos);
        tracer.frame = tracer.frame.guarding(at.value.present(true));
      }
      if (link instanceof Expr.Binary binary) {
        tracer.statements.leave(outer);
        recordUse(at, needOf(binary), e.pos);
        at.moveTo(binary(at.value, binary, i == 0 ? need : needOf(links.get(i - 1))));
      } else if (link instanceof Expr.Call call) {
        call(at, call.args, e.pos);
      } else if (link instanceof Expr.Tagged tagged) {
        call(at, tagged.template.values, e.pos);
      } else {
        member(at, link, e.pos);
      }
    }
    recordUse(at, need, e.pos);
    tracer.statements.leave(outer);
    return at.value;
  }

  /** What a link does with the value before it. */
  private static Need needOf(Expr.Link link) {
    boolean tests =
        link instanceof Expr.Binary binary
            && (binary.op.isLogical()
                || (isEquality(binary.op) && (isNullish(binary.right) || isBoolean(binary.right))));
    return tests || link.optional ? Need.TRUTH : Need.VALUE;
  }

  private void recordUse(Cursor at, Need need, int pos) {
    if (!at.pending) {
      if (need == Need.CALLEE) {
        tracer.use(at.value, Trace.Access.CALL, pos);
      } else if (need != Need.VALUE && !at.name.isEmpty()) {
        tracer.tested(at.value);
      }
      return;
    }
    at.pending = false;
    if (need == Need.CALLEE) {
      tracer.use(at.value, Trace.Access.CALL, pos);
    } else if (need == Need.VALUE || (need == Need.TRUTH && at.free)) {
      tracer.use(at.value, Trace.Access.READ, pos);
      if (at.free) {
        tracer.readBare(at.name);
        if (need == Need.VALUE && !tracer.frame.guards(at.name)) {
          tracer.patches.reliedOn(at.value);
        }
      }
    } else {
      if (at.holder == null && !at.name.equals(at.value.path)) {
        tracer.tested(at.value);
      }
      tracer.use(at.value, Trace.Access.PROBE, pos);
      if (at.holder != null) {
        tracer.use(at.holder, Trace.Access.READ, pos);
      }
    }
  }

  private void member(Cursor at, Expr.Link link, int pos) {
    String name =
        link instanceof Expr.Index index
            ? tracer.expressions.value(index.index).text
            : Trees.propertyName(link);
    AbstractValue holder = at.value;
    AbstractValue member =
        name != null && DottedPaths.isName(name) ? holder.get(name) : new AbstractValue();
    if (member.path == null) {
      recordUse(at, Need.VALUE, pos);
    }
    at.moveTo(member);
    at.holder = holder;
    at.name = name == null ? "" : name;
    at.pending = true;
  }

  private void call(Cursor at, List<Expr> args, int pos) {
    AbstractValue holder = at.holder;
    AbstractValue callee = at.value;
    String name = at.name;
    boolean indirect = holder != null && (name.equals("call") || name.equals("apply"));
    if (indirect) {
      callee = requireNonNull(holder);
      tracer.use(callee, Trace.Access.CALL, pos);
    } else if (holder != null || !KnownCalls.isJooseDeclaration(callee, args)) {
      recordUse(at, Need.CALLEE, pos);
    }
    List<AbstractValue> values = tracer.expressions.values(args);
    if (indirect) {
      AbstractValue self = values.isEmpty() ? null : values.get(0);
      at.moveTo(
          tracer.functions.call(
              callee,
              self,
              name.equals("call") && self != null ? values.subList(1, values.size()) : List.of()));
      return;
    }
    if (callee.closure == null || callee.closure.entered) {
      // The callee is not traced with these arguments, so it may well call them.
      values.forEach(tracer.patches::reliedOn);
    }
    AbstractValue known = tracer.knownCalls.call(holder, name, callee, values, pos);
    at.moveTo(known != null ? known : tracer.functions.call(callee, holder, values));
  }

  private AbstractValue binary(AbstractValue left, Expr.Binary e, Need need) {
    if (e.op.isLogical()) {
      return logical(left, e, need == Need.TRUTH ? need : Need.VALUE);
    }
    boolean nullishFirst = isEquality(e.op) && isNullish(e.head);
    AbstractValue right = tracer.expressions.trace(e.right, nullishFirst ? Need.TRUTH : Need.VALUE);
    AbstractValue result = new AbstractValue();
    if (e.op == Op.IN && left.text != null && DottedPaths.isName(left.text)) {
      tracer.use(right.get(left.text), Trace.Access.PROBE, e.pos);
      result.ifTrue = right.get(left.text).present(true);
    } else if (isEquality(e.op)) {
      if (left.typeOf != null) {
        compareType(left, left.typeOf, right.text, result);
      } else if (right.typeOf != null) {
        compareType(right, right.typeOf, left.text, result);
      } else if (nullishFirst || isNullish(e.right)) {
        result.ifFalse = (nullishFirst ? right : left).present(true);
      }
      return e.op == Op.NE || e.op == Op.STRICT_NE ? ExpressionTracer.negated(result) : result;
    } else if (left.typeOf != null && "u".equals(right.text) && (e.op == Op.LT || e.op == Op.GT)) {
      // Minifiers write `typeof a > "u"` for a comparison with "undefined".
      compareType(left, left.typeOf, "undefined", result);
      return e.op == Op.LT ? ExpressionTracer.negated(result) : result;
    }
    return result;
  }

  private static void compareType(
      AbstractValue type, AbstractValue operand, @Nullable String name, AbstractValue equal) {
    if (name != null && type.text != null) {
      equal.truth = name.equals(type.text);
    }
    // In `typeof a == b` with an unknown `b`, that variable usually holds "undefined".
    if (name == null || name.equals("undefined")) {
      equal.ifFalse = operand.present(true);
    } else {
      equal.ifTrue = operand.present(true);
    }
  }

  private AbstractValue logical(AbstractValue left, Expr.Binary e, Need need) {
    boolean and = e.op == Op.AND;
    AbstractValue right = tracer.expressions.when(left, and, e.right, need);
    if (right == null) {
      return left;
    }
    if (left.truth != null) {
      return right;
    }
    if (need != Need.TRUTH
        && (right.path != null
            || (!and && left.path != null)
            || right.closure != null
            || !right.members().isEmpty())) {
      return and ? right : ExpressionTracer.either(left, right);
    }
    if (!and && left.isGlobalObject()) {
      return left;
    }
    if (right.isGlobalObject()) {
      return right;
    }
    AbstractValue result = new AbstractValue();
    if (right.truth != null && right.truth != and) {
      result.truth = right.truth;
    }
    List<String> both = new ArrayList<>(left.present(and));
    if (both.size() < TraceFrame.MOST_GUARDS) {
      both.addAll(right.present(and));
    }
    if (and) {
      result.ifTrue = both;
    } else {
      result.ifFalse = both;
    }
    return result;
  }

  private static boolean isEquality(Op op) {
    return op.precedence == Op.EQ.precedence;
  }

  private static boolean isBoolean(Expr e) {
    return e.kind == Expr.Kind.TRUE || e.kind == Expr.Kind.FALSE;
  }

  private static boolean isNullish(Expr e) {
    return e.kind == Expr.Kind.NULL
        || (e instanceof Expr.Ident name && name.name.equals("undefined"))
        || (e instanceof Expr.Unary unary && unary.op == Op.VOID);
  }
}
