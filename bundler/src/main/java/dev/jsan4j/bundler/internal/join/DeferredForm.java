package dev.jsan4j.bundler.internal.join;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.edit.Snippets;
import dev.jsan4j.bundler.internal.edit.StrayArguments;
import dev.jsan4j.bundler.internal.edit.VarAssignments;
import dev.jsan4j.bundler.internal.link.ScriptImports;
import dev.jsan4j.resolver.internal.dialect.AmdScripts;
import dev.jsan4j.resolver.internal.model.AmdFile;
import dev.jsan4j.syntax.internal.scope.Hoisting;
import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a script to run only once it is imported. Its statements move into a function that runs
 * once, and its declarations stay outside, where they are still globals. The function is an arrow,
 * so {@code this} and {@code arguments} keep their meaning.
 */
final class DeferredForm extends Walker {
  /**
   * How one script is deferred.
   *
   * @param identity the file's identity, under which an import finds the function that runs it
   * @param shadowed its lexical names that an earlier import sets on the global object. A {@code
   *     let} would hide that value from the start, so these are declared with {@code var}.
   * @param amd set if an AMD loader runs it, and no import
   */
  record Deferral(String identity, SortedSet<String> shadowed, @Nullable AmdFile amd) {
    Deferral(String identity) {
      this(identity, new TreeSet<>(), null);
    }

    Deferral(AmdFile amd) {
      this(amd.toString(), new TreeSet<>(), amd);
    }
  }

  private final Set<Expr.Ident> blockFunctions;
  private final Set<String> variables = new LinkedHashSet<>();
  private final Set<String> lexical = new LinkedHashSet<>();

  private DeferredForm(Program program) {
    blockFunctions =
        Set.copyOf(program.strict ? List.of() : Hoisting.of(program.body).blockFunctions);
  }

  static void apply(Program program, Deferral deferral, Set<String> undeclared) {
    AmdFile amd = deferral.amd();
    if (amd != null) {
      StrayArguments.hide(program);
    }
    DeferredForm form = new DeferredForm(program);
    List<Stmt> inside = new ArrayList<>();
    SloppyForm.assignFunctions(program, inside);
    List<Stmt> outside = new ArrayList<>(VarAssignments.takeOut(program.body, undeclared));
    for (Stmt s : form.stmts(program.body)) {
      form.add(s, inside);
    }
    for (String name : form.lexical) {
      // Until the script runs, the name still means the property of the global object.
      outside.addAll(
          Snippets.statements(
              deferral.shadowed().contains(name)
                  ? "var " + name
                  : "let " + name + " = this." + name));
    }
    for (String name : form.variables) {
      outside.addAll(Snippets.statements("var " + name));
    }
    String runner = "this" + ScriptImports.runnerOf(deferral.identity());
    String directive = program.strict ? "'use strict';" : "";
    String wrapper =
        amd == null
            ? runner + " = () => {" + directive + runner + " = () => {}; $BODY }"
            : "jsanAmd.file("
                + AmdScripts.array(amd.ids())
                + ", function () {"
                + directive
                + "$BODY })";
    outside.addAll(Snippets.around(wrapper, inside));
    program.body = outside;
    program.strict = false;
  }

  /** Adds a top-level statement, with assignments in place of its lexical declarations. */
  private void add(Stmt s, List<Stmt> inside) {
    if (s instanceof Stmt.Variables declaration) {
      for (Declarator declarator : declaration.declarators) {
        Trees.names(declarator.target).forEach(name -> lexical.add(name.name));
        Expr value = declarator.init != null ? declarator.init : Snippets.expression("void 0");
        inside.add(Trees.statement(Trees.assign(declarator.target, value)));
      }
    } else if (s instanceof Stmt.ClassDecl declaration) {
      Expr.Ident name = requireNonNull(declaration.definition.name);
      lexical.add(name.name);
      declaration.definition.keepsName = true;
      inside.add(Trees.statement(Trees.assign(Trees.copy(name), declaration.definition)));
    } else {
      inside.add(s);
    }
  }

  @Override
  protected void function(Expr.Function function) {}

  /**
   * In sloppy mode, a function declared in a block is a global too. It is hoisted to the block's
   * start, so its assignment must move there.
   */
  @Override
  public List<Stmt> stmts(List<Stmt> list) {
    List<Stmt> functions = list.stream().filter(this::isBlockFunction).toList();
    if (!functions.isEmpty()) {
      list.removeAll(functions);
      list.addAll(0, functions);
    }
    return super.stmts(list);
  }

  @Override
  protected Stmt leave(Stmt s) {
    if (!isBlockFunction(s)) {
      return s;
    }
    Expr.Function function = ((Stmt.FunctionDecl) s).function;
    String name = requireNonNull(function.name).name;
    function.name = null;
    variables.add(name);
    return Trees.statement(Trees.assign(new Expr.Ident(Node.NOWHERE, name), function));
  }

  private boolean isBlockFunction(Stmt s) {
    return s instanceof Stmt.FunctionDecl declaration
        && declaration.function.name != null
        && blockFunctions.contains(declaration.function.name);
  }
}
