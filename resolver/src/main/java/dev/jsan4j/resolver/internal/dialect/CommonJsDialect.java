package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.graph.Format;
import dev.jsan4j.resolver.internal.graph.Graph;
import dev.jsan4j.resolver.internal.graph.Vertex;
import dev.jsan4j.resolver.internal.report.Code;
import dev.jsan4j.resolver.internal.report.Place;
import dev.jsan4j.resolver.internal.report.Problem;
import dev.jsan4j.resolver.internal.scan.Fact;
import dev.jsan4j.resolver.internal.scan.Parsed;
import dev.jsan4j.resolver.internal.scan.Request;
import dev.jsan4j.resolver.internal.scan.Scan;
import dev.jsan4j.resolver.internal.scan.Unit;
import dev.jsan4j.resolver.internal.tree.Declarator;
import dev.jsan4j.resolver.internal.tree.Expr;
import dev.jsan4j.resolver.internal.tree.Program;
import dev.jsan4j.resolver.internal.tree.Stmt;
import dev.jsan4j.resolver.internal.tree.Trees;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code require("literal")}, which counts only where a file runs as CommonJS. A call has no edge
 * if it is computed, if {@link NodeEnv} rules it out, or if its file is missing and the failure is
 * caught.
 */
public final class CommonJsDialect implements Dialect {
  /**
   * The key of the fact that a file has {@code module}, {@code exports} or {@code require} among
   * its globals.
   */
  public static final String MENTIONED = "commonjs";

  /**
   * The key of the fact that it uses them at once and with no test, so that it would throw as a
   * classic script.
   */
  public static final String NEEDED = "commonjs-only";

  private static final String COMPUTED = "computed-require";

  @Override
  public String name() {
    return "commonjs";
  }

  @Override
  public void scan(Parsed file, Scan scan) {
    Program program = file.program();
    boolean requires = mentions(program, "require");
    if (program.module
        || !(requires || mentions(program, "module") || mentions(program, "exports"))) {
      return;
    }
    scan.facts.add(new Fact(MENTIONED, "", Place.NONE));
    for (Stmt statement : program.body) {
      if (needsCommonJs(statement)) {
        scan.facts.add(new Fact(NEEDED, "", Place.NONE));
        break;
      }
    }
    if (requires) {
      calls(file, scan);
    }
  }

  /**
   * The one argument, if this calls the free {@code require}. So does {@code new require("x").Y()},
   * whose {@code new} belongs to {@code require}.
   */
  public static @Nullable Expr required(Expr e) {
    List<Expr> args =
        e instanceof Expr.Call call && LoadCalls.isFree(call.head, "require")
            ? call.args
            : e instanceof Expr.New made && LoadCalls.isFree(made.callee, "require")
                ? made.args
                : List.of();
    return args.size() == 1 ? args.get(0) : null;
  }

  private static boolean mentions(Program program, String name) {
    return program.words.test(name) && program.bindings.mentions(name);
  }

  private void calls(Parsed file, Scan scan) {
    LoadCalls loads = LoadCalls.in(file.program().body);
    Specifiers found = new Specifiers(file, name());
    for (Expr e : loads.calls) {
      Expr argument = required(e);
      // An array is AMD's form, which a file keeps for another loader.
      if (argument == null || loads.dead.contains(e) || argument instanceof Expr.ArrayLit) {
        continue;
      }
      String specifier = Trees.string(argument);
      boolean unguarded = !loads.guarded.contains(e);
      if (specifier != null) {
        found.add(
            Request.Kind.REQUIRE,
            specifier,
            argument.pos,
            Usage.BINDINGS.when(true) + Usage.UNGUARDED.when(unguarded));
      } else if (unguarded) {
        scan.facts.add(new Fact(COMPUTED, "", file.place(argument.pos)));
      }
    }
    found.addTo(scan);
  }

  private static boolean needsCommonJs(Stmt statement) {
    if (statement instanceof Stmt.Variables variables) {
      for (Declarator declarator : variables.declarators) {
        if (needsCommonJs(declarator.init)) {
          return true;
        }
      }
    }
    return statement instanceof Stmt.Expression expression && needsCommonJs(expression.value);
  }

  /**
   * Whether an expression first calls {@code require} for a string, or assigns to a part of the
   * other two.
   */
  private static boolean needsCommonJs(@Nullable Expr e) {
    Expr start = e instanceof Expr.Assign assign ? assign.target : e;
    while (start instanceof Expr.Link link) {
      if (link instanceof Expr.Call call && LoadCalls.isFree(link.head, "require")) {
        return call.args.size() == 1 && Trees.string(call.args.get(0)) != null;
      }
      if (e instanceof Expr.Assign
          && (LoadCalls.isFree(link.head, "exports")
              || (LoadCalls.isFree(link.head, "module")
                  && "exports".equals(Trees.propertyName(link))))) {
        return true;
      }
      start = link.head;
    }
    return false;
  }

  @Override
  public void check(Graph graph) {
    Set<Unit> seen = new HashSet<>();
    for (Vertex vertex : graph.all) {
      if (vertex.unit.scan.fact(MENTIONED) != null && !seen.add(vertex.unit)) {
        graph.diagnostics.add(
            Problem.warning(
                    Code.RUNS_TWICE,
                    Place.NONE,
                    "this file is loaded both for its globals and for its exports, so it runs twice",
                    "import it in one way only, or name its global with --external")
                .in(vertex.file.shown()));
      }
      if (vertex.format != Format.COMMONJS) {
        continue;
      }
      for (Fact fact : vertex.unit.scan.facts) {
        if (fact.key().equals(COMPUTED)) {
          graph.diagnostics.add(
              Problem.warning(
                      Code.COMPUTED_NAME,
                      fact.place(),
                      "this require() is computed, so its file is not included and the call may throw",
                      "give each file that it may load a require() with a plain string")
                  .in(vertex.file.shown()));
        }
      }
    }
  }
}
