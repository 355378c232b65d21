package dev.jsan4j.resolver.internal.scope;

import dev.jsan4j.resolver.internal.tree.Expr;
import dev.jsan4j.resolver.internal.tree.Stmt;
import dev.jsan4j.resolver.internal.tree.Trees;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the declarations that rise out of statements to the top of their function. */
public final class Hoisting {
  /** The names of all {@code var} declarations, in source order. */
  public final List<Expr.Ident> variables = new ArrayList<>();

  /**
   * The names of plain functions in blocks that no block around them declares again. In sloppy code
   * Annex B gives each a {@code var} as well.
   */
  public final List<Expr.Ident> blockFunctions = new ArrayList<>(0);

  private final List<Stmt> around = new ArrayList<>();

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
        around.remove(around.size() - 1);
      }
      case TRY -> {
        Stmt.Try attempt = (Stmt.Try) s;
        scan(attempt.block);
        around.add(s);
        scan(attempt.handler);
        around.remove(around.size() - 1);
        scan(attempt.finalizer);
      }
      default -> {}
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
    for (int i = 0; i < around.size() - 1; i++) {
      if (hides(around.get(i), name.name)) {
        return;
      }
    }
    blockFunctions.add(name);
  }

  /** Whether the statement has a scope with a {@code let}, {@code const} or class of this name. */
  private static boolean hides(Stmt s, String name) {
    if (s instanceof Stmt.Block block) {
      return declares(block.body, name);
    }
    if (s instanceof Stmt.Loop loop) {
      return loop.init != null && declares(List.of(loop.init), name);
    }
    if (s instanceof Stmt.ForEach loop) {
      return declares(List.of(loop.left), name);
    }
    if (s instanceof Stmt.Switch choice) {
      return choice.cases.stream().anyMatch(clause -> declares(clause.body, name));
    }
    Expr param = ((Stmt.Try) s).param;
    return param != null && param.kind != Expr.Kind.IDENT && has(Trees.names(param), name);
  }

  // A function in an outer block is passed over: it rises itself, so the `var` exists either way.
  private static boolean declares(List<Stmt> list, String name) {
    for (Stmt s : list) {
      boolean lexical =
          s.kind == Stmt.Kind.CLASS
              || (s instanceof Stmt.Variables v && v.keyword != Stmt.Keyword.VAR)
              || (s instanceof Stmt.FunctionDecl f && (f.function.async || f.function.generator));
      if (lexical && has(Trees.names(s), name)) {
        return true;
      }
    }
    return false;
  }

  private static boolean has(List<Expr.Ident> names, String name) {
    return names.stream().anyMatch(ident -> ident.name.equals(name));
  }
}
