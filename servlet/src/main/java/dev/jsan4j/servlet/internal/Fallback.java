package dev.jsan4j.servlet.internal;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.graph.DepthFirst;
import dev.jsan4j.resolver.internal.graph.Edge;
import dev.jsan4j.resolver.internal.graph.Format;
import dev.jsan4j.resolver.internal.graph.Graph;
import dev.jsan4j.resolver.internal.graph.Vertex;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides which names of one render load from their sources in baked mode: those that are not
 * baked, and those whose bundles would run again what those sources run.
 */
final class Fallback {
  /**
   * A name that loads unbundled.
   *
   * @param first the classic scripts whose order a bundle fixed
   */
  record Loose(List<String> names, Sources.Served served, List<Vertex> first) {}

  private final Sources sources;
  private final Manifest manifest;
  private final Set<String> sentBundles;
  private final Map<String, Loose> loose = new HashMap<>();

  private Fallback(Sources sources, Manifest manifest, Set<String> sentBundles) {
    this.sources = sources;
    this.manifest = manifest;
    this.sentBundles = sentBundles;
  }

  /**
   * How each name that cannot use its bundles loads.
   *
   * @param sent the format of each source that the page has unbundled, by name
   */
  static Map<String, Loose> plan(
      Sources sources,
      Manifest manifest,
      List<String> names,
      Set<String> sentBundles,
      Map<String, Format> sent) {
    Fallback fallback = new Fallback(sources, manifest, sentBundles);
    for (String name : names) {
      if (Baked.scripts(manifest, name) == null) {
        fallback.loose.put(name, new Loose(List.of(name), sources.graph(List.of(name)), List.of()));
      }
    }
    for (String name = fallback.clash(names, sent);
        name != null;
        name = fallback.clash(names, sent)) {
      fallback.loose.put(name, fallback.unbundle(name));
    }
    return fallback.loose;
  }

  /** The names of the files in these bundles, in order. */
  static Set<String> sourcesOf(Manifest manifest, Collection<String> bundles) {
    Set<String> names = new LinkedHashSet<>();
    for (String bundle : bundles) {
      Manifest.Output output = manifest.files().get(bundle);
      if (output != null) {
        names.addAll(output.sources());
      }
    }
    return names;
  }

  /** The first baked name that holds a file which the page has unbundled by then. */
  private @Nullable String clash(List<String> names, Map<String, Format> sent) {
    Set<String> scripts = new HashSet<>();
    Set<String> modules = new HashSet<>();
    sent.forEach((name, format) -> (format == Format.SCRIPT ? scripts : modules).add(name));
    // An unbundled module cannot import from a bundle, even from one that comes before it.
    for (Loose each : loose.values()) {
      modules.addAll(namesOf(each.served().graph(), false));
    }
    Set<String> bundles = new HashSet<>(sentBundles);
    for (String name : names) {
      Loose unbundled = loose.get(name);
      if (unbundled != null) {
        Set<String> own = namesOf(unbundled.served().graph(), true);
        own.removeAll(sourcesOf(manifest, bundles));
        scripts.addAll(own);
        continue;
      }
      List<String> fresh =
          requireNonNull(Baked.scripts(manifest, name)).stream().filter(bundles::add).toList();
      if (!Collections.disjoint(sourcesOf(manifest, fresh), scripts)) {
        return name;
      }
      // Only the graph knows what an entry imports on demand.
      if (!fresh.isEmpty()
          && !modules.isEmpty()
          && !Collections.disjoint(namesOf(unbundle(name).served().graph(), false), modules)) {
        return name;
      }
    }
    return null;
  }

  private static Set<String> namesOf(Graph graph, boolean classic) {
    Set<String> names = new HashSet<>();
    for (Vertex vertex : graph.all) {
      if ((vertex.format == Format.SCRIPT) == classic) {
        names.add(vertex.file.name());
      }
    }
    return names;
  }

  /** A baked entry as its sources. It may be a group, so its name says nothing of them. */
  private Loose unbundle(String name) {
    List<String> held =
        sourcesOf(manifest, requireNonNull(Baked.scripts(manifest, name))).stream()
            .filter(
                source ->
                    sources.workspace.roots.isScript(source) && !source.contains("node_modules/"))
            .toList();
    List<Edge> edges = sources.graph(held).graph().entries;
    // A bundle has each file after those that it reaches, so a cycle is entered at its last.
    Deque<String> tops = new ArrayDeque<>();
    DepthFirst search =
        new DepthFirst() {
          @Override
          protected void enter(Edge edge, Vertex vertex) {
            if (edge.from == null) {
              tops.addFirst(edge.request.target());
            }
          }
        };
    for (int i = edges.size() - 1; i >= 0; i--) {
      search.walk(List.of(edges.get(i)));
    }
    Sources.Served served = sources.graph(tops);
    Map<String, Vertex> scripts = new HashMap<>();
    served.graph().order.stream()
        .filter(vertex -> vertex.format == Format.SCRIPT)
        .forEach(vertex -> scripts.put(vertex.file.name(), vertex));
    return new Loose(
        List.copyOf(tops),
        served,
        held.stream().map(scripts::get).filter(Objects::nonNull).toList());
  }
}
