package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells a file that needs {@code JSAN} from one that only tests for it. A use counts as a need
 * unless it stands behind a test that is understood here.
 */
final class JsanGuards extends Walker {
  /** How many operators of a test are looked through. */
  private static final int DEEPEST = 16;

  private final Predicate<Expr> isLoader;

  /** The expressions that would throw without {@code JSAN}, less those found to be guarded. */
  private final Set<Expr> uses = new HashSet<>();

  /** The value of each variable that is never assigned again, such as {@code var has = test}. */
  private final Map<Symbol, Expr> constants = new HashMap<>();

  private boolean throwsWithoutJsan;
  private boolean fallback;

  JsanGuards(Program program, Predicate<Expr> isLoader) {
    this.isLoader = isLoader;
    stmts(program.body);
  }

  /** Whether the file throws without {@code JSAN}, by accident or on purpose. */
  boolean isNeeded() {
    return throwsWithoutJsan || !uses.isEmpty();
  }

  /** Whether some of the file's code runs only without {@code JSAN}, as its own export would. */
  boolean hasFallback() {
    return fallback;
  }

  @Override
  protected Expr leave(Expr e) {
    if (Trees.isGlobal(e, "JSAN")
        || (e instanceof Expr.New construct && isLoader.test(construct.callee))) {
      uses.add(e);
    } else if (e instanceof Expr.Unary unary && unary.op == Op.TYPEOF) {
      if (unary.operand.kind == Expr.Kind.IDENT) {
        uses.remove(unary.operand);
      }
    } else if (e instanceof Expr.Conditional choice) {
      branch(choice.test, true, choice.yes);
      branch(choice.test, false, choice.no);
    } else if (e instanceof Expr.Binary binary) {
      if (binary.op == Op.AND || binary.op == Op.OR) {
        branch(binary.head, binary.op == Op.AND, binary.right);
      }
    } else if (e instanceof Expr.Link link && !link.inOptionalChain && isLoader.test(link.head)) {
      uses.add(e);
    }
    return e;
  }

  @Override
  protected Stmt leave(Stmt s) {
    if (s instanceof Stmt.If choice) {
      branch(choice.test, true, choice.yes);
      branch(choice.test, false, choice.no);
    }
    return s;
  }

  @Override
  public List<Stmt> stmts(List<Stmt> list) {
    super.stmts(list);
    for (int i = 0; i < list.size(); i++) {
      if (list.get(i) instanceof Stmt.If choice && endsIn(choice.yes, Stmt.Kind.RETURN)) {
        if (proves(choice.test, false, DEEPEST)) {
          markGuarded().stmts(list.subList(i + 1, list.size()));
          break;
        }
        fallback |= proves(choice.test, true, DEEPEST);
      }
    }
    return list;
  }

  @Override
  protected void declarator(Declarator declarator) {
    super.declarator(declarator);
    if (declarator.target instanceof Expr.Ident name
        && declarator.init != null
        && name.symbol.writes == 0
        && name.symbol.declarations == 1) {
      constants.put(name.symbol, declarator.init);
    }
  }

  /** Records what it means that some code runs only when a test has this outcome. */
  private void branch(Expr test, boolean outcome, @Nullable Node code) {
    if (proves(test, outcome, DEEPEST)) {
      if (code instanceof Expr e) {
        markGuarded().expr(e);
      } else if (code instanceof Stmt s) {
        markGuarded().stmt(s);
      }
    } else if (code != null && proves(test, !outcome, DEEPEST)) {
      fallback = true;
      throwsWithoutJsan |= code instanceof Stmt s && endsIn(s, Stmt.Kind.THROW);
    }
  }

  private Walker markGuarded() {
    return new Walker() {
      @Override
      protected void enter(Expr e) {
        uses.remove(e);
      }
    };
  }

  private static boolean endsIn(Stmt s, Stmt.Kind kind) {
    return (s instanceof Stmt.Block block && !block.body.isEmpty())
        ? block.body.get(block.body.size() - 1).kind == kind
        : s.kind == kind;
  }

  /** Whether a test can have this outcome only if there is a {@code JSAN}. */
  private boolean proves(Expr test, boolean outcome, int depth) {
    if (depth == 0) {
      return false;
    }
    if (test instanceof Expr.Unary not && not.op == Op.NOT) {
      return proves(not.operand, !outcome, depth - 1);
    }
    if (test instanceof Expr.Binary binary) {
      return switch (binary.op) {
        case AND, OR ->
            outcome == (binary.op == Op.AND)
                ? proves(binary.head, outcome, depth - 1)
                    || proves(binary.right, outcome, depth - 1)
                : proves(binary.head, outcome, depth - 1)
                    && proves(binary.right, outcome, depth - 1);
        case IN -> outcome && "JSAN".equals(Trees.string(binary.head));
        case EQ, STRICT_EQ, GT -> compares(binary, outcome);
        case NE, STRICT_NE, LT -> compares(binary, !outcome);
        default -> false;
      };
    }
    Expr value = test instanceof Expr.Ident name ? constants.get(name.symbol) : null;
    return (outcome && isLoader.test(test)) || (value != null && proves(value, outcome, depth - 1));
  }

  /** Minifiers write {@code typeof JSAN > "u"} for a comparison with {@code "undefined"}. */
  private boolean compares(Expr.Binary comparison, boolean equal) {
    boolean ordered = comparison.op == Op.GT || comparison.op == Op.LT;
    return compares(comparison.head, comparison.right, equal)
        || (!ordered && compares(comparison.right, comparison.head, equal));
  }

  private boolean compares(Expr operand, Expr other, boolean equal) {
    if (operand instanceof Expr.Unary type && type.op == Op.TYPEOF) {
      String name = Trees.string(other);
      return name != null && isLoader.test(type.operand) && equal != name.startsWith("u");
    }
    return !equal
        && isLoader.test(operand)
        && (other.kind == Expr.Kind.NULL
            || Trees.isGlobal(other, "undefined")
            || (other instanceof Expr.Unary unary && unary.op == Op.VOID));
  }
}
