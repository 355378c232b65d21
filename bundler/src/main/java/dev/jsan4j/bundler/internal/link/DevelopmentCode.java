package dev.jsan4j.bundler.internal.link;

import dev.jsan4j.resolver.internal.dialect.DeadBranches;
import dev.jsan4j.syntax.internal.scope.Hoisting;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.List;

/**
 * Empties the branches that {@code process.env.NODE_ENV} rules out in production, so that tree
 * shaking drops what only they use.
 */
final class DevelopmentCode extends DeadBranches {
  private DevelopmentCode() {}

  static void remove(Program module) {
    if (module.bindings.mentions("process")) {
      new DevelopmentCode().stmts(module.body);
    }
  }

  @Override
  protected Stmt ruleOut(Stmt branch) {
    // A branch with a var stays, since the var is hoisted even if the branch never runs.
    return Hoisting.of(List.of(branch)).variables.isEmpty()
        ? new Stmt.Simple(Stmt.Kind.EMPTY, branch.pos)
        : branch;
  }

  @Override
  protected Expr ruleOut(Expr branch) {
    return Trees.undefined(branch.pos);
  }
}
