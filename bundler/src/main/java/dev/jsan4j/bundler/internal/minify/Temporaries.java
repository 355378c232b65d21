package dev.jsan4j.bundler.internal.minify;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Symbol;
import java.util.List;

/**
 * Inlines a variable that is read once, in the next statement: {@code var t = f(); return t}
 * becomes {@code return f()}. Side effects must keep their order.
 */
final class Temporaries {
  private static final int MOST_NODES = 100;

  private enum State {
    SEARCHING,
    BLOCKED,
    DONE
  }

  private final FunctionContext context;
  private final Symbol symbol;
  private final Expr value;

  /**
   * Whether the value is pure and unaffected by the expression, so that it may move past anything
   * in it.
   */
  private final boolean free;

  private State state = State.SEARCHING;
  private int budget = MOST_NODES;

  private Temporaries(FunctionContext context, Symbol symbol, Expr value, Expr user) {
    this.context = context;
    this.symbol = symbol;
    this.value = value;
    this.free = EffectsAssumingNothing.isIndependent(context, value, user);
  }

  static void inline(StatementList list, Stmt s) {
    if (list.last() instanceof Stmt.Variables) {
      Expr head = LeadingExpression.of(s);
      if (head != null) {
        LeadingExpression.set(s, inline(list, head));
      }
    }
  }

  static void inline(StatementList list, Declarator next) {
    if (next.init != null) {
      next.init = OperandContext.asNamedValue(inline(list, next.init));
    }
  }

  private static Expr inline(StatementList list, Expr first) {
    FunctionContext context = list.context;
    Expr user = first;
    for (int left = context.nesting.allowance();
        left > 0 && list.last() instanceof Stmt.Variables variables;
        left--) {
      int index = variables.declarators.size() - 1;
      // A `var` without a value does nothing where it stands.
      while (variables.keyword == Stmt.Keyword.VAR
          && index > Math.max(0, variables.declarators.size() - StaticValues.MAX_DEPTH)
          && variables.declarators.get(index).init == null) {
        index--;
      }
      Declarator last = variables.declarators.get(index);
      if (last.init == null
          || !(last.target instanceof Expr.Ident name)
          || !isTemporary(name.symbol)
          || (context.keepNames && last.init.isAnonymousDefinition())) {
        break;
      }
      // Each inlined value may contain the previous one, so a long run of declarations would nest
      // without limit.
      if (!context.nesting.isShallow(last.init)) {
        break;
      }
      Temporaries search = new Temporaries(context, name.symbol, last.init, user);
      user = search.into(user);
      if (search.state != State.DONE) {
        break;
      }
      name.symbol.reads--;
      name.symbol.declarations--;
      variables.declarators.remove(index);
      if (variables.declarators.isEmpty()) {
        list.removeLast();
      }
    }
    return user;
  }

  private static boolean isTemporary(Symbol symbol) {
    return symbol.reads == 1 && symbol.writes == 0 && EffectsAssumingNothing.isPlain(symbol);
  }

  /** Notes that something happens here which the value may not be moved past. */
  private void effect() {
    if (state == State.SEARCHING && !free) {
      state = State.BLOCKED;
    }
  }

  /** Follows the order of evaluation, and returns the expression with the value in it if found. */
  private Expr into(Expr e) {
    if (state == State.SEARCHING && --budget < 0) {
      state = State.BLOCKED;
    }
    if (state != State.SEARCHING) {
      return e;
    }
    if (e instanceof Expr.Ident name && name.symbol == symbol) {
      state = State.DONE;
      value.unwrapped = !value.isAnonymousDefinition();
      return value;
    }
    if (e instanceof Expr.Link link) {
      link(link);
    } else {
      parts(e);
    }
    return state == State.DONE ? Rewrites.apply(context, e) : e;
  }

  private void each(List<Expr> list) {
    for (int i = 0; i < list.size() && state == State.SEARCHING; i++) {
      list.set(i, into(list.get(i)));
    }
  }

  private void link(Expr.Link link) {
    link.head = into(link.head);
    if (link.inOptionalChain) {
      effect();
    }
    if (link instanceof Expr.Binary binary) {
      if (binary.op.isLogical()) {
        effect();
      }
      binary.right = into(binary.right);
      if (state == State.SEARCHING && EffectsAssumingNothing.isPureOperator(binary)) {
        return;
      }
    } else if (link instanceof Expr.Call call) {
      each(call.args);
    } else if (link instanceof Expr.Index index) {
      index.index = into(index.index);
    }
    effect();
  }

  private void parts(Expr e) {
    switch (e.kind) {
      case ASSIGN -> assignment((Expr.Assign) e);
      case UNARY -> {
        Expr.Unary unary = (Expr.Unary) e;
        if (unary.op.isUpdate() || unary.op == Op.DELETE) {
          target(unary.operand);
        } else {
          unary.operand = into(unary.operand);
        }
        if (!EffectsAssumingNothing.isPureOperator(unary)) {
          effect();
        }
      }
      case CONDITIONAL -> {
        Expr.Conditional conditional = (Expr.Conditional) e;
        conditional.test = into(conditional.test);
        effect();
        conditional.yes = into(conditional.yes);
        conditional.no = into(conditional.no);
      }
      case NEW -> {
        ((Expr.New) e).callee = into(((Expr.New) e).callee);
        each(((Expr.New) e).args);
        effect();
      }
      case SPREAD -> {
        ((Expr.Spread) e).operand = into(((Expr.Spread) e).operand);
        effect();
      }
      case TEMPLATE -> {
        List<Expr> values = ((Expr.Template) e).values;
        for (int i = 0; i < values.size() && state == State.SEARCHING; i++) {
          values.set(i, into(values.get(i)));
          effect();
        }
      }
      case SEQUENCE -> each(((Expr.Sequence) e).items);
      case ARRAY -> each(((Expr.ArrayLit) e).elements);
      case OBJECT -> members(((Expr.ObjectLit) e).properties);
      default -> {
        if (!free && !EffectsAssumingNothing.isIndependent(context, e, value)) {
          effect();
        }
      }
    }
  }

  private void assignment(Expr.Assign assign) {
    if (assign.target instanceof Expr.Ident name) {
      if (assign.op == Op.ASSIGN
          ? !EffectsAssumingNothing.resolvesAlike(context, name)
          : !EffectsAssumingNothing.isIndependent(context, name, value)) {
        effect();
      }
    } else {
      target(assign.target);
      if (assign.op != Op.ASSIGN) {
        effect();
      }
    }
    if (assign.op.isLogical()) {
      effect();
    }
    assign.value = into(assign.value);
    effect();
  }

  /**
   * Searches the object and key of an assignment target. They are evaluated, but the property is
   * not read.
   */
  private void target(Expr target) {
    if (target.kind != Expr.Kind.MEMBER && target.kind != Expr.Kind.INDEX) {
      effect();
      return;
    }
    Expr.Link link = (Expr.Link) target;
    link.head = into(link.head);
    if (link.inOptionalChain) {
      effect();
    }
    if (link instanceof Expr.Index index) {
      index.index = into(index.index);
    }
  }

  private void members(List<Property> members) {
    for (int i = 0; i < members.size() && state == State.SEARCHING; i++) {
      Property member = members.get(i);
      if (member.computed) {
        effect();
      }
      if (member.kind == Property.Kind.VALUE || member.kind == Property.Kind.SPREAD) {
        member.value = OperandContext.asNamedValue(into(requireNonNull(member.value)));
      }
      if (member.kind == Property.Kind.SPREAD) {
        effect();
      }
    }
  }
}
