package dev.jsan4j.bundler.internal.minify;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Merges variable declarations, so that {@code var}, {@code let} and {@code const} are written as
 * seldom as possible.
 */
final class MergedDeclarations {
  /** How far back a declaration is searched for the variable that the next statement assigns. */
  private static final int LOOKBACK = 64;

  private MergedDeclarations() {}

  static void add(StatementList list, Stmt.Variables variables) {
    FunctionContext context = list.context;
    boolean var = variables.keyword == Stmt.Keyword.VAR;
    List<Declarator> declarators = variables.declarators;
    if (var && !list.outermost && !hasValue(declarators)) {
      context.bareVars.addAll(declarators);
      return;
    }
    for (int i = 0; i < declarators.size(); i++) {
      Declarator declarator = declarators.get(i);
      if (var && declarator.init == null && isDeclaredElsewhere(declarator)) {
        ((Expr.Ident) declarator.target).symbol.declarations--;
        continue;
      }
      Temporaries.inline(list, declarator);
      Stmt.Variables open =
          list.last() instanceof Stmt.Variables last && last.keyword == variables.keyword
              ? last
              : null;
      Expr alone =
          open == null || i == declarators.size() - 1
              ? withoutDeclaration(declarator, var && open == null)
              : null;
      if (alone != null) {
        list.add(UnusedValues.statement(context, new Stmt.Expression(declarator.pos, alone)));
      } else if (open != null) {
        open.declarators.add(declarator);
      } else {
        list.out.add(
            new Stmt.Variables(
                i == 0 ? variables.pos : declarator.pos,
                variables.keyword,
                Trees.list(declarator)));
      }
    }
  }

  private static boolean hasValue(List<Declarator> declarators) {
    for (int i = 0; i < declarators.size(); i++) {
      if (declarators.get(i).init != null) {
        return true;
      }
    }
    return false;
  }

  private static boolean isDeclaredElsewhere(Declarator declarator) {
    return declarator.target instanceof Expr.Ident name
        && name.symbol.declarations > 1
        && isVariable(name.symbol);
  }

  /** Whether a {@code var} of its name declares this very symbol. */
  private static boolean isVariable(Symbol symbol) {
    return !symbol.exported
        && (symbol.kind == Symbol.Kind.VAR
            || symbol.kind == Symbol.Kind.PARAMETER
            || symbol.kind == Symbol.Kind.FUNCTION);
  }

  private static boolean isRepeat(Declarator declarator) {
    return isDeclaredElsewhere(declarator)
        && declarator.pos != ((Expr.Ident) declarator.target).symbol.pos;
  }

  /**
   * The expression that can replace a declarator whose variable is unused or declared elsewhere, or
   * null if the declarator must stay.
   */
  private static @Nullable Expr withoutDeclaration(Declarator declarator, boolean mayAssign) {
    if (declarator.init == null || !(declarator.target instanceof Expr.Ident name)) {
      return null;
    }
    if (UnusedLocals.isUnused(name.symbol) && declarator.init.kind != Expr.Kind.CLASS) {
      name.symbol.declarations--;
      return declarator.init;
    }
    return mayAssign && isRepeat(declarator)
        ? Trees.assign(asAssigned(name), declarator.init)
        : null;
  }

  private static Expr.Ident asAssigned(Expr.Ident name) {
    name.symbol.declarations--;
    name.symbol.writes++;
    return name;
  }

  /** Merges a statement with a {@code var} before it; returns what is left of the statement. */
  static @Nullable Stmt absorb(StatementList list, Stmt s) {
    Stmt.Variables open =
        list.last() instanceof Stmt.Variables last && last.keyword == Stmt.Keyword.VAR
            ? last
            : null;
    if (s instanceof Stmt.Expression statement) {
      return open == null ? s : takeAssignments(list.context, open, statement, /* any= */ false);
    }
    if (s instanceof Stmt.Loop loop && s.kind == Stmt.Kind.FOR) {
      if (open == null) {
        dropRepeats(loop);
      } else {
        intoLoop(list, open, loop);
      }
    } else if (s instanceof Stmt.ForEach loop
        && loop.left instanceof Stmt.Variables left
        && left.keyword == Stmt.Keyword.VAR) {
      Declarator only = left.declarators.get(0);
      if (only.init == null && isRepeat(only)) {
        loop.left = Trees.statement(asAssigned((Expr.Ident) only.target));
      }
    }
    return s;
  }

  private static void intoLoop(StatementList list, Stmt.Variables open, Stmt.Loop loop) {
    if (loop.init instanceof Stmt.Expression init) {
      loop.init = takeAssignments(list.context, open, init, /* any= */ true);
    }
    if (loop.init instanceof Stmt.Variables init && init.keyword == Stmt.Keyword.VAR) {
      add(list, init);
    } else if (loop.init != null) {
      return;
    }
    loop.init = null;
    if (list.last() instanceof Stmt.Variables last && last.keyword == Stmt.Keyword.VAR) {
      loop.init = last;
      list.removeLast();
    }
  }

  private static void dropRepeats(Stmt.Loop loop) {
    if (!(loop.init instanceof Stmt.Variables init) || init.keyword != Stmt.Keyword.VAR) {
      return;
    }
    for (Declarator declarator : init.declarators) {
      if (declarator.init == null || !isRepeat(declarator)) {
        return;
      }
    }
    // In `for (var i = 0, i = 1;;)` each declarator repeats the other, and dropping both would
    // leave `i` undeclared.
    if (init.declarators.size() > 2
        || (init.declarators.size() == 2
            && Equivalence.expression(
                init.declarators.get(0).target, init.declarators.get(1).target))) {
      return;
    }
    Expr all = null;
    for (Declarator declarator : init.declarators) {
      all =
          Sequences.join(
              all,
              Trees.assign(
                  asAssigned((Expr.Ident) declarator.target), requireNonNull(declarator.init)));
    }
    loop.init = all == null ? null : Trees.statement(all);
  }

  /**
   * Moves a statement's leading assignments into the declaration before it: {@code var a; a = 1}
   * becomes {@code var a = 1}. With {@code any}, the variable may be any {@code var} of the
   * function. Returns the rest of the statement.
   */
  private static @Nullable Stmt takeAssignments(
      FunctionContext context, Stmt.Variables open, Stmt.Expression s, boolean any) {
    while (Sequences.isShort(s.value)
        && Sequences.first(s.value) instanceof Expr.Assign assign
        && assign.op == Op.ASSIGN
        && assign.target instanceof Expr.Ident name
        && name.symbol.scope == context.scope
        && isVariable(name.symbol)
        && !name.parenthesized) {
      int index = indexWithoutValue(open.declarators, name.symbol);
      if (index >= 0) {
        open.declarators.remove(index);
      } else if (any) {
        name.symbol.declarations++;
      } else {
        break;
      }
      name.symbol.writes--;
      open.declarators.add(new Declarator(name, assign.value));
      if (!(s.value instanceof Expr.Sequence sequence)) {
        return null;
      }
      s.value = Sequences.without(sequence, 0);
      s.pos = s.value.pos;
    }
    return s;
  }

  private static int indexWithoutValue(List<Declarator> declarators, Symbol symbol) {
    for (int i = declarators.size() - 1; i >= Math.max(0, declarators.size() - LOOKBACK); i--) {
      if (declarators.get(i).init == null
          && declarators.get(i).target instanceof Expr.Ident name
          && name.symbol == symbol) {
        return i;
      }
    }
    return -1;
  }

  /** Gathers a function's variables without a value in one of its outermost declarations. */
  static void settle(StatementList list) {
    List<Declarator> bareVars = list.context.bareVars;
    Stmt.Variables host = null;
    for (int i = 0; i < list.out.size(); i++) {
      Stmt s = list.out.get(i);
      if ((s instanceof Stmt.Loop loop ? loop.init : s) instanceof Stmt.Variables v
          && v.keyword == Stmt.Keyword.VAR
          && (host == null || (!hasValue(host.declarators) && hasValue(v.declarators)))) {
        host = v;
      }
    }
    int size = 0;
    for (int i = 0; i < list.out.size(); i++) {
      Stmt s = list.out.get(i);
      if (s != host
          && s instanceof Stmt.Variables v
          && v.keyword == Stmt.Keyword.VAR
          && !hasValue(v.declarators)) {
        bareVars.addAll(v.declarators);
      } else {
        list.out.set(size++, s);
      }
    }
    while (list.out.size() > size) {
      list.removeLast();
    }
    if (bareVars.isEmpty()) {
      return;
    }
    List<Declarator> needed = new ArrayList<>();
    for (Declarator declarator : bareVars) {
      Symbol symbol = ((Expr.Ident) declarator.target).symbol;
      if (isDeclaredElsewhere(declarator) || UnusedLocals.isUnused(symbol)) {
        symbol.declarations--;
      } else {
        needed.add(declarator);
      }
    }
    if (host != null) {
      host.declarators.addAll(0, needed);
    } else if (!needed.isEmpty()) {
      list.out.add(0, new Stmt.Variables(needed.get(0).pos, Stmt.Keyword.VAR, needed));
    }
  }
}
