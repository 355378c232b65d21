package dev.jsan4j.bundler.internal.link;

import dev.jsan4j.bundler.internal.edit.Snippets;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;

/** Declares the namespace object of a module, once something needs it as a value. */
final class Namespaces {
  private static final String FILL =
      "((to, from) => Object.getOwnPropertyNames(Object(from) === from ? from : {}).forEach(key => key in to || key == 'default' || key == '__esModule'"
          + " || Object.defineProperty(to, key, { enumerable: {}.propertyIsEnumerable.call(from, key), get: () => from[key] })))($1, $2)";

  private Namespaces() {}

  /** Adds the statements that create {@link ModuleRecord#namespace} to the module. */
  static void declare(ModuleRecord module, ExportResolver exports) {
    Binding namespace = ExportResolver.namespace(module);
    TopLevelStatement part = TopLevelStatement.declaring(namespace, Stmt.Keyword.VAR, Node.NOWHERE);
    part.hoisted = true;
    Expr.ObjectLit object = (Expr.ObjectLit) Snippets.expression("{ __proto__: null }");
    for (String name : ExportResolver.names(module)) {
      ExportResolver.Resolution export = exports.find(module, name);
      if (export != null) {
        object.properties.add(getter(name, part.use(export, Node.NOWHERE)));
      }
    }
    boolean open = false;
    for (ModuleRecord source : ExportResolver.starClosure(module)) {
      if (source.exportsObject == null) {
        continue;
      }
      // A CommonJS module's export names are known only once it has run, so they are copied then.
      TopLevelStatement fill =
          new TopLevelStatement(module, new Stmt.Simple(Stmt.Kind.EMPTY, Node.NOWHERE));
      fill.statement =
          Trees.statement(
              Snippets.expression(
                  FILL,
                  fill.use(namespace, Node.NOWHERE),
                  fill.use(source.exportsObject, Node.NOWHERE)));
      namespace.parts.add(fill);
      open = true;
    }
    String tagged = "Object.defineProperty($1, Symbol.toStringTag, { value: 'Module' })";
    part.initialise(Snippets.expression(open ? tagged : "Object.seal(" + tagged + ")", object));
  }

  static Property getter(String name, Expr value) {
    Expr.Function getter = new Expr.Function(Node.NOWHERE);
    getter.method = true;
    getter.strict = true;
    getter.body.add(new Stmt.Exit(Stmt.Kind.RETURN, Node.NOWHERE, value));
    return new Property(
        Node.NOWHERE, Property.Kind.GETTER, new Expr.Str(Node.NOWHERE, name), getter);
  }
}
