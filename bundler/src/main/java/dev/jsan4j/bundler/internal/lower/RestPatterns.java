package dev.jsan4j.bundler.internal.lower;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Scope;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lowers object rest, and a rest element that is itself a pattern. Such a pattern in a parameter
 * list, a loop's head or a {@code catch} first moves into the body, where it can become {@link
 * PatternSteps}.
 */
final class RestPatterns extends Rewrite {
  private int functionDepth;

  RestPatterns(Lowering lowering) {
    super(lowering);
  }

  private boolean isTooNew(@Nullable Expr pattern, Role role) {
    return new PatternSteps(this, role == Role.DECLARED).isTooNew(pattern);
  }

  @Override
  protected Expr leave(Expr e) {
    if (!(e instanceof Expr.Assign assign && isTooNew(assign.target, Role.ASSIGNED))) {
      return e;
    }
    PatternSteps split = new PatternSteps(this, false);
    Expr.Ident value = split.hold(assign.value);
    split.add(assign.target, value);
    List<Expr> items = new ArrayList<>();
    split.steps.forEach(step -> items.add(Trees.assign(step.target, requireNonNull(step.init))));
    items.add(Trees.copy(value));
    return scoped(new Expr.Sequence(e.pos, items));
  }

  @Override
  protected void parts(Stmt s) {
    if (s instanceof Stmt.ForEach loop) {
      moveHead(loop);
    }
    super.parts(s);
    if (s instanceof Stmt.Variables variables
        && variables.declarators.stream().anyMatch(each -> isTooNew(each.target, Role.DECLARED))) {
      List<Declarator> all = List.copyOf(variables.declarators);
      variables.declarators.clear();
      all.forEach(each -> variables.declarators.addAll(split(each, variables.keyword)));
    }
  }

  private List<Declarator> split(Declarator declarator, Stmt.Keyword keyword) {
    Expr value = declarator.init;
    if (value == null || !isTooNew(declarator.target, Role.DECLARED)) {
      return List.of(declarator);
    }
    PatternSteps split = new PatternSteps(this, true);
    if (functionDepth > 0) {
      split.add(declarator.target, value);
      return split.steps;
    }
    // Outside a function, a temporary among the declarators would be a global or an export.
    List<Expr.Ident> names = Trees.names(declarator.target);
    if (keyword == Stmt.Keyword.VAR) {
      List<Declarator> declared = new ArrayList<>();
      names.forEach(name -> declared.add(new Declarator(Trees.copy(name), null)));
      Expr assignment = leave(Trees.assign(declarator.target, value));
      declared.add(new Declarator(Nodes.object(List.of()), Nodes.array(List.of(assignment))));
      return declared;
    }
    Expr.Ident param = Nodes.name(lowering.fresh("t"));
    split.add(declarator.target, Trees.copy(param));
    Expr.Function arrow = Nodes.arrow(List.of(param), Nodes.array(copies(names)));
    arrow.body.add(0, new Stmt.Variables(declarator.pos, keyword, split.steps));
    return List.of(
        new Declarator(PatternSteps.indexed(copies(names)), scoped(Nodes.call(arrow, value))));
  }

  private static List<Expr.Ident> copies(List<Expr.Ident> names) {
    return names.stream().map(Trees::copy).toList();
  }

  private void moveHead(Stmt.ForEach loop) {
    Stmt head = loop.left;
    Declarator declarator =
        head instanceof Stmt.Variables variables ? variables.declarators.get(0) : null;
    if (declarator != null
        ? !isTooNew(declarator.target, Role.DECLARED)
        : !isTooNew(((Stmt.Expression) head).value, Role.ASSIGNED)) {
      return;
    }
    Expr.Ident item = Nodes.name(lowering.fresh("item"));
    if (declarator != null) {
      declarator.init = Trees.copy(item);
    } else {
      head = Trees.statement(Trees.assign(((Stmt.Expression) head).value, Trees.copy(item)));
    }
    loop.left = Nodes.declaration(Stmt.Keyword.CONST, item, null);
    loop.body = Nodes.block(head, loop.body);
  }

  @Override
  protected void handler(Stmt.Try attempt, Stmt.Block handler) {
    Expr param = attempt.param;
    if (param != null && isTooNew(param, Role.DECLARED)) {
      Expr.Ident error = Nodes.name(lowering.fresh("error"));
      Stmt binding = Nodes.declaration(Stmt.Keyword.LET, param, Trees.copy(error));
      handler.body = Nodes.block(binding, new Stmt.Block(handler.pos, handler.body)).body;
      attempt.param = error;
    }
    super.handler(attempt, handler);
  }

  @Override
  protected void function(Expr.Function function) {
    if (function.params.stream().anyMatch(param -> isTooNew(param, Role.DECLARED))) {
      moveParameters(function);
    }
    functionDepth++;
    super.function(function);
    functionDepth--;
  }

  private void moveParameters(Expr.Function function) {
    List<Expr.Ident> names = new ArrayList<>();
    function.params.forEach(param -> names.addAll(Trees.names(param)));
    // A generator binds its parameters when it is called, but its body waits for the first next().
    if (function.generator || hidesWhatParametersUse(function)) {
      moveBody(function, names);
    }
    List<Declarator> bindings = new ArrayList<>();
    for (int i = 0; i < function.params.size(); i++) {
      Expr param = function.params.get(i);
      if (bindings.isEmpty() && param.kind == Expr.Kind.IDENT) {
        continue;
      }
      Expr.Ident given = Nodes.name(lowering.fresh("argument"));
      if (param instanceof Expr.Spread rest) {
        bindings.add(PatternSteps.binding(rest.operand, given));
        rest.operand = given;
      } else {
        bindings.add(PatternSteps.binding(param, given));
        // A default ends the count that gives the function's length.
        boolean counts = param.kind != Expr.Kind.ASSIGN;
        function.params.set(i, counts ? given : Trees.assign(given, Nodes.undefined()));
      }
    }
    boolean keepsSome = bindings.size() < function.params.size();
    if (keepsSome && !function.strict && !function.arrow && function.hasSimpleParams()) {
      // With plain parameters alone, an assignment to one would show in `arguments`.
      function.params.add(Trees.assign(Nodes.name(lowering.fresh("unused")), Nodes.undefined()));
    }
    function.body.add(0, new Stmt.Variables(Node.NOWHERE, Stmt.Keyword.LET, bindings));
  }

  /** In <code>({a = b, ...c}) => { let b; }</code> the default means a {@code b} outside. */
  private static boolean hidesWhatParametersUse(Expr.Function function) {
    Set<String> used = new HashSet<>();
    new Walker() {
      @Override
      protected void declared(Expr.Ident name) {
        used.add(name.name);
      }

      @Override
      protected Expr assigned(Expr.Ident name) {
        declared(name);
        return name;
      }

      @Override
      protected Expr leave(Expr e) {
        return e instanceof Expr.Ident name ? assigned(name) : e;
      }
    }.expr(Nodes.function(function.params, List.of()));
    Scope body = requireNonNull(function.scope);
    return body.growsByEval || body.symbols.stream().anyMatch(symbol -> used.contains(symbol.name));
  }

  /** Moves the body into a function of its own, which takes the names that the parameters bind. */
  private void moveBody(Expr.Function function, List<Expr.Ident> names) {
    Expr.Function inner = Nodes.function(copies(names), function.body);
    inner.strict = function.strict;
    inner.async = function.async;
    inner.generator = function.generator;
    inner.arrow = !function.generator;
    inner.end = function.end;
    Expr.Call call = new Expr.Call(inner, new ArrayList<>(copies(names)));
    if (inner.arrow) {
      function.body = Trees.list(Nodes.returning(function.async ? Nodes.awaited(call) : call));
      return;
    }
    MovedBody moved = new MovedBody(lowering, inner, false);
    moved.captureArguments();
    Nodes.callOn(call, inner, Nodes.atom(Expr.Kind.THIS));
    function.body = moved.outerBody(call);
    function.async = false;
    function.generator = false;
  }
}
