package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Fact;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * MochiKit since 1.4, whose files list the parts that they need, as in {@code
 * MochiKit.Base._deps("DOM", ["Base"])}. It must scan a file after {@link JsanDialect} has.
 */
final class MochiKitDialect implements Dialect {
  private static final String PREFIX = "MochiKit.";

  /** The key of the fact that a file defines a part; the value is the part's module name. */
  private static final String DEFINES = "mochikit";

  /** The calls whose last argument is the list: that of 1.4, and two of 1.5. */
  private static final Set<String> DECLARING =
      Set.of("MochiKit.Base._deps", "MochiKit.Base._module", "MochiKit.Base.module");

  /** The parts that pass names on to {@code JSAN.use} where there is one, and do not need it. */
  private static final Set<String> FORWARDING =
      Set.of("MochiKit.Base", "MochiKit.MochiKit", "MochiKit.Test");

  @Override
  public void scan(ParsedFile file, Scan scan) {
    if (!file.program().words.test("MochiKit")) {
      return;
    }
    Finder finder = new Finder();
    finder.stmts(file.program().body);
    for (String part : finder.defined) {
      scan.facts.add(new Fact(DEFINES, part, SourcePosition.NONE));
    }
    // A file that has other declarations is an application with a copy of MochiKit pasted in.
    if (!Collections.disjoint(finder.defined, FORWARDING)
        && scan.requests.stream().allMatch(request -> request.target().startsWith(PREFIX))) {
      scan.problems.removeIf(problem -> problem.code() == Code.COMPUTED_NAME);
      scan.facts.removeIf(fact -> fact.key().equals(JsanDialect.NEEDED));
    }
    // Before 1.4 the same parts are named in calls of JSAN.use, whose order must stay.
    if (finder.submodules != null && scan.requests.isEmpty()) {
      finder.lists.add(finder.submodules);
    }
    for (Expr list : finder.lists) {
      for (Expr item : list instanceof Expr.ArrayLit array ? array.elements : List.of(list)) {
        String part = Trees.string(item);
        if (part == null) {
          scan.problems.add(
              Problem.warning(
                  Code.COMPUTED_NAME,
                  file.place(item.pos),
                  "this part of MochiKit is computed, so its file is not included",
                  "list the parts as strings"));
        } else if (!finder.defined.contains(PREFIX + part)) {
          scan.requests.add(
              new Request(Request.Kind.NAME, PREFIX + part, file.place(item.pos), name(), ""));
        }
      }
    }
  }

  /**
   * MochiKit's lists only assert that a part is loaded, and a packed MochiKit may provide it, so a
   * missing file is at most a warning.
   */
  @Override
  public List<Edge> excuse(Graph graph, List<Diagnostic> diagnostics) {
    List<Edge> excused = new ArrayList<>(0);
    Set<String> defined = new HashSet<>();
    for (Vertex vertex : graph.all) {
      defined.addAll(vertex.scanned.scan.values(DEFINES));
      for (Edge edge : vertex.edges) {
        if (!edge.request.dialect().equals(name()) || !(edge.target instanceof Target.Missing)) {
          continue;
        }
        excused.add(edge);
        if (!defined.contains(edge.request.target())) {
          diagnostics.add(
              Problem.warning(
                      Code.MISSING_MODULE,
                      edge.request.place(),
                      "no root and no earlier file has " + edge.request.target(),
                      "make the parent of the MochiKit folder a root, or load MochiKit before this file")
                  .in(vertex.file.shown()));
        }
      }
    }
    return excused;
  }

  private static final class Finder extends Walker {
    final List<Expr> lists = new ArrayList<>();
    final Set<String> defined = new LinkedHashSet<>();
    @Nullable Expr submodules;

    @Override
    protected void enter(Expr e) {
      if (e instanceof Expr.Call call && call.args.size() > 1) {
        String callee = Trees.globalPath(call.head);
        if (callee != null && DECLARING.contains(callee)) {
          lists.add(call.args.get(call.args.size() - 1));
          String part = Trees.string(call.args.get(callee.endsWith(".module") ? 1 : 0));
          if (part != null) {
            defined.add(PREFIX + part);
          }
        }
      } else if (e instanceof Expr.Assign assign) {
        String target = Trees.globalPath(assign.target);
        String value = Trees.string(assign.value);
        if ("MochiKit.MochiKit.SUBMODULES".equals(target)) {
          submodules = assign.value;
        } else if (value != null && value.startsWith(PREFIX) && (value + ".NAME").equals(target)) {
          defined.add(value);
        }
      }
    }
  }
}
