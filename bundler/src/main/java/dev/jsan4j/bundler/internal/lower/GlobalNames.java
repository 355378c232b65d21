package dev.jsan4j.bundler.internal.lower;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.syntax.internal.scope.Binder;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Scope;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Keeps the user's variables from hiding the globals that lowered code needs. After {@code import
 * Promise from "bluebird"}, an async function must still give the browser's own promise.
 */
final class GlobalNames extends Walker {
  private final Lowering lowering;
  private final Set<Expr.Ident> references = Nodes.identitySet();

  /** The new names of the variables that hide one, by the body that they are in and their name. */
  private final IdentityHashMap<Scope, Map<String, String>> renamed = new IdentityHashMap<>();

  GlobalNames(Lowering lowering) {
    this.lowering = lowering;
  }

  Expr.Ident reference(String name) {
    Expr.Ident ident = Nodes.name(name);
    references.add(ident);
    return ident;
  }

  /** Binds the program, and renames its variables until each reference reaches its global. */
  void bind(Program program) {
    do {
      Binder.bind(program);
      renamed.clear();
      for (Expr.Ident name : references) {
        if (!name.symbol.isGlobal()) {
          renamed
              .computeIfAbsent(name.symbol.scope.variables, scope -> new HashMap<>())
              .put(name.name, "");
        }
      }
      if (!renamed.isEmpty()) {
        stmts(program.body);
      }
    } while (!renamed.isEmpty());
  }

  private boolean hides(Expr.Ident name) {
    return renamed.getOrDefault(name.symbol.scope.variables, Map.of()).containsKey(name.name)
        && !references.contains(name);
  }

  @Override
  protected void declared(Expr.Ident name) {
    if (hides(name)) {
      // Names are given out in the order of the walk, so that each bake gives the same ones.
      name.name =
          requireNonNull(renamed.get(name.symbol.scope.variables))
              .compute(name.name, (old, given) -> "".equals(given) ? lowering.fresh(old) : given);
    }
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

  /** An exported declaration keeps the name that other modules see. */
  @Override
  public List<Stmt> stmts(List<Stmt> list) {
    for (int i = 0; i < list.size(); i++) {
      if (list.get(i) instanceof Stmt.Export export
          && export.kind == Stmt.Kind.EXPORT_DECLARATION
          && Trees.names(export.declaration).stream().anyMatch(this::hides)) {
        List<Stmt.Alias> names = new ArrayList<>();
        for (Expr.Ident name : Trees.names(export.declaration)) {
          names.add(new Stmt.Alias(new Expr.Str(Node.NOWHERE, name.name), Trees.copy(name)));
        }
        list.set(i, export.declaration);
        list.add(i + 1, new Stmt.ExportNames(Node.NOWHERE, names, null));
      }
    }
    return super.stmts(list);
  }

  @Override
  protected Stmt leave(Stmt s) {
    if (s instanceof Stmt.ExportNames export && export.from == null) {
      export.names.forEach(alias -> declared(alias.local()));
    }
    return s;
  }
}
