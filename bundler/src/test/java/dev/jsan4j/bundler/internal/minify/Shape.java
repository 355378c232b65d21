package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Stmt;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A tree as text. It reads the fields of nodes, so it shares no mistake with the printer. */
final class Shape {
  private static final Set<String> LAYOUT =
      Set.of(
          "pos",
          "end",
          "namePos",
          "parenthesized",
          "trailingComma",
          "shorthand",
          "bare",
          "symbol",
          "scope");

  private Shape() {}

  static String of(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Shape::of).toList().toString();
    }
    // (a, b), c and a, b, c differ only in their layout.
    if (value instanceof Expr.Sequence sequence) {
      return sequence.items.stream().map(Shape::of).collect(Collectors.joining(" then "));
    }
    if (!(value instanceof Node || value instanceof Stmt.Case)) {
      return String.valueOf(value);
    }
    StringBuilder text = new StringBuilder("(");
    for (Field field : value.getClass().getFields()) {
      if (!LAYOUT.contains(field.getName()) && !Modifier.isStatic(field.getModifiers())) {
        text.append(field.getName()).append('=').append(of(read(field, value))).append(' ');
      }
    }
    return text.append(')').toString();
  }

  private static Object read(Field field, Object node) {
    try {
      return field.get(node);
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }
}
