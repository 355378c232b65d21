package dev.jsan4j.syntax.internal.parse;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Stmt;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes trees with every grouping shown, so that a test can state one in a line. */
final class Shapes {
  private Shapes() {}

  static String of(String source) {
    return join(Parser.parse(source.toCharArray(), Parser.Goal.DETECT).body, "; ");
  }

  static String join(List<? extends Node> nodes, String separator) {
    return nodes.stream().map(Shapes::node).collect(Collectors.joining(separator));
  }

  private static String node(@Nullable Node node) {
    if (node instanceof Expr.Link link) {
      return link(link);
    }
    if (node instanceof Expr e) {
      return expr(e);
    }
    return node instanceof Stmt s ? stmt(s) : "_";
  }

  private static String link(Expr.Link link) {
    String head = node(link.head) + (link.optional ? "?" : link.inOptionalChain ? "~" : "");
    return "("
        + head
        + switch (link.kind) {
          case BINARY ->
              " " + ((Expr.Binary) link).op.text + " " + node(((Expr.Binary) link).right);
          case MEMBER -> "." + ((Expr.Member) link).name;
          case INDEX -> "[" + node(((Expr.Index) link).index) + "]";
          case CALL -> "<" + join(((Expr.Call) link).args, ", ") + ">";
          default -> node(((Expr.Tagged) link).template);
        }
        + ")";
  }

  private static String expr(Expr e) {
    if (e instanceof Expr.Unary u) {
      return "(" + u.op + " " + node(u.operand) + ")";
    }
    if (e instanceof Expr.Assign a) {
      return "(" + node(a.target) + " " + a.op.text + "= " + node(a.value) + ")";
    }
    if (e instanceof Expr.Conditional c) {
      return "(" + node(c.test) + " ? " + node(c.yes) + " : " + node(c.no) + ")";
    }
    if (e instanceof Expr.New n) {
      return "(new " + node(n.callee) + "<" + join(n.args, ", ") + ">)";
    }
    if (e instanceof Expr.Function f) {
      return "("
          + (f.async ? "async " : "")
          + "<"
          + join(f.params, ", ")
          + "> {"
          + join(f.body, "; ")
          + "})";
    }
    return switch (e.kind) {
      case IDENT -> ((Expr.Ident) e).name;
      case REGEX -> "/" + ((Expr.Regex) e).pattern + "/" + ((Expr.Regex) e).flags;
      case SEQUENCE -> "(" + join(((Expr.Sequence) e).items, ", ") + ")";
      case YIELD -> "(yield " + node(((Expr.Yield) e).operand) + ")";
      default -> e.kind.toString();
    };
  }

  private static String stmt(Stmt s) {
    if (s instanceof Stmt.If i) {
      return "(if " + node(i.test) + " " + node(i.yes) + " else " + node(i.no) + ")";
    }
    return switch (s.kind) {
      case EXPRESSION -> node(((Stmt.Expression) s).value);
      case FUNCTION -> "function " + node(((Stmt.FunctionDecl) s).function);
      case RETURN -> "return " + node(((Stmt.Exit) s).value);
      case BLOCK -> "{" + join(((Stmt.Block) s).body, "; ") + "}";
      case WHILE -> "while " + node(((Stmt.Loop) s).body);
      default -> s.kind.toString();
    };
  }
}
