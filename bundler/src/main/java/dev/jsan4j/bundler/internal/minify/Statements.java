package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks statements in an order in which {@link Initialization} can follow what has run. */
final class Statements {
  /** What a list of statements is. */
  private enum Extent {
    BODY,
    BLOCK,
    CLAUSE
  }

  private final Simplifier walk;
  private final Initialization initialization;
  private final Labels labels = new Labels();

  Statements(Simplifier walk, Initialization initialization) {
    this.walk = walk;
    this.initialization = initialization;
  }

  /** Simplifies the statements of a function or program. */
  List<Stmt> body(List<Stmt> body, ImplicitJump tail) {
    int directives = 0;
    while (directives < body.size()
        && body.get(directives) instanceof Stmt.Expression s
        && s.value.kind == Expr.Kind.STRING
        && !s.value.parenthesized) {
      directives++;
    }
    int outerLabels = labels.enterFunction();
    List<Stmt> rest =
        directives == 0 ? body : new ArrayList<>(body.subList(directives, body.size()));
    visit(rest, tail, Extent.BODY);
    List<Stmt> result = StatementList.ofBody(walk.context, rest, tail);
    labels.leaveFunction(outerLabels);
    if (directives > 0) {
      result.addAll(0, body.subList(0, directives));
    }
    return result;
  }

  private List<Stmt> list(List<Stmt> list, ImplicitJump tail) {
    visit(list, tail, Extent.BLOCK);
    return StatementList.of(walk.context, list, tail);
  }

  private Stmt substatement(Stmt s, ImplicitJump tail) {
    Stmt.Block block =
        s instanceof Stmt.Block braced ? braced : new Stmt.Block(s.pos, Trees.list(s));
    block.body = list(block.body, tail);
    return Blocks.unwrap(block);
  }

  /** Simplifies each statement on its own. A clause of a {@code switch} is not a whole scope. */
  private void visit(List<Stmt> list, ImplicitJump tail, Extent extent) {
    List<Expr.Function> queue = null;
    int last = -1;
    for (int i = 0; i < list.size(); i++) {
      Stmt s = list.get(i);
      if (Trees.unlabelled(s instanceof Stmt.Export export ? export.declaration : s)
          instanceof Stmt.FunctionDecl f) {
        queue = queue == null ? new ArrayList<>() : queue;
        if (extent != Extent.CLAUSE) {
          initialization.declare(f.function, queue);
          walk.singleUses.offer(f.function);
        } else {
          queue.add(f.function);
        }
      }
      // In a sloppy block, reaching a function's declaration assigns it to a `var`.
      boolean idle =
          s.kind == Stmt.Kind.EMPTY
              || (s.kind == Stmt.Kind.FUNCTION && (extent == Extent.BODY || walk.context.strict));
      last = idle ? last : i;
    }
    walk.context.nesting.enter();
    int mark = initialization.mark();
    drain(queue);
    for (int i = 0; i < list.size(); i++) {
      list.set(i, statement(list.get(i), i == last ? tail : ImplicitJump.NONE, queue));
      drain(queue);
    }
    initialization.reset(mark);
    walk.context.nesting.leave();
    for (int i = 0; queue != null && i < list.size(); i++) {
      if (list.get(i) instanceof Stmt.FunctionDecl moved && moved.function.name == null) {
        list.set(i, Blocks.empty());
      } else if (list.get(i) instanceof Stmt.FunctionDecl f && initialization.claim(f.function)) {
        list.set(i, UnusedLocals.drop(f));
      }
    }
  }

  private void drain(@Nullable List<Expr.Function> queue) {
    while (queue != null && !queue.isEmpty()) {
      walk.function(queue.remove(queue.size() - 1));
    }
  }

  private Stmt statement(Stmt s, ImplicitJump tail, @Nullable List<Expr.Function> queue) {
    switch (s.kind) {
      case EXPRESSION -> {
        Stmt.Expression statement = (Stmt.Expression) s;
        statement.value = walk.expr(statement.value);
        return UnusedValues.statement(walk.context, statement);
      }
      case VARIABLES -> variables((Stmt.Variables) s, queue);
      case RETURN, THROW -> {
        Stmt.Exit exit = (Stmt.Exit) s;
        exit.value = exit.value == null ? null : walk.expr(exit.value);
        return EarlyExits.withoutUndefined(walk.context, exit, tail);
      }
      case IF -> {
        return ifChain((Stmt.If) s, tail);
      }
      case BLOCK -> ((Stmt.Block) s).body = list(((Stmt.Block) s).body, tail);
      case CLASS -> {
        Expr.ClassDef definition = ((Stmt.ClassDecl) s).definition;
        walk.classDef(definition);
        drain(queue);
        if (definition.name != null) {
          initialization.reached(definition.name);
        }
      }
      case FOR, WHILE, DO_WHILE -> {
        return loop((Stmt.Loop) s);
      }
      case FOR_IN, FOR_OF, FOR_AWAIT -> forEach((Stmt.ForEach) s);
      case BREAK, CONTINUE -> labels.use((Stmt.Jump) s);
      case SWITCH -> choice((Stmt.Switch) s);
      case TRY -> {
        return attempt((Stmt.Try) s, tail);
      }
      case LABELLED -> {
        return labelled((Stmt.Labelled) s, tail);
      }
      case WITH -> {
        Stmt.With with = (Stmt.With) s;
        with.object = walk.expr(with.object);
        with.body = substatement(with.body, ImplicitJump.NONE);
      }
      case EXPORT_DECLARATION, EXPORT_DEFAULT -> {
        Stmt declaration = ((Stmt.Export) s).declaration;
        if (declaration instanceof Stmt.Expression e) {
          e.value = OperandContext.asNamedValue(walk.expr(e.value));
        } else {
          statement(declaration, ImplicitJump.NONE, queue);
        }
      }
      // visit() queues a declared function, and drain() simplifies it.
      case FUNCTION -> {}
      case EMPTY, DEBUGGER, IMPORT, EXPORT_NAMES, EXPORT_ALL -> {}
    }
    return s;
  }

  private void variables(Stmt.Variables variables, @Nullable List<Expr.Function> queue) {
    boolean var = variables.keyword == Stmt.Keyword.VAR;
    for (int i = 0; i < variables.declarators.size(); i++) {
      Declarator declarator = variables.declarators.get(i);
      if (declarator.init != null) {
        declarator.init = OperandContext.asNamedValue(walk.expr(declarator.init));
      }
      walk.declaration(declarator.target);
      // A function that the initialiser refers to may run before the variable has its value, so it
      // is simplified first.
      drain(queue);
      // A `var` in a loop is assigned on each iteration, so it counts as initialised there only if
      // its value is a constant.
      if (ConstantLocals.note(declarator)
          || !var
          || (declarator.init != null && walk.context.loops == 0)) {
        initialization.reached(declarator.target);
        walk.singleUses.offer(declarator);
      }
    }
    DeclarationKeywords.shorten(walk.context, variables);
  }

  private Stmt ifChain(Stmt.If first, ImplicitJump tail) {
    List<Stmt.If> chain = new ArrayList<>(2);
    Stmt last = first;
    while (last instanceof Stmt.If branch) {
      chain.add(branch);
      branch.test = walk.expr(branch.test);
      branch.yes = substatement(branch.yes, tail);
      last = branch.no;
    }
    Stmt result = last == null ? null : substatement(last, tail);
    int i = chain.size();
    do {
      Stmt.If branch = chain.get(--i);
      branch.no = result;
      result = Branches.simplify(walk.context, branch);
    } while (i > 0);
    return result;
  }

  private Stmt loop(Stmt.Loop loop) {
    int mark = initialization.mark();
    if (loop.init != null) {
      Stmt init = statement(loop.init, ImplicitJump.NONE, null);
      loop.init = init.kind == Stmt.Kind.EMPTY ? null : init;
    }
    walk.context.loops++;
    loop.test = loop.test == null ? null : walk.expr(loop.test);
    loop.update =
        loop.update == null ? null : UnusedValues.simplify(walk.context, walk.expr(loop.update));
    loop.body = substatement(loop.body, ImplicitJump.CONTINUE);
    walk.context.loops--;
    initialization.reset(mark);
    return Loops.simplify(walk.context, loop);
  }

  private void forEach(Stmt.ForEach loop) {
    int mark = initialization.mark();
    loop.subject = walk.expr(loop.subject);
    walk.context.loops++;
    if (loop.left instanceof Stmt.Variables variables) {
      Declarator only = variables.declarators.get(0);
      walk.declaration(only.target);
      only.init = only.init == null ? null : OperandContext.asNamedValue(walk.expr(only.init));
      if (variables.keyword != Stmt.Keyword.VAR) {
        initialization.reached(only.target);
      }
      DeclarationKeywords.shorten(walk.context, variables);
    } else {
      ((Stmt.Expression) loop.left).value = walk.target(((Stmt.Expression) loop.left).value);
    }
    loop.body = substatement(loop.body, ImplicitJump.CONTINUE);
    walk.context.loops--;
    initialization.reset(mark);
  }

  private void choice(Stmt.Switch choice) {
    choice.subject = walk.expr(choice.subject);
    for (int i = 0; i < choice.cases.size(); i++) {
      Stmt.Case clause = choice.cases.get(i);
      clause.test = clause.test == null ? null : walk.expr(clause.test);
      ImplicitJump tail = i == choice.cases.size() - 1 ? ImplicitJump.BREAK : ImplicitJump.NONE;
      visit(clause.body, tail, Extent.CLAUSE);
      clause.body = StatementList.of(walk.context, clause.body, tail);
    }
    Switches.simplify(choice);
  }

  private Stmt attempt(Stmt.Try attempt, ImplicitJump tail) {
    attempt.block.body = list(attempt.block.body, tail);
    if (attempt.handler != null) {
      int mark = initialization.mark();
      if (attempt.param != null) {
        walk.declaration(attempt.param);
        initialization.reached(attempt.param);
      }
      attempt.handler.body = list(attempt.handler.body, tail);
      initialization.reset(mark);
    }
    // A jump in `finally` cancels a pending throw or return, so it is never redundant.
    if (attempt.finalizer != null) {
      attempt.finalizer.body = list(attempt.finalizer.body, ImplicitJump.NONE);
    }
    return DeadCode.inTry(walk.context, attempt);
  }

  private Stmt labelled(Stmt.Labelled labelled, ImplicitJump tail) {
    Stmt inner = Trees.unlabelled(labelled);
    if (inner.kind == Stmt.Kind.FUNCTION) {
      return inner;
    }
    labels.open(labelled);
    // A `continue` needs the label directly on its loop, so nothing may move in between.
    boolean loop = inner instanceof Stmt.Loop || inner instanceof Stmt.ForEach;
    labelled.body =
        loop
            ? statement(labelled.body, ImplicitJump.NONE, null)
            : substatement(labelled.body, tail);
    return labels.close(labelled);
  }
}
