package dev.jsan4j.web;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.resolver.internal.model.DepthFirst;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.text.Uris;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Decides which names of one render load from their sources in baked mode: those that are not
 * baked, and those whose bundles would run again what those sources run.
 */
final class SourceFallback {
  /**
   * A name that loads unbundled.
   *
   * @param names the entries to load for it; empty if the page's bundles have all its files
   * @param first the names and URLs of the scripts that must keep the order of their bundle
   */
  record UnbundledEntry(List<String> names, Graph graph, List<String> first) {}

  private final ServedSources sources;
  private final Manifest manifest;
  private final RenderedScripts sent;
  private final Map<String, UnbundledEntry> unbundledEntries = new LinkedHashMap<>();

  private SourceFallback(ServedSources sources, Manifest manifest, RenderedScripts sent) {
    this.sources = sources;
    this.manifest = manifest;
    this.sent = sent;
  }

  /**
   * The unbundled form of each name that cannot use bundles.
   *
   * @throws JsanException if one would run a module again that an earlier render gave in a bundle
   */
  static Map<String, UnbundledEntry> plan(
      ServedSources sources, Manifest manifest, List<String> names, RenderedScripts sent) {
    SourceFallback fallback = new SourceFallback(sources, manifest, sent);
    Map<String, UnbundledEntry> plan = new HashMap<>();
    Set<String> bundled = sourcesOf(manifest, sent.bundles);
    for (String name : names) {
      if (BakedFolder.scripts(manifest, name) == null) {
        Graph graph = sources.graph(List.of(name)).graph();
        if (graph.order.stream().allMatch(vertex -> bundled.contains(vertex.file.name()))) {
          plan.put(name, new UnbundledEntry(List.of(), graph, List.of()));
        } else {
          fallback.unbundledEntries.put(name, new UnbundledEntry(List.of(name), graph, List.of()));
        }
      }
    }
    List<String> pending = names.stream().filter(name -> !plan.containsKey(name)).toList();
    for (String name = fallback.firstConflict(pending);
        name != null;
        name = fallback.firstConflict(pending)) {
      fallback.unbundledEntries.put(name, fallback.unbundle(name));
    }
    fallback.unbundledEntries.forEach(fallback::refuseSecondInstance);
    plan.putAll(fallback.unbundledEntries);
    return plan;
  }

  private void refuseSecondInstance(String name, UnbundledEntry unbundled) {
    Set<String> modules = namesOf(unbundled.graph(), false);
    for (String entry : modules.isEmpty() ? List.<String>of() : sent.entries) {
      Set<String> shared = new TreeSet<>(modulesOf(entry));
      shared.retainAll(modules);
      if (!shared.isEmpty()) {
        throw Diagnostics.failure(
            Code.NEEDS_BUNDLE,
            null,
            Diagnostics.brief(name)
                + " would load "
                + shared.iterator().next()
                + " unbundled, which the page has already in the bundles of "
                + entry,
            "bake every module entry of this page, or add them all before the first render");
      }
    }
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

  /** The first baked name whose bundles would repeat a file that the page loads unbundled. */
  private @Nullable String firstConflict(List<String> names) {
    Set<String> scripts = new HashSet<>();
    Set<String> modules = new HashSet<>();
    sent.sources.forEach((name, format) -> (format == Format.SCRIPT ? scripts : modules).add(name));
    scripts.removeAll(sourcesOf(manifest, sent.bundles));
    // An unbundled module cannot import from a bundle, even from one that comes before it.
    for (UnbundledEntry each : unbundledEntries.values()) {
      modules.addAll(namesOf(each.graph(), false));
    }
    Set<String> bundles = new HashSet<>(sent.bundles);
    for (String name : names) {
      UnbundledEntry unbundled = unbundledEntries.get(name);
      if (unbundled != null) {
        Set<String> own = namesOf(unbundled.graph(), true);
        own.removeAll(sourcesOf(manifest, bundles));
        scripts.addAll(own);
        continue;
      }
      List<String> fresh =
          requireNonNull(BakedFolder.scripts(manifest, name)).stream()
              .filter(bundles::add)
              .toList();
      if (!Collections.disjoint(sourcesOf(manifest, fresh), scripts)) {
        return name;
      }
      if (!fresh.isEmpty()
          && !modules.isEmpty()
          && !Collections.disjoint(modulesOf(name), modules)) {
        return name;
      }
    }
    return null;
  }

  private static Set<String> namesOf(Graph graph, boolean classic) {
    Set<String> names = new HashSet<>();
    for (Vertex vertex : graph.all) {
      if (classic ? vertex.format == Format.SCRIPT : vertex.format.isModular()) {
        names.add(vertex.file.name());
      }
    }
    return names;
  }

  /** The names of the files in a baked entry's bundles, and the absolute URLs among them. */
  private List<String> contentsOf(String name) {
    List<String> contents = new ArrayList<>();
    for (String script : requireNonNull(BakedFolder.scripts(manifest, name))) {
      Manifest.Output output = manifest.files().get(script);
      contents.addAll(output == null ? List.of(script) : output.sources());
    }
    return contents;
  }

  /**
   * The contents that can be entries. URLs, JSON and packages' files load through their importers.
   */
  private List<String> named(List<String> contents) {
    return contents.stream()
        .filter(source -> !Uris.isAbsolute(source) && !("/" + source).contains("/node_modules/"))
        .filter(sources.workspace.roots::isScript)
        .toList();
  }

  /**
   * The modules that a baked entry reaches. The manifest does not tie lazy imports to an entry, so
   * this needs the graph, whose errors are ignored since a WAR may ship without sources.
   */
  private Set<String> modulesOf(String name) {
    return namesOf(sources.unchecked(named(contentsOf(name))), false);
  }

  /**
   * A baked entry as its source files. They come from the manifest, since a group's name is no
   * file's.
   */
  private UnbundledEntry unbundle(String name) {
    List<String> first = contentsOf(name);
    List<Edge> edges = sources.graph(named(first)).graph().entries;
    // A bundle lists a file after its dependencies. Walking backwards enters each cycle where
    // the bake did; any other entry point would run the cycle in another order.
    Deque<String> entryNames = new ArrayDeque<>();
    DepthFirst search =
        new DepthFirst() {
          @Override
          protected void enter(Edge edge, Vertex vertex) {
            if (edge.from == null) {
              entryNames.addFirst(edge.request.target());
            }
          }
        };
    for (int i = edges.size() - 1; i >= 0; i--) {
      search.walk(List.of(edges.get(i)));
    }
    return new UnbundledEntry(List.copyOf(entryNames), sources.graph(entryNames).graph(), first);
  }
}
