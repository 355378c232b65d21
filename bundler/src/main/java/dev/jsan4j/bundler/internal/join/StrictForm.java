package dev.jsan4j.bundler.internal.join;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.edit.Snippets;
import dev.jsan4j.bundler.internal.edit.StrayArguments;
import dev.jsan4j.bundler.internal.edit.VarAssignments;
import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Rewrites a strict script to stand in a sloppy bundle. Its statements move into strict functions,
 * and its declarations stay outside them, where they are still globals.
 */
final class StrictForm {
  private final List<Stmt> outside = new ArrayList<>();
  private List<Stmt> inside = new ArrayList<>();

  private StrictForm() {}

  static void apply(Program program, Set<String> undeclared) {
    StrayArguments.hide(program);
    StrictForm form = new StrictForm();
    SloppyForm.assignFunctions(program, form.outside);
    form.outside.addAll(VarAssignments.takeOut(program.body, undeclared));
    for (Stmt s : program.body) {
      form.add(s);
    }
    form.close();
    program.body = form.outside;
    program.strict = false;
  }

  private void add(Stmt s) {
    if (s instanceof Stmt.Variables lexical) {
      for (Declarator declarator : lexical.declarators) {
        close();
        declare(lexical.keyword, declarator);
      }
    } else if (s.kind == Stmt.Kind.CLASS) {
      // All parts of a class are strict wherever it stands.
      close();
      outside.add(s);
    } else if (s.kind != Stmt.Kind.EMPTY) {
      inside.add(s);
    }
  }

  private void declare(Stmt.Keyword keyword, Declarator declarator) {
    Expr init = declarator.init;
    List<Declarator> declared = Trees.list(declarator);
    if (init != null && declarator.target instanceof Expr.Ident name) {
      if (!isConstant(init)) {
        declarator.init =
            strictly(
                Snippets.statements(
                    "return $1",
                    init.isAnonymousDefinition() ? Snippets.named(name.name, init) : init));
      }
    } else if (init != null && keyword == Stmt.Keyword.LET) {
      declared.clear();
      for (Expr.Ident name : Trees.names(declarator.target)) {
        declared.add(new Declarator(Trees.copy(name), null));
      }
      inside.add(Trees.statement(Trees.assign(declarator.target, init)));
    } else if (init != null) {
      List<Stmt> body =
          Trees.list(new Stmt.Variables(declarator.pos, keyword, Trees.list(declarator)));
      body.addAll(Snippets.statements("return $1", namesOf(declarator.target)));
      declared = Trees.list(new Declarator(namesOf(declarator.target), strictly(body)));
    }
    if (!declared.isEmpty()) {
      outside.add(new Stmt.Variables(declarator.pos, keyword, declared));
    }
  }

  private static Expr namesOf(Expr pattern) {
    List<Expr> names = new ArrayList<>();
    for (Expr.Ident name : Trees.names(pattern)) {
      names.add(Trees.copy(name));
    }
    return new Expr.ArrayLit(Node.NOWHERE, names);
  }

  /** Whether strict mode cannot change what it does. */
  private static boolean isConstant(Expr e) {
    return switch (e.kind) {
      case NUMBER, BIGINT, STRING, REGEX, NULL, TRUE, FALSE, IDENT, CLASS -> true;
      case ARRAY -> ((Expr.ArrayLit) e).elements.stream().allMatch(StrictForm::isConstant);
      case OBJECT ->
          ((Expr.ObjectLit) e)
              .properties.stream()
                  .allMatch(p -> !p.computed && isConstant(requireNonNull(p.value)));
      default -> false;
    };
  }

  private void close() {
    if (!inside.isEmpty()) {
      outside.add(Trees.statement(strictly(inside)));
    }
    inside = new ArrayList<>();
  }

  private static Expr strictly(List<Stmt> body) {
    return ((Stmt.Expression)
            Snippets.around("(function () { 'use strict'; $BODY }).call(this)", body).get(0))
        .value;
  }
}
