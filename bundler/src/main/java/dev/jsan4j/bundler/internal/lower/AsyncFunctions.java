package dev.jsan4j.bundler.internal.lower;

import dev.jsan4j.bundler.EcmaVersion;
import dev.jsan4j.syntax.internal.scope.Hoisting;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Moves the body of an async function or async generator into a generator, which a helper runs. The
 * function itself stays in place, and so keeps its name, its length and its home object.
 */
final class AsyncFunctions extends Rewrite {
  private final Set<Expr> derivedConstructors = Nodes.identitySet();
  private Expr.@Nullable Function current;
  private boolean inDerivedConstructor;

  AsyncFunctions(Lowering lowering) {
    super(lowering);
  }

  private boolean isLowered(Expr.Function function) {
    return function.async && (function.generator || lowering.lacks(EcmaVersion.ES2017));
  }

  @Override
  protected void classDef(Expr.ClassDef definition) {
    Expr.Function constructor = ClassMembers.constructorOf(definition);
    if (definition.parent != null && constructor != null) {
      derivedConstructors.add(constructor);
    }
    super.classDef(definition);
  }

  @Override
  protected void function(Expr.Function function) {
    Expr.Function outer = current;
    boolean wasInConstructor = inDerivedConstructor;
    current = function;
    inDerivedConstructor =
        function.arrow ? wasInConstructor : derivedConstructors.contains(function);
    super.function(function);
    if (isLowered(function)) {
      lower(function);
    }
    current = outer;
    inDerivedConstructor = wasInConstructor;
  }

  @Override
  protected Expr leave(Expr e) {
    if (current == null || !isLowered(current)) {
      return e;
    }
    if (e instanceof Expr.Unary unary && unary.op == Op.AWAIT) {
      return current.generator
          ? request(e.pos, "await", unary.operand)
          : new Expr.Yield(e.pos, unary.operand);
    }
    if (e instanceof Expr.Yield pause) {
      Expr value = pause.operand == null ? Nodes.undefined() : pause.operand;
      return request(e.pos, pause.delegates ? "yield*" : "yield", value);
    }
    return e;
  }

  /** An async generator awaits what it returns. */
  @Override
  protected Stmt leave(Stmt s) {
    if (current != null
        && current.async
        && current.generator
        && s instanceof Stmt.Exit exit
        && exit.kind == Stmt.Kind.RETURN
        && exit.value != null) {
      exit.value = request(exit.value.pos, "await", exit.value);
    }
    return s;
  }

  /** An async generator pauses in three ways, so its body tells the helper which one it means. */
  private static Expr request(int pos, String kind, Expr value) {
    return new Expr.Yield(pos, Nodes.array(List.of(Nodes.string(kind), value)));
  }

  private void lower(Expr.Function function) {
    Expr.Function inner = Nodes.function(function.params, function.body);
    inner.generator = true;
    inner.strict = function.strict;
    inner.end = function.end;
    MovedBody moved = new MovedBody(lowering, inner, inDerivedConstructor);
    if (function.arrow) {
      moved.captureArguments();
    }
    Expr args = Nodes.array(List.of());
    // A default that throws must reject the promise, and `arguments` is tied to the parameters.
    if (!function.hasSimpleParams()
        || moved.hasEval
        || (!function.arrow && moved.usesArguments())
        || redeclaresParameter(function)) {
      args = forwardArguments(function);
    } else {
      inner.params.clear();
    }
    Expr receiver = moved.usesThis ? Nodes.atom(Expr.Kind.THIS) : Nodes.atom(Expr.Kind.NULL);
    String helper = function.generator ? "asyncGenerator" : "asyncFunction";
    function.body = moved.outerBody(lowering.helper(helper, receiver, args, inner));
    function.async = false;
    function.generator = false;
  }

  /** In {@code (a) { var a; }} the variable starts with the parameter's value. */
  private static boolean redeclaresParameter(Expr.Function function) {
    Set<String> variables = new HashSet<>();
    Hoisting hoisted = Hoisting.of(function.body);
    hoisted.variables.forEach(name -> variables.add(name.name));
    hoisted.blockFunctions.forEach(name -> variables.add(name.name));
    return function.params.stream()
        .anyMatch(param -> variables.contains(((Expr.Ident) param).name));
  }

  /** Replaces the parameters, and returns an expression for all that the function is given. */
  private Expr forwardArguments(Expr.Function function) {
    List<Expr.Ident> names = MovedBody.placeholders(lowering, function);
    boolean takesMore = names.size() < function.params.size();
    function.params.clear();
    function.params.addAll(names);
    if (!function.arrow) {
      return Nodes.name("arguments");
    }
    Expr listed = Nodes.array(names.stream().map(Trees::copy).toList());
    if (!takesMore) {
      return listed;
    }
    String rest = lowering.fresh("rest");
    function.params.add(new Expr.Spread(Node.NOWHERE, Nodes.name(rest)));
    return Nodes.invoke(listed, "concat", Nodes.name(rest));
  }
}
