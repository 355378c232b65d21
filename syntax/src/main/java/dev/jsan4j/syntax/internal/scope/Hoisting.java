package dev.jsan4j.syntax.internal.scope;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the declarations that are hoisted out of nested statements to the top of their function.
 */
public final class Hoisting {
  /** The names of all {@code var} declarations, in source order. */
  public final List<Expr.Ident> variables = new ArrayList<>();

  /**
   * The names of plain functions in blocks that no block around them declares again. In sloppy code
   * Annex B gives each a {@code var} as well.
   */
  public final List<Expr.Ident> blockFunctions = new ArrayList<>(0);

  private final List<Stmt> around = new ArrayList<>();

  /**
   * The lexical names of each enclosing statement, outermost first. They are collected only when a
   * function in a block needs them.
   */
  private final List<List<Expr.Ident>> gathered = new ArrayList<>(0);

  /** How often each name stands in {@link #gathered}. */
  private final Map<String, Integer> lexical = new HashMap<>(0);

  private Hoisting() {}

  /** Looks through the statements of a function or program, but into no other function. */
  public static Hoisting of(List<Stmt> body) {
    Hoisting found = new Hoisting();
    found.scan(body);
    return found;
  }

  private void scan(List<Stmt> list) {
    for (int i = 0; i < list.size(); i++) {
      scan(list.get(i));
    }
  }

  private void scan(@Nullable Stmt first) {
    Stmt s = first;
    while (s instanceof Stmt.If branch) {
      scan(branch.yes);
      s = branch.no;
    }
    if (s == null) {
      return;
    }
    switch (s.kind) {
      case VARIABLES -> variables((Stmt.Variables) s);
      case FUNCTION -> function(((Stmt.FunctionDecl) s).function);
      case LABELLED -> scan(((Stmt.Labelled) s).body);
      case WITH -> scan(((Stmt.With) s).body);
      case EXPORT_DECLARATION -> scan(((Stmt.Export) s).declaration);
      case BLOCK, FOR, WHILE, DO_WHILE, FOR_IN, FOR_OF, FOR_AWAIT, SWITCH -> {
        around.add(s);
        within(s);
        leave();
      }
      case TRY -> {
        Stmt.Try attempt = (Stmt.Try) s;
        scan(attempt.block);
        around.add(s);
        scan(attempt.handler);
        leave();
        scan(attempt.finalizer);
      }
      // The loop above has scanned the branches of an `if`.
      case IF -> {}
      case EXPRESSION, CLASS, RETURN, THROW, BREAK, CONTINUE, EMPTY, DEBUGGER -> {}
      case IMPORT, EXPORT_NAMES, EXPORT_ALL, EXPORT_DEFAULT -> {}
    }
  }

  private void within(Stmt s) {
    if (s instanceof Stmt.Block block) {
      scan(block.body);
    } else if (s instanceof Stmt.Loop loop) {
      scan(loop.init);
      scan(loop.body);
    } else if (s instanceof Stmt.ForEach loop) {
      scan(loop.left);
      scan(loop.body);
    } else {
      for (Stmt.Case clause : ((Stmt.Switch) s).cases) {
        scan(clause.body);
      }
    }
  }

  private void variables(Stmt.Variables declaration) {
    if (declaration.keyword != Stmt.Keyword.VAR) {
      return;
    }
    for (int i = 0; i < declaration.declarators.size(); i++) {
      Expr target = declaration.declarators.get(i).target;
      if (target instanceof Expr.Ident name) {
        variables.add(name);
      } else {
        variables.addAll(Trees.names(target));
      }
    }
  }

  private void function(Expr.Function function) {
    Expr.Ident name = function.name;
    if (around.isEmpty() || name == null || function.async || function.generator) {
      return;
    }
    while (gathered.size() < around.size()) {
      List<Expr.Ident> names = lexicalNames(around.get(gathered.size()));
      gathered.add(names);
      count(names, 1);
    }
    if (lexical.getOrDefault(name.name, 0) == 0) {
      blockFunctions.add(name);
    }
  }

  private void leave() {
    if (gathered.size() == around.size()) {
      count(gathered.remove(gathered.size() - 1), -1);
    }
    around.remove(around.size() - 1);
  }

  private void count(List<Expr.Ident> names, int change) {
    for (Expr.Ident name : names) {
      lexical.put(name.name, lexical.getOrDefault(name.name, 0) + change);
    }
  }

  /**
   * The lexical names in a statement's own scope. A {@code var} of such a name cannot be hoisted
   * past it.
   */
  private static List<Expr.Ident> lexicalNames(Stmt s) {
    List<Expr.Ident> names = new ArrayList<>(0);
    if (s instanceof Stmt.Block block) {
      collect(block.body, names);
    } else if (s instanceof Stmt.Loop loop && loop.init != null) {
      collect(List.of(loop.init), names);
    } else if (s instanceof Stmt.ForEach loop) {
      collect(List.of(loop.left), names);
    } else if (s instanceof Stmt.Switch choice) {
      for (Stmt.Case clause : choice.cases) {
        collect(clause.body, names);
      }
    } else if (s instanceof Stmt.Try attempt
        && attempt.param != null
        && attempt.param.kind != Expr.Kind.IDENT) {
      return Trees.names(attempt.param);
    }
    return names;
  }

  // A plain function in an outer block is skipped. It is hoisted itself, so the `var` exists either
  // way.
  private static void collect(List<Stmt> list, List<Expr.Ident> names) {
    for (Stmt s : list) {
      if (s.kind == Stmt.Kind.CLASS
          || (s instanceof Stmt.Variables v && v.keyword != Stmt.Keyword.VAR)
          || (s instanceof Stmt.FunctionDecl f && (f.function.async || f.function.generator))) {
        names.addAll(Trees.names(s));
      }
    }
  }
}
