package dev.jsan4j.bundler.internal.edit;

import dev.jsan4j.syntax.internal.parse.Parser;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.HexFormat;
import java.util.List;

/**
 * Makes trees from short pieces of JavaScript. Their nodes have no positions, and need binding
 * again.
 */
public final class Snippets {
  private Snippets() {}

  /**
   * The statements of a text in which {@code $1} and {@code $2} stand for the given expressions. It
   * may {@code return}.
   */
  public static List<Stmt> statements(String text, Expr... values) {
    List<Stmt> body = parse(text).body;
    return values.length == 0
        ? body
        : new Walker() {
          @Override
          protected Expr leave(Expr e) {
            int index =
                e instanceof Expr.Ident name
                        && name.name.length() == 2
                        && name.name.charAt(0) == '$'
                    ? name.name.charAt(1) - '1'
                    : -1;
            return index >= 0 && index < values.length ? values[index] : e;
          }
        }.stmts(body);
  }

  public static Expr expression(String text, Expr... values) {
    Expr value = ((Stmt.Expression) statements("(" + text + ")", values).get(0)).value;
    value.parenthesized = false;
    return value;
  }

  /** The statements of a text in which the statement {@code $BODY} stands for the given ones. */
  public static List<Stmt> around(String text, List<Stmt> body) {
    return new Walker() {
      @Override
      public List<Stmt> stmts(List<Stmt> list) {
        super.stmts(list);
        for (int i = 0; i < list.size(); i++) {
          if (list.get(i) instanceof Stmt.Expression s
              && s.value instanceof Expr.Ident name
              && name.name.equals("$BODY")) {
            list.remove(i);
            list.addAll(i, body);
            break;
          }
        }
        return list;
      }
    }.stmts(parse(text).body);
  }

  /**
   * Wraps an anonymous function or class as {@code { name: definition }.name}, which sets its
   * {@code name} property wherever the result is put.
   */
  public static Expr named(String name, Expr definition) {
    // A plain key named __proto__ would set the prototype.
    return expression(
        "{ " + (name.equals("__proto__") ? "['__proto__']" : name) + ": $1 }." + name, definition);
  }

  /** A string literal, in ASCII. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= ' ' && c <= '~' && c != '"' && c != '\\') {
        quoted.append(c);
      } else {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return quoted.append('"').toString();
  }

  /** Parses a script of our own, and erases its positions so that no source map points into it. */
  public static Program parse(String text) {
    Program program = Parser.parse(text.toCharArray(), Parser.Goal.SCRIPT);
    Positions.erase(program.body);
    return program;
  }
}
