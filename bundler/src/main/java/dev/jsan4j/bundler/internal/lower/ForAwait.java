package dev.jsan4j.bundler.internal.lower;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.IdentityHashMap;
import java.util.List;

/** Writes {@code for await} as a {@code while} loop that closes its iterator if it ends early. */
final class ForAwait extends Rewrite {
  /** For each lowered loop, the block that holds the {@code while} and takes its labels. */
  private final IdentityHashMap<Stmt, Stmt.Block> loops = new IdentityHashMap<>();

  ForAwait(Lowering lowering) {
    super(lowering);
  }

  @Override
  protected Stmt leave(Stmt s) {
    if (s instanceof Stmt.Labelled labelled && loops.containsKey(labelled.body)) {
      Stmt lowered = labelled.body;
      List<Stmt> holder = requireNonNull(loops.get(lowered)).body;
      labelled.body = holder.set(0, labelled);
      return lowered;
    }
    return s.kind == Stmt.Kind.FOR_AWAIT ? lower((Stmt.ForEach) s) : s;
  }

  private Stmt lower(Stmt.ForEach loop) {
    String cursor = lowering.fresh("cursor");
    Expr value = new Expr.Member(Nodes.name(cursor), "value");
    if (loop.left instanceof Stmt.Expression left) {
      left.value = Trees.assign(left.value, value);
    } else {
      ((Stmt.Variables) loop.left).declarators.get(0).init = value;
    }
    Stmt.Loop repeat = new Stmt.Loop(Stmt.Kind.WHILE, loop.pos, Nodes.block(loop.left, loop.body));
    repeat.test = Nodes.invoke(Nodes.name(cursor), "accept", awaited(cursor, "next"));

    // An error of the body wins over any that closing the iterator gives.
    Stmt.Try quietly = new Stmt.Try(Node.NOWHERE, Nodes.block(close(cursor)));
    quietly.param = Nodes.name(lowering.fresh("ignored"));
    quietly.handler = Nodes.block();
    String error = lowering.fresh("error");
    Stmt.Try attempt = new Stmt.Try(Node.NOWHERE, Nodes.block(repeat));
    attempt.param = Nodes.name(error);
    attempt.handler =
        Nodes.block(quietly, new Stmt.Exit(Stmt.Kind.THROW, Node.NOWHERE, Nodes.name(error)));
    attempt.finalizer = Nodes.block(close(cursor));
    Stmt start =
        Nodes.declaration(
            Stmt.Keyword.LET, Nodes.name(cursor), lowering.helper("asyncCursor", loop.subject));
    Stmt lowered = Nodes.block(start, attempt);
    lowered.pos = loop.pos;
    loops.put(lowered, attempt.block);
    return lowered;
  }

  private static Expr awaited(String cursor, String method) {
    return Nodes.awaited(Nodes.invoke(Nodes.name(cursor), method));
  }

  private static Stmt close(String cursor) {
    return Trees.statement(
        new Expr.Binary(
            Nodes.invoke(Nodes.name(cursor), "mustClose"),
            Op.AND,
            Nodes.invoke(Nodes.name(cursor), "closed", awaited(cursor, "close"))));
  }
}
