package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.scope.Binder;
import dev.jsan4j.syntax.internal.tree.Stmt;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a list from simplified statements, and lets each merge with those before it. */
final class StatementList {
  /** A declared function, and how many statements stand before it. */
  private record HeldFunction(Stmt function, int index) {}

  final FunctionContext context;
  final ImplicitJump tail;

  /** Whether this is the outermost list of a function or program. */
  final boolean outermost;

  final List<Stmt> out;

  /** Function declarations that are held back, so that the statements around them can merge. */
  private @Nullable List<HeldFunction> functions;

  private boolean unreachable;

  private StatementList(FunctionContext context, ImplicitJump tail, boolean outermost, int size) {
    this.context = context;
    this.tail = tail;
    this.outermost = outermost;
    this.out = new ArrayList<>(size);
  }

  static List<Stmt> of(FunctionContext context, List<Stmt> list, ImplicitJump tail) {
    return new StatementList(context, tail, /* outermost= */ false, list.size()).build(list);
  }

  static List<Stmt> ofBody(FunctionContext context, List<Stmt> list, ImplicitJump tail) {
    return new StatementList(context, tail, /* outermost= */ true, list.size()).build(list);
  }

  private List<Stmt> build(List<Stmt> list) {
    UnusedLocals.sweep(context, list);
    for (int i = 0; i < list.size(); i++) {
      add(list.get(i));
    }
    if (tail != ImplicitJump.NONE) {
      EarlyExits.simplify(this);
    }
    if (outermost) {
      MergedDeclarations.settle(this);
    }
    // A block's only statement may yet become an operand, as in `a && f()`, where a leading `!`
    // would be wasted.
    if (outermost || out.size() > 1) {
      Parentheses.negateFunctions(out);
    }
    return functions == null ? out : withFunctions(functions);
  }

  /** Puts each function back near its place, where it compresses best. */
  private List<Stmt> withFunctions(List<HeldFunction> heldFunctions) {
    List<Stmt> all = new ArrayList<>(out.size() + heldFunctions.size());
    int next = 0;
    for (HeldFunction held : heldFunctions) {
      while (next < Math.min(held.index, out.size())) {
        all.add(out.get(next++));
      }
      all.add(held.function);
    }
    all.addAll(out.subList(next, out.size()));
    return all;
  }

  @Nullable Stmt last() {
    return out.isEmpty() ? null : out.get(out.size() - 1);
  }

  void removeLast() {
    out.remove(out.size() - 1);
    unreachable = false;
  }

  void add(Stmt first) {
    for (Stmt s = first; s != null; ) {
      s = addHead(s);
    }
  }

  /**
   * Adds the statement or its first part, and returns the rest, such as an {@code else}. The caller
   * loops, so a long chain of {@code else if}s needs no stack.
   */
  private @Nullable Stmt addHead(Stmt s) {
    if (s.kind == Stmt.Kind.EMPTY
        || (s instanceof Stmt.Variables swept && swept.declarators.isEmpty())) {
      return null;
    }
    if (s.kind == Stmt.Kind.FUNCTION && (outermost || context.strict)) {
      functions = functions == null ? new ArrayList<>() : functions;
      // The function goes before the last statement. Later statements may merge into that one,
      // which would move the function far from its place.
      boolean before = !out.isEmpty() && !(last() instanceof Stmt.Variables);
      functions.add(new HeldFunction(s, out.size() - (before ? 1 : 0)));
      return null;
    }
    if (unreachable) {
      if (!DeadCode.drop(context, s)) {
        out.add(s);
      }
      return null;
    }
    if (s instanceof Stmt.Block block
        && !block.body.isEmpty()
        && !Binder.declaresLexically(block.body)) {
      for (int i = 0; i < block.body.size() - 1; i++) {
        add(block.body.get(i));
      }
      return block.body.get(block.body.size() - 1);
    }
    if (s instanceof Stmt.Block block && block.body.isEmpty()) {
      return null;
    }
    if (s instanceof Stmt.Variables variables) {
      MergedDeclarations.add(this, variables);
      return null;
    }
    Stmt rest = s instanceof Stmt.If branch ? Branches.detachElse(context, branch) : null;
    Temporaries.inline(this, s);
    Stmt merged = MergedDeclarations.absorb(this, s);
    if (merged != null) {
      out.add(MergedExits.merge(this, Sequences.merge(this, merged)));
      unreachable = Blocks.jumps(s);
    }
    return rest;
  }
}
