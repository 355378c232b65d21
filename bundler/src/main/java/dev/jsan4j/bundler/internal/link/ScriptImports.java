package dev.jsan4j.bundler.internal.link;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.edit.Snippets;
import dev.jsan4j.resolver.internal.dialect.TemplateSet;
import dev.jsan4j.resolver.internal.model.DepthFirst;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Lets a classic script's {@code import()} reach a linked module. The script may run before the
 * {@link ModuleRegistry} has loaded, so the call leaves its request in a queue that the registry
 * serves.
 */
public final class ScriptImports extends Walker {
  private static final String ASK =
      "new globalThis.Promise(function (answer) { var key = "
          + ModuleRegistry.SCRIPT_IMPORTS
          + "; (globalThis[key] || (globalThis[key] = [])).push([$1, answer, new globalThis.Error().stack]) })";

  private final Map<String, String> ids;
  private final Predicate<Expr.ImportCall> ignored;

  /** A walk that rewrites the calls with these specifiers. */
  public ScriptImports(Map<String, String> ids, Predicate<Expr.ImportCall> ignored) {
    this.ignored = ignored;
    this.ids = ids;
  }

  /** The script's {@code import()} edges whose targets are in the bundle. */
  static List<Edge> edgesOf(Vertex script) {
    List<Edge> edges = new ArrayList<>(0);
    for (Edge edge : script.edges) {
      if (edge.request.kind() == Request.Kind.DYNAMIC_IMPORT && ModuleTable.isLinked(edge)) {
        edges.add(edge);
      }
    }
    return edges;
  }

  /** What the script asks the registry for, by specifier. */
  public static SortedMap<String, String> idsOf(Vertex script) {
    SortedMap<String, String> ids = new TreeMap<>();
    for (Edge edge : edgesOf(script)) {
      ids.put(edge.request.target(), idOf(edge));
    }
    return ids;
  }

  static String idOf(Edge edge) {
    return ModuleRegistry.idOf(edge.to == null ? edge.request.target() : edge.to.identity);
  }

  /** The property of the global object whose function runs a deferred script, once. */
  public static String runnerOf(String identity) {
    return "[Symbol.for(" + Snippets.quote("jsan4j.run " + identity) + ")]";
  }

  /**
   * The code that an import of a classic script runs: it calls the deferred scripts that this one
   * needs, and then this one, if it is deferred.
   */
  static String runDeferred(Edge edge, Set<Vertex> deferred) {
    StringBuilder code = new StringBuilder();
    new DepthFirst() {
      @Override
      protected @Nullable Vertex follow(Edge next) {
        return deferred.contains(next.to) ? super.follow(next) : null;
      }

      @Override
      protected void leave(Vertex script) {
        code.append("globalThis").append(runnerOf(script.identity)).append("();");
      }
    }.walk(List.of(edge.asEntry()));
    return code.toString();
  }

  @Override
  protected Expr leave(Expr e) {
    if (e instanceof Expr.ImportCall call && !ignored.test(call)) {
      TemplateSet set = TemplateSet.of(Request.Kind.DYNAMIC_IMPORT, call.specifier);
      List<String> members =
          set == null
              ? List.of()
              : ids.keySet().stream().filter(set.pattern().asMatchPredicate()).toList();
      if (!members.isEmpty()) {
        return SetCalls.importOf(
            call,
            members,
            member ->
                Snippets.expression(ASK, new Expr.Str(e.pos, requireNonNull(ids.get(member)))));
      }
    }
    String specifier = e instanceof Expr.ImportCall call ? Trees.string(call.specifier) : null;
    String id = specifier == null ? null : ids.get(specifier);
    return id == null
        ? e
        : afterOptions((Expr.ImportCall) e, Snippets.expression(ASK, new Expr.Str(e.pos, id)));
  }

  /** The replacement for an {@code import()}. It still evaluates the call's second argument. */
  static Expr afterOptions(Expr.ImportCall call, Expr load) {
    return call.options == null ? load : Trees.sequence(call.options, load);
  }
}
