package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Stmt;
import java.util.List;

/**
 * Drops the clauses of a {@code switch} that change nothing, and lets a clause fall through if the
 * next one has the same body.
 */
final class Switches {
  private Switches() {}

  static void simplify(Stmt.Switch choice) {
    List<Stmt.Case> cases = choice.cases;
    boolean hasDefault = false;
    for (int i = 0; i < cases.size(); i++) {
      Stmt.Case clause = cases.get(i);
      hasDefault |= clause.test == null;
      if (i + 1 < cases.size() && isRepeated(clause.body, cases.get(i + 1).body)) {
        for (Stmt s : clause.body) {
          UseCounts.forget(s);
        }
        clause.body.clear();
      }
    }
    while (!cases.isEmpty()) {
      Stmt.Case last = cases.get(cases.size() - 1);
      if (!last.body.isEmpty() && ImplicitJump.BREAK.is(last.body.get(last.body.size() - 1))) {
        last.body.remove(last.body.size() - 1);
      }
      if (!last.body.isEmpty()
          || (last.test != null && (hasDefault || !StaticValues.isConstant(last.test)))) {
        break;
      }
      hasDefault = false;
      cases.remove(cases.size() - 1);
    }
    // An empty clause with a constant test that falls through to a final `default` is redundant.
    for (int i = cases.size() - 2; i >= 0 && cases.get(i + 1).test == null; i--) {
      Stmt.Case clause = cases.get(i);
      if (!clause.body.isEmpty() || clause.test == null || !StaticValues.isConstant(clause.test)) {
        break;
      }
      cases.remove(i);
    }
  }

  private static boolean isRepeated(List<Stmt> body, List<Stmt> next) {
    boolean same =
        !body.isEmpty() && body.size() == next.size() && Blocks.jumps(body.get(body.size() - 1));
    for (int i = 0; same && i < body.size(); i++) {
      same = Equivalence.statement(body.get(i), next.get(i));
    }
    return same;
  }
}
