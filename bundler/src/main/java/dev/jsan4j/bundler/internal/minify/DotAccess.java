package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.bundler.internal.print.Numbers;
import dev.jsan4j.syntax.internal.parse.ReservedWords;
import dev.jsan4j.syntax.internal.tree.Edition;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Property;

/** Writes {@code a["b"]} as {@code a.b}, {@code a["1"]} as {@code a[1]}, and keys likewise. */
final class DotAccess {
  private DotAccess() {}

  static Expr member(FunctionContext context, Expr.Index e) {
    if (!(e.index instanceof Expr.Str key)) {
      return e;
    }
    if (Numbers.isIndex(key.value)) {
      e.index = new Expr.Num(key.pos, Integer.parseInt(key.value));
    }
    if (!ReservedWords.isAsciiName(key.value)
        || (!context.edition.atLeast(Edition.ES5) && ReservedWords.isReserved(key.value))) {
      return e;
    }
    Expr.Member member = new Expr.Member(e.head, key.value);
    member.namePos = key.pos;
    member.optional = e.optional;
    member.inOptionalChain = e.inOptionalChain;
    return member;
  }

  static void key(Property property) {
    // These keys are special unless computed: `__proto__` sets the prototype, `constructor` defines
    // a class's constructor, and a static `prototype` is a syntax error.
    if (property.key instanceof Expr.Str key
        && ReservedWords.isAsciiName(key.value)
        && !key.value.equals("__proto__")
        && !key.value.equals("constructor")
        && !key.value.equals("prototype")) {
      property.computed = false;
    }
  }
}
