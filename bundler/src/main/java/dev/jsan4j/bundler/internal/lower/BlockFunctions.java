package dev.jsan4j.bundler.internal.lower;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a block's async functions and generators in their block once they are plain functions. In
 * sloppy code a plain one is also assigned to a {@code var} outside, unless a {@code let} of its
 * name stands in between.
 */
final class BlockFunctions extends Rewrite {
  BlockFunctions(Lowering lowering) {
    super(lowering);
  }

  @Override
  protected void parts(Stmt s) {
    super.parts(s);
    if (s instanceof Stmt.Block block) {
      enclose(block);
    }
  }

  @Override
  protected void handler(Stmt.Try attempt, Stmt.Block handler) {
    super.handler(attempt, handler);
    enclose(handler);
  }

  @Override
  protected Stmt leave(Stmt s) {
    Stmt names =
        s instanceof Stmt.Switch choice
            ? declarationFor(choice.cases.stream().flatMap(each -> each.body.stream()).toList())
            : null;
    return names == null ? s : Nodes.block(names, s);
  }

  private static void enclose(Stmt.Block block) {
    Stmt names = declarationFor(block.body);
    if (names != null) {
      block.body = Nodes.block(names, new Stmt.Block(block.pos, block.body)).body;
    }
  }

  private static @Nullable Stmt declarationFor(List<Stmt> body) {
    List<Declarator> names = new ArrayList<>(0);
    for (Stmt s : body) {
      if (s instanceof Stmt.FunctionDecl declaration
          && (declaration.function.async || declaration.function.generator)
          && (!declaration.function.strict || declaration.function.useStrict)) {
        names.add(new Declarator(Nodes.name(Trees.names(s).get(0).name), null));
      }
    }
    return names.isEmpty() ? null : new Stmt.Variables(Node.NOWHERE, Stmt.Keyword.LET, names);
  }
}
