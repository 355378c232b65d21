package dev.jsan4j.bundler.internal.minify;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Symbol;
import java.util.List;

/** Drops local variables, functions and classes that nothing reads. */
final class UnusedLocals {
  private UnusedLocals() {}

  static boolean isUnused(Symbol symbol) {
    return symbol.reads == 0 && symbol.writes == 0 && EffectsAssumingNothing.isPlain(symbol);
  }

  /**
   * Drops the unused declarations of a list. It goes backwards, since dropping one may remove the
   * last use of an earlier one.
   */
  static void sweep(FunctionContext context, List<Stmt> list) {
    for (int i = list.size() - 1; i >= 0; i--) {
      Stmt s = list.get(i);
      if (s instanceof Stmt.Variables variables) {
        sweep(context, variables);
      } else if (s instanceof Stmt.FunctionDecl f
          && f.function.name != null
          && isUnused(f.function.name.symbol)) {
        list.set(i, drop(f));
      } else if (s instanceof Stmt.ClassDecl c
          && c.definition.name != null
          && isUnused(c.definition.name.symbol)
          && EffectsAssumingNothing.isPure(context, c.definition)) {
        c.definition.name.symbol.declarations--;
        UseCounts.forget(s);
        list.set(i, Blocks.empty());
      }
    }
  }

  /** Drops the unused variables whose values have no effect. */
  static void sweep(FunctionContext context, Stmt.Variables variables) {
    List<Declarator> declarators = variables.declarators;
    int kept = declarators.size();
    for (int i = kept - 1; i >= 0; i--) {
      Declarator declarator = declarators.get(i);
      if (declarator.target instanceof Expr.Ident name
          && isUnused(name.symbol)
          && (declarator.init == null || EffectsAssumingNothing.isPure(context, declarator.init))) {
        name.symbol.declarations--;
        if (declarator.init != null) {
          UseCounts.forget(declarator.init);
        }
      } else {
        declarators.set(--kept, declarator);
      }
    }
    if (kept > 0) {
      declarators.subList(0, kept).clear();
    }
  }

  static Stmt drop(Stmt.FunctionDecl declaration) {
    requireNonNull(declaration.function.name).symbol.declarations--;
    UseCounts.forget(declaration);
    return Blocks.empty();
  }

  /** Drops the name of a function or class expression that does not use it. */
  static void dropOwnName(FunctionContext context, Expr e) {
    Expr.Ident name =
        e instanceof Expr.Function function ? function.name : ((Expr.ClassDef) e).name;
    if (context.keepNames || name == null || !isUnused(name.symbol)) {
      return;
    }
    name.symbol.declarations--;
    if (e instanceof Expr.Function function) {
      function.name = null;
    } else {
      ((Expr.ClassDef) e).name = null;
    }
  }

  /** Whether the assignment stores a value that nothing reads, and cannot throw. */
  static boolean isDeadStore(FunctionContext context, Expr.Assign e) {
    return e.op == Op.ASSIGN
        && e.target instanceof Expr.Ident name
        && name.harmless
        && name.symbol.reads == 0
        && EffectsAssumingNothing.isPlain(name.symbol)
        && name.symbol.kind != Symbol.Kind.CONST
        && name.symbol.kind != Symbol.Kind.OWN_NAME
        && !(context.keepNames && e.value.isAnonymousDefinition());
  }

  static Expr dropStore(Expr.Ident name, Expr.Assign store) {
    name.symbol.writes--;
    return store.value;
  }
}
