package dev.jsan4j.bundler.internal.edit;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns a script's {@code var} declarations into assignments, so that the names can be declared
 * elsewhere.
 */
public final class VarAssignments extends Walker {
  /**
   * Creates a non-configurable property of the global object, as {@code var} does. An ES3 engine
   * falls back to a plain assignment.
   */
  private static final String CREATE =
      "try { ({}).hasOwnProperty.call(this, 'NAME') || ({}).constructor.defineProperty(this, 'NAME', { writable: true, enumerable: true }) }"
          + " catch (e) { this.NAME = this.NAME }";

  private final Set<String> names = new LinkedHashSet<>();

  private VarAssignments() {}

  /**
   * Rewrites the statements, and returns new ones that create their variables.
   *
   * @param undeclared names to create as properties at run time. An earlier file tests for them,
   *     and would see a {@code var}, which is hoisted to the bundle's start.
   */
  public static List<Stmt> takeOut(List<Stmt> body, Set<String> undeclared) {
    VarAssignments walker = new VarAssignments();
    walker.stmts(body);
    List<Stmt> created = new ArrayList<>();
    List<Declarator> declared = new ArrayList<>();
    for (String name : walker.names) {
      if (undeclared.contains(name)) {
        created.addAll(Snippets.statements(CREATE.replace("NAME", name)));
      } else {
        declared.add(new Declarator(new Expr.Ident(Node.NOWHERE, name), null));
      }
    }
    if (!declared.isEmpty()) {
      created.add(0, new Stmt.Variables(Node.NOWHERE, Stmt.Keyword.VAR, declared));
    }
    return created;
  }

  @Override
  protected void function(Expr.Function function) {}

  @Override
  protected Stmt leave(Stmt s) {
    if (s instanceof Stmt.Loop loop && isVar(loop.init)) {
      loop.init = assignments((Stmt.Variables) requireNonNull(loop.init));
    } else if (s instanceof Stmt.ForEach loop && isVar(loop.left)) {
      Declarator only = ((Stmt.Variables) loop.left).declarators.get(0);
      // Annex B's `for (var x = 1 in o)` has no form without its `var`.
      if (only.init == null) {
        note(only);
        loop.left = Trees.statement(only.target);
      }
    } else if (isVar(s)) {
      Stmt assignments = assignments((Stmt.Variables) s);
      return assignments != null ? assignments : new Stmt.Simple(Stmt.Kind.EMPTY, s.pos);
    }
    return s;
  }

  private static boolean isVar(@Nullable Stmt s) {
    return s instanceof Stmt.Variables v && v.keyword == Stmt.Keyword.VAR;
  }

  private void note(Declarator declarator) {
    for (Expr.Ident name : Trees.names(declarator.target)) {
      names.add(name.name);
    }
  }

  private @Nullable Stmt assignments(Stmt.Variables declaration) {
    Expr all = null;
    for (Declarator declarator : declaration.declarators) {
      note(declarator);
      if (declarator.init == null) {
        continue;
      }
      Expr one = Trees.assign(declarator.target, declarator.init);
      all = all == null ? one : Trees.sequence(all, one);
    }
    return all == null ? null : Trees.statement(all);
  }
}
