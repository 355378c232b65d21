package dev.jsan4j.bundler.internal.lower;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.EcmaVersion;
import dev.jsan4j.bundler.internal.edit.Snippets;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;

/**
 * Keeps the code that joining and linking add from using built-ins that the target lacks. The
 * user's code gets no polyfills, but a bundle must not need more than its sources do. Generated
 * nodes are those without a position.
 */
final class GeneratedBuiltIns extends Walker {
  private final Lowering lowering;

  GeneratedBuiltIns(Lowering lowering) {
    this.lowering = lowering;
  }

  @Override
  protected Expr leave(Expr e) {
    if (e.pos != Node.NOWHERE) {
      return e;
    }
    if (Trees.isGlobal(e, "globalThis")) {
      return Snippets.expression(
          "typeof $1 == 'object' ? $2 : $3",
          lowering.global("globalThis"),
          lowering.global("globalThis"),
          lowering.global("self"));
    }
    if (e instanceof Expr.Call call && call.head instanceof Expr.Member callee) {
      return call(call, callee);
    }
    if (!lowering.lacks(EcmaVersion.ES2015)) {
      return e;
    }
    if (e instanceof Expr.ObjectLit object && inheritsNothing(object)) {
      object.properties.remove(0);
      Expr bare = Nodes.invoke(lowering.global("Object"), "create", Nodes.atom(Expr.Kind.NULL));
      return object.properties.isEmpty() ? bare : lowering.helper("copy", bare, object);
    }
    return "Symbol.toStringTag".equals(Trees.globalPath(e)) ? lowering.helper("toStringTag") : e;
  }

  private static boolean inheritsNothing(Expr.ObjectLit object) {
    return !object.properties.isEmpty()
        && "__proto__".equals(object.properties.get(0).name())
        && requireNonNull(object.properties.get(0).value).kind == Expr.Kind.NULL;
  }

  private Expr call(Expr.Call call, Expr.Member callee) {
    String path = String.valueOf(Trees.globalPath(callee));
    Expr[] args = call.args.toArray(Expr[]::new);
    if (path.equals("Object.getOwnPropertyDescriptors") && lowering.lacks(EcmaVersion.ES2017)) {
      return lowering.helper("descriptors", args);
    }
    if (!lowering.lacks(EcmaVersion.ES2015)) {
      return call;
    }
    return switch (path) {
      // The registry sets a prototype only to reach its getters, so copies of them serve as well.
      case "Object.assign", "Object.setPrototypeOf" -> lowering.helper("copy", args);
      // A test for Symbol would give two keys on a page that loads a polyfill between two bundles.
      case "Symbol.for" -> lowering.changedTo(args[0]);
      default ->
          callee.name.equals("find") && args.length == 1
              ? lowering.changedTo(
                  new Expr.Index(
                      Nodes.invoke(callee.head, "filter", args), new Expr.Num(Node.NOWHERE, 0)))
              : call;
    };
  }
}
