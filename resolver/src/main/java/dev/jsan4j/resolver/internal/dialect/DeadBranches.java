package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Walker;

/**
 * A walker that passes each branch that {@link NodeEnv} rules out to {@code ruleOut}, which may
 * replace it.
 */
public abstract class DeadBranches extends Walker {
  /** What stands in place of a statement that never runs. */
  protected abstract Stmt ruleOut(Stmt branch);

  /** What stands in place of an expression that is never evaluated. */
  protected abstract Expr ruleOut(Expr branch);

  @Override
  protected final Stmt leave(Stmt s) {
    if (s instanceof Stmt.If branch) {
      if (NodeEnv.isAlways(false, branch.test)) {
        branch.yes = ruleOut(branch.yes);
      } else if (branch.no != null && NodeEnv.isAlways(true, branch.test)) {
        branch.no = ruleOut(branch.no);
      }
    }
    return s;
  }

  @Override
  protected final Expr leave(Expr e) {
    if (e instanceof Expr.Conditional choice) {
      if (NodeEnv.isAlways(false, choice.test)) {
        choice.yes = ruleOut(choice.yes);
      } else if (NodeEnv.isAlways(true, choice.test)) {
        choice.no = ruleOut(choice.no);
      }
    } else if (e instanceof Expr.Binary binary
        && (binary.op == Op.AND || binary.op == Op.OR)
        && NodeEnv.isAlways(binary.op == Op.OR, binary.head)) {
      binary.right = ruleOut(binary.right);
    }
    return e;
  }
}
