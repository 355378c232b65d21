package dev.jsan4j.servlet.internal;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.graph.Format;
import dev.jsan4j.resolver.internal.graph.Graph;
import dev.jsan4j.resolver.internal.graph.Vertex;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.resolver.internal.scan.StaleException;
import dev.jsan4j.resolver.internal.tags.Html;
import dev.jsan4j.resolver.internal.tags.PageTags;
import dev.jsan4j.resolver.internal.tags.TagStyle;
import dev.jsan4j.resolver.internal.tags.Uris;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the tags of one page, in any number of renders, so that no file runs twice. */
final class PageWriter {
  private final Application application;
  private final Sent sent = new Sent();
  private final StringBuilder html = new StringBuilder(4096);
  private final PageUrls urls;
  private final PageTags tags;
  private Baked.@Nullable Bake bake;
  private TagStyle style = TagStyle.PLAIN;

  PageWriter(Application application) {
    this.application = application;
    urls = new PageUrls(application);
    tags = new PageTags(urls, application.globalName);
  }

  String write(List<String> names, @Nullable String nonce, boolean defer) {
    html.setLength(0);
    style = new TagStyle(nonce, style.defer() || defer, Uris.isAbsolute(application.sourceUrl));
    Baked baked = application.baked;
    if (baked == null) {
      sources(names, List.of());
    } else {
      // A page keeps to one bake.
      bake = bake == null ? baked.current() : bake;
      baked(bake, names);
    }
    return html.toString();
  }

  private void baked(Baked.Bake bake, List<String> names) {
    Manifest manifest = bake.manifest();
    boolean whole = sent.sources.isEmpty();
    for (String name : names) {
      whole &= Baked.scripts(manifest, name) != null;
    }
    Map<String, Fallback.Loose> loose =
        whole ? Map.of() : Fallback.plan(application.sources(), manifest, names, sent);
    String ending =
        (style.defer() ? " defer" : "")
            + (application.crossOrigin ? " crossorigin=\"anonymous\"" : "")
            + (style.nonce() == null ? "" : Html.attribute("nonce", style.nonce()))
            + "></script>\n";
    for (String name : names) {
      Fallback.Loose unbundled = loose.get(name);
      if (unbundled == null) {
        bundles(bake, name, ending);
      } else if (!unbundled.names().isEmpty()) {
        Fallback.sourcesOf(manifest, sent.bundles).forEach(tags::claim);
        sources(unbundled.names(), unbundled.first())
            .all
            .forEach(vertex -> sent.sources.put(vertex.file.name(), vertex.format));
      }
    }
  }

  private void bundles(Baked.Bake bake, String name, String ending) {
    sent.entries.add(name);
    for (String script : requireNonNull(Baked.scripts(bake.manifest(), name))) {
      Baked.Bundle bundle = bake.bundles().get(script);
      if (bundle == null) {
        if (tags.claim(script)) {
          line(style.remote(script));
        }
      } else if (sent.bundles.add(script)) {
        sent.runtimes.addAll(bundle.runtimes());
        html.append(bundle.opening()).append(ending);
      }
    }
  }

  /**
   * Writes the tags of some names unbundled, and returns their graph.
   *
   * @param first the names and URLs of classic scripts that come before the rest, in this order
   */
  private Graph sources(List<String> names, List<String> first) {
    return StaleException.retrying(
        () -> {
          Sources.Served served = application.sources().graph(names);
          urls.turnTo(served, names);
          runtimes(served.runtimes());
          if (!first.isEmpty()) {
            classic(served.graph(), first);
          }
          tags.render(served.graph(), style).forEach(this::line);
          return served.graph();
        });
  }

  private void runtimes(List<String> needed) {
    for (String runtime : needed) {
      if (sent.runtimes.add(runtime)) {
        line(style.script(urls.runtime(runtime)));
      }
    }
  }

  private void classic(Graph graph, List<String> names) {
    Map<String, Vertex> scripts = new HashMap<>();
    for (Vertex vertex : graph.order) {
      if (vertex.format == Format.SCRIPT && !graph.late.containsKey(vertex)) {
        scripts.put(vertex.file.name(), vertex);
      }
    }
    for (String name : names) {
      Vertex vertex = scripts.get(name);
      if ((vertex != null || Uris.isAbsolute(name)) && tags.claim(name)) {
        line(vertex != null ? style.script(urls.file(vertex)) : style.remote(name));
      }
    }
  }

  private void line(String tag) {
    html.append(tag).append('\n');
  }
}
