package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.options.Defines;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Walker;

/**
 * A walker that passes each branch that defined values rule out to {@code ruleOut}, which may
 * replace it.
 */
abstract class DeadBranches extends Walker {
  private final Defines defines;

  DeadBranches(Defines defines) {
    this.defines = defines;
  }

  /** What stands in place of a statement that never runs. */
  protected abstract Stmt ruleOut(Stmt branch);

  /** What stands in place of an expression that is never evaluated. */
  protected abstract Expr ruleOut(Expr branch);

  @Override
  protected final Stmt leave(Stmt s) {
    if (s instanceof Stmt.If branch) {
      if (DefinedValues.isAlways(false, branch.test, defines)) {
        branch.yes = ruleOut(branch.yes);
      } else if (branch.no != null && DefinedValues.isAlways(true, branch.test, defines)) {
        branch.no = ruleOut(branch.no);
      }
    }
    return s;
  }

  @Override
  protected final Expr leave(Expr e) {
    if (e instanceof Expr.Conditional choice) {
      if (DefinedValues.isAlways(false, choice.test, defines)) {
        choice.yes = ruleOut(choice.yes);
      } else if (DefinedValues.isAlways(true, choice.test, defines)) {
        choice.no = ruleOut(choice.no);
      }
    } else if (e instanceof Expr.Binary binary
        && binary.op.isLogical()
        && DefinedValues.skipsRight(binary, defines)) {
      binary.right = ruleOut(binary.right);
    }
    return e;
  }
}
