package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Joins constant text in sums and templates. */
final class Concatenation {
  /** Each join copies both strings, so without a bound a long sum would take quadratic time. */
  private static final int LONGEST = 4096;

  private Concatenation() {}

  static Expr sum(Expr.Binary e) {
    String right = text(e.right);
    if (right == null) {
      return e.right instanceof Expr.Binary inner && inner.op == Op.ADD
          ? withoutBrackets(e, inner)
          : e;
    }
    String left = text(e.head);
    if (left != null) {
      boolean strings = e.head.kind == Expr.Kind.STRING || e.right.kind == Expr.Kind.STRING;
      return strings && left.length() < LONGEST ? new Expr.Str(e.pos, left + right) : e;
    }
    if (e.head instanceof Expr.Binary inner
        && inner.op == Op.ADD
        && inner.right instanceof Expr.Str middle
        && middle.value.length() < LONGEST) {
      inner.right = new Expr.Str(middle.pos, middle.value + right);
      return inner;
    }
    return right.isEmpty() && StaticValues.type(e.head) == StaticValues.Type.STRING ? e.head : e;
  }

  /** {@code a + ("b" + c)} needs no brackets if {@code a} is a string already. */
  private static Expr withoutBrackets(Expr.Binary e, Expr.Binary inner) {
    if (inner.head.kind != Expr.Kind.STRING
        || StaticValues.type(e.head) != StaticValues.Type.STRING) {
      return e;
    }
    e.right = inner.head;
    inner.head = sum(e);
    return inner;
  }

  static Expr template(Expr.Template e) {
    List<String> texts = new ArrayList<>(e.texts.size());
    List<Expr> values = new ArrayList<>(e.values.size());
    StringBuilder text = new StringBuilder(e.texts.get(0));
    for (int i = 0; i < e.values.size(); i++) {
      String constant = text(e.values.get(i));
      if (constant == null) {
        values.add(e.values.get(i));
        texts.add(text.toString());
        text.setLength(0);
      } else {
        text.append(constant);
      }
      text.append(e.texts.get(i + 1));
    }
    texts.add(text.toString());
    return values.isEmpty()
        ? new Expr.Str(e.pos, texts.get(0))
        : new Expr.Template(e.pos, texts, values);
  }

  private static @Nullable String text(Expr e) {
    if (e instanceof Expr.Num number && number.value == (int) number.value) {
      return Integer.toString((int) number.value);
    }
    return e instanceof Expr.Str string ? string.value : null;
  }
}
