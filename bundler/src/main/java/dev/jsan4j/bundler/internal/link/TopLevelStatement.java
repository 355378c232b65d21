package dev.jsan4j.bundler.internal.link;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A top-level statement, the smallest thing that tree shaking keeps or drops. The linker also calls
 * it a part of its module.
 */
final class TopLevelStatement {
  final ModuleRecord module;
  Stmt statement;

  /** Its place among its module's parts. */
  final int index;

  /** Whether it runs when its file loads, before any module does. */
  boolean hoisted;

  final List<Binding> uses = new ArrayList<>(2);

  /** The chains of re-exports through which those bindings are imported. */
  final List<ExportResolver.Resolution> routes = new ArrayList<>(0);

  /** The modules that it loads with {@code import()}. */
  final List<ModuleRecord> lazy = new ArrayList<>(0);

  /** The ES modules that it runs with {@code require}, each with the place of a call. */
  final Map<ModuleRecord, Integer> requiredModules = new LinkedHashMap<>(0);

  /** Whether it must stay even if nothing uses what it declares. */
  boolean effect;

  boolean live;

  /** Adds a part to its module. */
  TopLevelStatement(ModuleRecord module, Stmt statement) {
    this.module = module;
    this.statement = statement;
    index = module.parts.size();
    module.parts.add(this);
  }

  /** A statement that declares a generated binding. Set its value with {@link #initialise}. */
  static TopLevelStatement declaring(Binding binding, Stmt.Keyword keyword, int pos) {
    Declarator declarator = new Declarator(binding.module.refer(binding, Node.NOWHERE), null);
    TopLevelStatement part =
        new TopLevelStatement(
            binding.module, new Stmt.Variables(pos, keyword, Trees.list(declarator)));
    binding.parts.add(part);
    binding.lexical = keyword != Stmt.Keyword.VAR;
    return part;
  }

  void initialise(Expr value) {
    ((Stmt.Variables) statement).declarators.get(0).init = value;
  }

  /** An identifier that refers to a binding, which this statement then depends on. */
  Expr.Ident use(Binding binding, int pos) {
    uses.add(binding);
    if (binding.symbol != null && module.innerNames().contains(binding.name)) {
      binding.hiddenIn.add(module);
    }
    return module.refer(binding, pos);
  }

  /** An expression that reads an export. */
  Expr use(ExportResolver.Resolution export, int pos) {
    routes.add(export);
    Expr.Ident name = use(export.binding, pos);
    return export.property == null
        ? name
        : new Expr.Index(name, new Expr.Str(Node.NOWHERE, export.property));
  }
}
