package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.scope.Binder;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Stmt;
import java.util.List;

/** Adds and removes the braces of blocks, and tells how a block ends. */
final class Blocks {
  private Blocks() {}

  static Stmt empty() {
    return new Stmt.Simple(Stmt.Kind.EMPTY, Node.NOWHERE);
  }

  /** Takes off braces that a branch or a loop's body does not need. */
  static Stmt unwrap(Stmt.Block block) {
    if (block.body.size() > 1 || Binder.declaresLexically(block.body)) {
      return block;
    }
    return block.body.isEmpty() ? empty() : block.body.get(0);
  }

  /** The statements as a single one. */
  static Stmt of(List<Stmt> list) {
    return unwrap(new Stmt.Block(list.isEmpty() ? Node.NOWHERE : list.get(0).pos, list));
  }

  /** The statement that ends a statement, under any braces. */
  static Stmt last(Stmt s) {
    Stmt last = s;
    while (last instanceof Stmt.Block block && !block.body.isEmpty()) {
      last = block.body.get(block.body.size() - 1);
    }
    return last;
  }

  /**
   * Whether the statement ends in {@code return}, {@code throw}, {@code break} or {@code continue}.
   */
  static boolean jumps(Stmt s) {
    Stmt last = last(s);
    return last instanceof Stmt.Exit || last instanceof Stmt.Jump;
  }
}
