package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Drops a {@code return}, {@code continue} or {@code break} that does what reaching the end of the
 * list would do: {@code if (a) return; b();} becomes {@code a || b()}.
 */
final class EarlyExits {
  private EarlyExits() {}

  /** Drops the value of a {@code return} that gives {@code undefined}. */
  static Stmt withoutUndefined(FunctionContext context, Stmt.Exit exit, ImplicitJump tail) {
    Expr value = exit.value;
    if (exit.kind != Stmt.Kind.RETURN || value == null || context.returnAwaits) {
      return exit;
    }
    if (StaticValues.isUndefined(value)) {
      exit.value = null;
    } else if (tail == ImplicitJump.RETURN
        && StaticValues.type(value) == StaticValues.Type.UNDEFINED) {
      return UnusedValues.statement(context, new Stmt.Expression(exit.pos, value));
    }
    return exit;
  }

  static void simplify(StatementList list) {
    Stmt last = list.last();
    if (last != null && list.tail.is(last)) {
      list.removeLast();
    }
    List<Stmt> out = list.out;
    int allowance = list.context.nesting.allowance();
    for (int i = out.size() - 1; i >= 0 && allowance > 0; i = Math.min(i, out.size()) - 1) {
      Stmt s = out.get(i);
      if (s instanceof Stmt.If branch && branch.no == null && endsInTail(list, branch.yes)) {
        nest(list, i, branch);
        allowance--;
      } else if (!canMoveIntoBlock(list, s)) {
        break;
      }
    }
    if (list.tail == ImplicitJump.RETURN) {
      returnLast(list);
    }
  }

  private static boolean endsInTail(StatementList list, Stmt s) {
    return list.tail.is(
        s instanceof Stmt.Block block && !block.body.isEmpty()
            ? block.body.get(block.body.size() - 1)
            : s);
  }

  private static boolean canMoveIntoBlock(StatementList list, Stmt s) {
    if (s.kind != Stmt.Kind.CLASS
        && !(s instanceof Stmt.Variables v && v.keyword != Stmt.Keyword.VAR)) {
      return s.kind != Stmt.Kind.FUNCTION;
    }
    for (Expr.Ident name : Trees.names(s)) {
      Symbol symbol = name.symbol;
      // Other clauses of a switch, and function declarations, stay outside the new block, and could
      // no longer see the name.
      if (!symbol.isPrivate()
          || symbol.usedEarly
          || list.tail == ImplicitJump.BREAK
          || (symbol.captured && symbol.scope.declaresFunction)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Moves all statements after an {@code if} into its {@code else}, so that its branch needs no
   * jump.
   */
  private static void nest(StatementList list, int index, Stmt.If branch) {
    List<Stmt> rest = new ArrayList<>(list.out.subList(index + 1, list.out.size()));
    while (list.out.size() > index) {
      list.removeLast();
    }
    if (branch.yes instanceof Stmt.Block block) {
      block.body = StatementList.of(list.context, block.body, list.tail);
      branch.yes = Blocks.unwrap(block);
    } else {
      branch.yes = Blocks.empty();
    }
    branch.no = Blocks.of(rest);
    list.add(Branches.simplify(list.context, branch));
  }

  /**
   * If a function ends in two {@code if (a) return b}, appends {@code return void 0}, so that all
   * three merge into one conditional.
   */
  private static void returnLast(StatementList list) {
    int size = list.out.size();
    if (size < 2 || list.context.returnAwaits) {
      return;
    }
    Stmt.Exit early = onlyReturn(list.out.get(size - 2));
    Stmt.Exit late = onlyReturn(list.out.get(size - 1));
    if (early != null && late != null) {
      list.add(new Stmt.Exit(Stmt.Kind.RETURN, late.pos, Trees.undefined(late.pos)));
    }
  }

  private static Stmt.@Nullable Exit onlyReturn(Stmt s) {
    return s instanceof Stmt.If branch
            && branch.no == null
            && branch.yes instanceof Stmt.Exit exit
            && exit.kind == Stmt.Kind.RETURN
            && exit.value != null
        ? exit
        : null;
  }
}
