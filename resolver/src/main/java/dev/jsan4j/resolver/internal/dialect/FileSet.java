package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.ImportUse;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.syntax.internal.tree.Expr;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The files that one call asks for by a pattern. A scan keeps the set in a request's detail, and
 * each graph turns that into an edge for every specifier that the call can load.
 */
public sealed interface FileSet permits ContextSet, GlobSet, TemplateSet {
  /** The form of the call, for messages. */
  String label();

  /** How each member is loaded. */
  Request.Kind memberKind();

  /** What {@link #of} needs to make the set again. The first field names its class. */
  List<String> fields();

  /**
   * The specifier of each member, in order.
   *
   * @throws BadSetException if a folder that the set needs is not there
   */
  List<String> specifiers(SetFolders folders);

  /** The detail of the set's request and of its members' requests. */
  default String detail(String usage) {
    return usage + ImportUse.END + String.join("\0", fields());
  }

  /** The set that a request of {@link SetDialect} stands for or belongs to. */
  static FileSet of(Request request) {
    String detail = request.detail();
    List<String> all = List.of(detail.substring(detail.indexOf(ImportUse.END) + 1).split("\0", -1));
    List<String> fields = all.subList(1, all.size());
    return switch (all.get(0)) {
      case ContextSet.TAG -> ContextSet.of(fields);
      case GlobSet.TAG -> GlobSet.of(fields);
      default -> TemplateSet.of(fields);
    };
  }

  /** The edges of a file that lead to this set's members, one for each specifier. */
  default List<Edge> membersIn(Vertex file) {
    String ending = detail("");
    Set<String> seen = new HashSet<>();
    List<Edge> members = new ArrayList<>();
    for (Edge edge : file.edges) {
      if (edge.request.detail().endsWith(ending) && seen.add(edge.request.target())) {
        members.add(edge);
      }
    }
    return members;
  }

  /**
   * The set that a call of {@code require.context} or {@code import.meta.glob} spells out; null for
   * any other expression.
   *
   * @throws BadSetException if the arguments cannot be followed
   */
  static @Nullable FileSet spelledBy(Expr e) {
    if (!(e instanceof Expr.Call call)) {
      return null;
    }
    return switch (SetArguments.function(call.head)) {
      case ContextSet.REQUIRE_CONTEXT -> ContextSet.fromArguments(call.args);
      case ContextSet.WEBPACK_CONTEXT -> ContextSet.fromOptions(call.args);
      case GlobSet.GLOB -> GlobSet.fromArguments(call.args, false);
      case GlobSet.GLOB_EAGER -> GlobSet.fromArguments(call.args, true);
      default -> null;
    };
  }
}
