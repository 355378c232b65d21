package dev.jsan4j.bundler.internal.lower;

import dev.jsan4j.bundler.EcmaVersion;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes {@code a?.b.c} as {@code (t = a) == null ? void 0 : t.b.c}. For a target that has {@code
 * ?.} it takes only the chains with a private name, which is about to become a call.
 */
final class OptionalChains extends Rewrite {
  /** Links that are lowered together with the expression around them. */
  private final Set<Expr> inner = Nodes.identitySet();

  private int withDepth;

  OptionalChains(Lowering lowering) {
    super(lowering);
  }

  private static boolean isChain(Expr e) {
    return e instanceof Expr.Link link && link.inOptionalChain;
  }

  /** The chain whose receiver a call needs, as in {@code (a?.b)()}, or which is deleted. */
  private static Expr.@Nullable Link chainUnder(Expr e) {
    Expr operand =
        e instanceof Expr.Unary unary && unary.op == Op.DELETE
            ? unary.operand
            : Nodes.isCall(e) && !isChain(e) && Nodes.isAccess(((Expr.Link) e).head)
                ? ((Expr.Link) e).head
                : null;
    return operand != null && isChain(operand) ? (Expr.Link) operand : null;
  }

  @Override
  protected void enter(Expr e) {
    Expr chain = isChain(e) ? ((Expr.Link) e).head : chainUnder(e);
    if (chain != null && isChain(chain)) {
      inner.add(chain);
    }
  }

  @Override
  protected void parts(Stmt s) {
    int step = s.kind == Stmt.Kind.WITH ? 1 : 0;
    withDepth += step;
    super.parts(s);
    withDepth -= step;
  }

  @Override
  protected Expr leave(Expr e) {
    Expr.Link last = isChain(e) ? (Expr.Link) e : chainUnder(e);
    if (last == null || inner.remove(e)) {
      return e;
    }
    Deque<Expr.Link> links = new ArrayDeque<>();
    for (Expr link = last; isChain(link); link = ((Expr.Link) link).head) {
      links.push((Expr.Link) link);
    }
    if (!lowering.lacks(EcmaVersion.ES2020)
        && links.stream().noneMatch(Nodes::isPrivateAccess)
        && !Nodes.isPrivateAccess(links.element().head)) {
      return e;
    }
    Expr skips = null;
    for (Expr.Link link : links) {
      if (link.optional) {
        Expr test = new Expr.Binary(cut(link), Op.EQ, Nodes.atom(Expr.Kind.NULL));
        skips = skips == null ? test : new Expr.Binary(skips, Op.OR, test);
      }
      link.optional = false;
      link.inOptionalChain = false;
    }
    return skips == null ? e : scoped(guard(e, skips, last));
  }

  private Expr guard(Expr e, Expr skips, Expr.Link last) {
    if (e == last || e.kind == Expr.Kind.UNARY) {
      Expr skipped = e == last ? Nodes.undefined() : Nodes.atom(Expr.Kind.TRUE);
      return new Expr.Conditional(e.pos, skips, skipped, e);
    }
    Expr receiver = receiverOf(last);
    Expr method = new Expr.Conditional(e.pos, skips, Nodes.undefined(), last);
    ((Expr.Link) e).head = lowering.helper("boundTo", method, receiver);
    return e;
  }

  /** Returns what comes before a {@code ?.}, and makes the link go on from that value. */
  private Expr cut(Expr.Link link) {
    if (withDepth > 0
        && link.kind == Expr.Kind.CALL
        && link.head instanceof Expr.Ident callee
        && !callee.name.equals("eval")) {
      // Only a call by name gets the object of a `with` as its receiver.
      return Trees.copy(callee);
    }
    Expr receiver =
        link.kind == Expr.Kind.CALL && Nodes.isAccess(link.head)
            ? receiverOf((Expr.Link) link.head)
            : null;
    Captured value = capture(link.head);
    link.head = value.again().get();
    if (receiver != null) {
      Nodes.callOn(link, link.head, receiver);
    }
    return value.first();
  }

  private Expr receiverOf(Expr.Link access) {
    Captured object = capture(access.head);
    access.head = object.first();
    return object.again().get();
  }
}
