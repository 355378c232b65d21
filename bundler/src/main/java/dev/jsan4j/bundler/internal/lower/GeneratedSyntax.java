package dev.jsan4j.bundler.internal.lower;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.edit.Snippets;
import dev.jsan4j.bundler.internal.edit.VarAssignments;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Writes as ES5 the syntax of ES2015 that joining, linking and lowering add. It covers only the
 * forms that those use, since {@link TargetCheck} refuses such syntax in the user's code.
 */
final class GeneratedSyntax extends Rewrite {
  GeneratedSyntax(Lowering lowering) {
    super(lowering);
  }

  @Override
  protected void parts(Stmt s) {
    if (s instanceof Stmt.Variables variables) {
      variables.keyword = Stmt.Keyword.VAR;
    }
    super.parts(s);
  }

  @Override
  protected Expr leave(Expr e) {
    if (e instanceof Expr.ObjectLit object) {
      object.properties.replaceAll(GeneratedSyntax::longForm);
    } else if (e instanceof Expr.Function function && function.arrow) {
      function.arrow = false;
      return usesThis(function) ? Nodes.invoke(function, "bind", Nodes.atom(Expr.Kind.THIS)) : e;
    }
    return e;
  }

  private static Property longForm(Property property) {
    property.shorthand = false;
    if (property.kind != Property.Kind.METHOD) {
      return property;
    }
    ((Expr.Function) requireNonNull(property.value)).method = false;
    return new Property(property.pos, Property.Kind.VALUE, property.key, property.value);
  }

  private static boolean usesThis(Expr.Function function) {
    boolean[] found = {false};
    new LexicalWalker() {
      @Override
      protected void enter(Expr e) {
        found[0] |= e.kind == Expr.Kind.THIS || Nodes.isDirectEval(e);
      }
    }.within(function);
    return found[0];
  }

  @Override
  protected void function(Expr.Function function) {
    super.function(function);
    int last = function.params.size() - 1;
    if (last >= 0 && function.params.get(last) instanceof Expr.Spread rest) {
      function.params.remove(last);
      Expr others = Snippets.expression("[].slice.call(arguments, " + last + ")");
      function.body.add(0, Nodes.declaration(Stmt.Keyword.VAR, rest.operand, others));
    }
    if (function.generator) {
      function.generator = false;
      function.body = inSteps(function.body);
    }
  }

  /**
   * The generator of a group of modules yields only in statements of its own body. The code between
   * those becomes functions that share its declarations, and each {@code next()} runs one.
   */
  private List<Stmt> inSteps(List<Stmt> statements) {
    List<Stmt> body = new ArrayList<>(VarAssignments.takeOut(statements, Set.of()));
    List<Expr.Function> steps = Trees.list(Nodes.function(List.of(), List.of()));
    for (Stmt s : statements) {
      if (s instanceof Stmt.Expression pause && pause.value.kind == Expr.Kind.YIELD) {
        steps.add(Nodes.function(List.of(), List.of()));
      } else {
        (s.kind == Stmt.Kind.FUNCTION ? body : steps.get(steps.size() - 1).body).add(s);
      }
    }
    body.addAll(
        Snippets.statements(
            "var STEPS = $1; return { next: function () { STEPS.shift()() } }"
                .replace("STEPS", lowering.fresh("steps")),
            Nodes.array(steps)));
    return body;
  }
}
