package dev.jsan4j.bundler.internal.join;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.edit.Snippets;
import dev.jsan4j.bundler.internal.edit.VarAssignments;
import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Rewrites a sloppy script for joining. Each function declaration becomes an assignment at the
 * file's own start. Otherwise it would be hoisted above the earlier files of the bundle.
 */
final class SloppyForm {
  /**
   * Accessor properties of {@code window}. A function declaration replaces such a property, but an
   * assignment would call its setter, so it is deleted first.
   */
  private static final Set<String> ACCESSORS =
      Set.of(
          "name",
          "status",
          "opener",
          "closed",
          "history",
          "navigator",
          "crypto",
          "caches",
          "localStorage",
          "sessionStorage",
          "indexedDB",
          "frameElement",
          "customElements",
          "speechSynthesis",
          "cookieStore",
          "trustedTypes",
          "orientation");

  private SloppyForm() {}

  /** Tells whether it changed the tree. */
  static boolean apply(Program program, Set<String> undeclared) {
    List<Stmt> start = new ArrayList<>();
    boolean hasFunctions = assignFunctions(program, start);
    if (!undeclared.isEmpty()) {
      start.addAll(VarAssignments.takeOut(program.body, undeclared));
    }
    program.body.addAll(0, start);
    return hasFunctions || !start.isEmpty();
  }

  /**
   * Replaces the top-level function declarations with one {@code var} statement at the start of the
   * script, and tells whether there were any. What must run before it is added to {@code start}.
   */
  static boolean assignFunctions(Program program, List<Stmt> start) {
    List<Declarator> functions = new ArrayList<>();
    List<Stmt> rest = new ArrayList<>(program.body.size());
    for (Stmt s : program.body) {
      if (!(Trees.unlabelled(s) instanceof Stmt.FunctionDecl declaration)) {
        rest.add(s);
        continue;
      }
      Expr.Ident name = requireNonNull(declaration.function.name);
      functions.add(
          new Declarator(name, GlobalFunctions.expression(declaration.function, name, program)));
      if (isAccessor(name.name)) {
        // The property must exist again, or a strict assignment to it would throw.
        String property = "this." + name.name;
        start.addAll(
            Snippets.statements(
                "try { delete " + property + "; " + property + " = null } catch (e) {}"));
      }
    }
    if (!functions.isEmpty()) {
      rest.add(0, new Stmt.Variables(functions.get(0).pos, Stmt.Keyword.VAR, functions));
    }
    program.body = rest;
    return !functions.isEmpty();
  }

  private static boolean isAccessor(String name) {
    return ACCESSORS.contains(name)
        || (name.length() > 4
            && name.startsWith("on")
            && name.chars().allMatch(c -> c >= 'a' && c <= 'z'));
  }
}
