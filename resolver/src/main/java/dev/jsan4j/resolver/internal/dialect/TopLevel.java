package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Quick questions about a file's top-level code, answered without a walk of its whole tree. */
final class TopLevel {
  private static final int DEEPEST = 8;

  private TopLevel() {}

  /** The file's own statements, which CoffeeScript puts in {@code (function () {}).call(this)}. */
  static List<Stmt> statements(Program program) {
    if (program.body.size() == 1
        && program.body.get(0) instanceof Stmt.Expression only
        && only.value instanceof Expr.Call call
        && call.args.size() == 1
        && call.args.get(0).kind == Expr.Kind.THIS
        && call.head instanceof Expr.Member method
        && method.name.equals("call")
        && method.head instanceof Expr.Function wrapper
        && !wrapper.generator) {
      return wrapper.body;
    }
    return program.body;
  }

  /** The calls that a statement consists of: one, or several with commas between. */
  static List<Expr.Call> calls(Stmt statement) {
    List<Expr.Call> calls = new ArrayList<>(1);
    if (statement instanceof Stmt.Expression expression) {
      for (Expr e :
          expression.value instanceof Expr.Sequence sequence
              ? sequence.items
              : List.of(expression.value)) {
        if (e instanceof Expr.Call call) {
          calls.add(call);
        }
      }
    }
    return calls;
  }

  /**
   * Whether the file makes a global of this name, by declaring it or as in {@code root.name =
   * value}.
   */
  static boolean definesGlobal(Program program, String name) {
    if (!program.words.test(name)) {
      return false;
    }
    for (Symbol symbol : program.bindings.global.symbols) {
      if (symbol.name.equals(name) && (symbol.kind != Symbol.Kind.FREE || symbol.writes > 0)) {
        return true;
      }
    }
    return assigns(program.body, name, 0);
  }

  private static boolean assigns(List<Stmt> body, String name, int depth) {
    for (Stmt statement : body) {
      if (assigns(statement, name, depth)) {
        return true;
      }
    }
    return false;
  }

  private static boolean assigns(@Nullable Node node, String name, int depth) {
    int deeper = depth + 1;
    if (depth > 2 * DEEPEST) {
      return false;
    }
    if (node instanceof Stmt.Expression statement) {
      return assigns(statement.value, name, deeper);
    }
    if (node instanceof Stmt.Block block) {
      return assigns(block.body, name, deeper);
    }
    if (node instanceof Stmt.If branch) {
      return assigns(branch.yes, name, deeper) || assigns(branch.no, name, deeper);
    }
    if (node instanceof Expr.Unary unary) {
      return assigns(unary.operand, name, deeper);
    }
    if (node instanceof Expr.Conditional choice) {
      return assigns(choice.yes, name, deeper) || assigns(choice.no, name, deeper);
    }
    if (node instanceof Stmt.Variables variables) {
      for (Declarator declarator : variables.declarators) {
        if (assigns(declarator.init, name, deeper)) {
          return true;
        }
      }
    } else if (node instanceof Expr.Sequence sequence) {
      for (Expr item : sequence.items) {
        if (assigns(item, name, deeper)) {
          return true;
        }
      }
    } else if (node instanceof Expr.Call call) {
      Expr callee = call.head instanceof Expr.Member method ? method.head : call.head;
      return callee instanceof Expr.Function function && assigns(function.body, name, deeper);
    } else if (node instanceof Expr.Assign assign) {
      return (name.equals(Trees.propertyName(assign.target))
              && mayBeGlobalObject(((Expr.Link) assign.target).head))
          || assigns(assign.value, name, deeper);
    }
    return false;
  }

  /** Libraries pass the global object to their wrapper under any name. */
  private static boolean mayBeGlobalObject(Expr e) {
    return e.kind == Expr.Kind.THIS
        || Trees.isGlobalObject(e)
        || (e instanceof Expr.Ident name
            && (name.symbol.kind == Symbol.Kind.PARAMETER
                || name.name.equals("root")
                || name.name.equals("global")));
  }
}
