package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.scope.Binder;
import dev.jsan4j.syntax.internal.tree.Stmt;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a list from simplified statements, and lets each merge with those before it. */
final class StatementList {
  /** A declared function, and how many statements stand before it. */
  private record Aside(Stmt function, int index) {}

  final FunctionContext place;
  final ImplicitJump tail;

  /** Whether this is the outermost list of a function or program. */
  final boolean outermost;

  final List<Stmt> out;

  /** Declared functions that stand aside, so that the statements around them can merge. */
  private @Nullable List<Aside> functions;

  private boolean unreachable;

  private StatementList(FunctionContext place, ImplicitJump tail, boolean outermost, int size) {
    this.place = place;
    this.tail = tail;
    this.outermost = outermost;
    this.out = new ArrayList<>(size);
  }

  static List<Stmt> of(FunctionContext place, List<Stmt> list, ImplicitJump tail) {
    return new StatementList(place, tail, /* outermost= */ false, list.size()).build(list);
  }

  static List<Stmt> ofBody(FunctionContext place, List<Stmt> list, ImplicitJump tail) {
    return new StatementList(place, tail, /* outermost= */ true, list.size()).build(list);
  }

  private List<Stmt> build(List<Stmt> list) {
    UnusedLocals.sweep(place, list);
    for (int i = 0; i < list.size(); i++) {
      add(list.get(i));
    }
    if (tail != ImplicitJump.NONE) {
      EarlyExits.simplify(this);
    }
    if (outermost) {
      MergedDeclarations.settle(this);
    }
    // A statement alone in a block is likely to become part of an expression.
    if (outermost || out.size() > 1) {
      Parentheses.negateFunctions(out);
    }
    return functions == null ? out : withFunctions(functions);
  }

  /** Puts each function back near its place, where it compresses best. */
  private List<Stmt> withFunctions(List<Aside> asides) {
    List<Stmt> all = new ArrayList<>(out.size() + asides.size());
    int next = 0;
    for (Aside aside : asides) {
      while (next < Math.min(aside.index, out.size())) {
        all.add(out.get(next++));
      }
      all.add(aside.function);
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

  /** Adds the statement, or a first part of it; returns the rest. Chains thus cost no stack. */
  private @Nullable Stmt addHead(Stmt s) {
    if (s.kind == Stmt.Kind.EMPTY
        || (s instanceof Stmt.Variables swept && swept.declarators.isEmpty())) {
      return null;
    }
    if (s.kind == Stmt.Kind.FUNCTION && (outermost || place.strict)) {
      functions = functions == null ? new ArrayList<>() : functions;
      // What follows may merge with the last statement, and would push the function far back.
      boolean before = !out.isEmpty() && !(last() instanceof Stmt.Variables);
      functions.add(new Aside(s, out.size() - (before ? 1 : 0)));
      return null;
    }
    if (unreachable) {
      if (!DeadCode.drop(place, s)) {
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
    Stmt rest = s instanceof Stmt.If branch ? Branches.detachElse(place, branch) : null;
    Temporaries.inline(this, s);
    Stmt merged = MergedDeclarations.absorb(this, s);
    if (merged != null) {
      out.add(MergedExits.merge(this, Sequences.merge(this, merged)));
      unreachable = Blocks.jumps(s);
    }
    return rest;
  }
}
