package dev.jsan4j.resolver.internal.dialect;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.CyclePolicy;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.CycleGroup;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Fact;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.source.PerlVersion;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The checks of Joose that need the whole graph: missing classes, versions and cycles. */
final class JooseChecks {
  private JooseChecks() {}

  /**
   * The edges that found no file and are not errors: another file declares the class, or the
   * function that was called may not be Joose's at all.
   */
  static List<Edge> excuse(Graph graph, List<Diagnostic> diagnostics) {
    List<Edge> missing = Dialects.missing(graph, JooseDialect.NAME);
    if (missing.isEmpty()) {
      return missing;
    }
    Set<String> lookalikes = new HashSet<>();
    Set<String> classes = declarations(graph).keySet();
    boolean certain = false;
    for (Vertex vertex : graph.all) {
      lookalikes.addAll(vertex.scanned.scan.values(JooseDialect.LOOKALIKE));
      certain |= isJoose(vertex);
    }
    List<Edge> excused = new ArrayList<>();
    for (Edge edge : missing) {
      Request request = edge.request;
      if (classes.contains(request.target())
          || lookalikes.contains(JooseDescriptor.callerOf(request))
          || JooseDescriptor.typeOf(request) == JooseDescriptor.Type.GLOBAL) {
        excused.add(edge);
      } else if (!certain) {
        excused.add(edge);
        warnIfLikely(edge, diagnostics);
      }
    }
    return excused;
  }

  /** Whether a file names Joose, or declares a class that is named as the file is. */
  private static boolean isJoose(Vertex vertex) {
    String ending = "." + vertex.file.baseName().toLowerCase(Locale.ROOT) + " ";
    return vertex.scanned.scan.fact(JooseDialect.MENTIONED) != null
        || vertex.scanned.scan.values(JooseDialect.DECLARES).stream()
            .anyMatch(declared -> ("." + declared).toLowerCase(Locale.ROOT).contains(ending));
  }

  /**
   * Warns of a missing file in a call that may not be Joose's, if the name looks like that of a
   * class or a script.
   */
  private static void warnIfLikely(Edge edge, List<Diagnostic> diagnostics) {
    String target = edge.request.target();
    Target.Missing missing = (Target.Missing) edge.target;
    if (FileType.JS.matches(target)
        || (edge.request.kind() == Request.Kind.NAME
            && target.chars().anyMatch(Character::isUpperCase))) {
      diagnostics.add(
          Problem.warning(
                  missing.code(),
                  edge.request.place(),
                  missing.message() + ", which matters if this call is Joose's",
                  missing.hint())
              .in(requireNonNull(edge.from).file.shown()));
    }
  }

  /** Reports each class whose {@code VERSION} is below one that is asked of it. */
  static void versions(Graph graph, List<Diagnostic> diagnostics) {
    Map<String, Vertex> declarations = null;
    for (Vertex vertex : graph.all) {
      for (Edge edge : vertex.edges) {
        Request request = edge.request;
        if (!request.dialect().equals(JooseDialect.NAME)
            || JooseDescriptor.versionOf(request).isEmpty()) {
          continue;
        }
        if (declarations == null) {
          declarations = declarations(graph);
        }
        Vertex home = edge.to != null ? edge.to : declarations.get(request.target());
        Fact declared = home == null ? null : declaration(home, request.target());
        Problem old =
            declared == null
                ? null
                : tooOld(
                    request.target(),
                    JooseDescriptor.versionOf(request),
                    declared.value().substring(request.target().length() + 1),
                    home + ":" + declared.place().line(),
                    request.place());
        if (old != null) {
          diagnostics.add(old.in(vertex.file.shown()));
        }
      }
    }
  }

  /**
   * Reports a cycle of files that each declare one class, which waits for the next. The cycle
   * analyzer would find it harmless, since the classes name each other only in strings.
   */
  static void cycles(Graph graph, List<Diagnostic> diagnostics) {
    CyclePolicy policy = graph.settings.cycles();
    for (CycleGroup group : graph.cycles) {
      if (policy != CyclePolicy.IGNORE && group.edges().stream().allMatch(JooseChecks::blocks)) {
        Edge first = group.edges().get(0);
        diagnostics.add(
            new Problem(
                    policy == CyclePolicy.ERROR
                        ? Diagnostic.Severity.ERROR
                        : Diagnostic.Severity.WARNING,
                    Code.CYCLE,
                    first.request.place(),
                    group.headline()
                        + ", whose classes wait for each other, so that Joose builds none of them",
                    group.edgeLines())
                .in(requireNonNull(first.from).file.shown()));
      }
    }
  }

  private static boolean blocks(Edge edge) {
    return edge.request.dialect().equals(JooseDialect.NAME)
        && !JooseDescriptor.callerOf(edge.request).equals("use")
        && requireNonNull(edge.from).scanned.scan.values(JooseDialect.DECLARES).size() == 1;
  }

  /**
   * An error if the version found is below the one wanted. As in Joose, a class without a version
   * satisfies any.
   */
  static @Nullable Problem tooOld(
      String name, String wanted, String found, String where, SourcePosition place) {
    PerlVersion lowest = PerlVersion.parse(wanted);
    PerlVersion actual = PerlVersion.parse(found);
    return lowest == null || actual == null || actual.compareTo(lowest) >= 0
        ? null
        : Problem.error(
            Code.VERSION,
            place,
            "this needs "
                + Diagnostics.brief(name)
                + " "
                + wanted
                + " or later, but "
                + where
                + " has VERSION "
                + found,
            "");
  }

  /** A file's declaration of a class. Of several, the first that has a version is preferred. */
  static @Nullable Fact declaration(Vertex vertex, String name) {
    Fact best = null;
    for (Fact fact : vertex.scanned.scan.facts) {
      if (fact.key().equals(JooseDialect.DECLARES)
          && fact.value().startsWith(name + " ")
          && (best == null || best.value().endsWith(" "))) {
        best = fact;
      }
    }
    return best;
  }

  private static Map<String, Vertex> declarations(Graph graph) {
    Map<String, Vertex> homes = new HashMap<>();
    for (Vertex vertex : graph.all) {
      for (String declared : vertex.scanned.scan.values(JooseDialect.DECLARES)) {
        homes.putIfAbsent(declared.substring(0, declared.indexOf(' ')), vertex);
      }
    }
    return homes;
  }
}
