package dev.jsan4j.bundler.internal.link;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/**
 * A walker that may replace an identifier with a property read. A call {@code f()} then becomes
 * {@code (0, group.f)()}, so that {@code this} stays undefined.
 */
abstract class DetachedCallWalker extends Walker {
  private final Set<Expr> wereNames = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Notes that an expression replaces a name, and returns it. */
  final Expr inPlaceOfName(Expr e) {
    if (e.kind != Expr.Kind.IDENT) {
      wereNames.add(e);
    }
    return e;
  }

  /** Call this on leaving each expression. */
  final void detach(Expr e) {
    if ((e.kind == Expr.Kind.CALL || e.kind == Expr.Kind.TAGGED)
        && wereNames.contains(((Expr.Link) e).head)) {
      ((Expr.Link) e).head = Trees.sequence(new Expr.Num(Node.NOWHERE, 0), ((Expr.Link) e).head);
    }
  }
}
