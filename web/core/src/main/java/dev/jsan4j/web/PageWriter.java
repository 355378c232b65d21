package dev.jsan4j.web;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.StaleException;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.tags.PageTags;
import dev.jsan4j.resolver.internal.tags.TagStyle;
import dev.jsan4j.resolver.internal.text.Html;
import dev.jsan4j.resolver.internal.text.Uris;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the tags of one page, in any number of renders, so that no file runs twice. */
final class PageWriter {
  /** The HTML of one render. The links come first, so that a script finds its styles applied. */
  record Tags(String links, String scripts) {}

  private final WebApp application;
  private final RenderedScripts sent = new RenderedScripts();
  private final StringBuilder html = new StringBuilder(4096);
  private final StringBuilder links = new StringBuilder();
  private final Set<String> linkedBundles = new HashSet<>();
  private final PageUrls urls;
  private final PageTags tags;
  private BakedFolder.@Nullable ParsedManifest bake;
  private TagStyle style = TagStyle.PLAIN;

  PageWriter(WebApp application) {
    this.application = application;
    urls = new PageUrls(application);
    tags = new PageTags(urls, application.globalName);
  }

  Tags write(List<String> names, @Nullable String nonce, boolean defer) {
    html.setLength(0);
    links.setLength(0);
    style = new TagStyle(nonce, style.defer() || defer, Uris.isAbsolute(application.sourceUrl));
    BakedFolder baked = application.baked;
    if (baked == null) {
      sources(names, List.of());
    } else {
      links(names, nonce);
      baked(bake(baked), names);
    }
    return new Tags(links.toString(), html.toString());
  }

  /** The links of the stylesheets that these names need, and that the page lacks. */
  String links(List<String> names, @Nullable String nonce) {
    links.setLength(0);
    BakedFolder baked = application.baked;
    if (baked == null) {
      sourceLinks(names, nonce);
      return links.toString();
    }
    Manifest manifest = bake(baked).manifest();
    for (String name : names) {
      String entry = BakedFolder.entry(manifest, name);
      if (entry == null) {
        sourceLinks(List.of(name), nonce);
        continue;
      }
      for (String file : manifest.styles().getOrDefault(entry, List.of())) {
        Manifest.Output output = manifest.files().get(file);
        if (output != null && linkedBundles.add(file)) {
          output.sources().forEach(tags::claim);
          link(
              new TagStyle(nonce, false, application.crossOrigin)
                  .stylesheet(baked.urlOf(file), output.integrity()));
        }
      }
    }
    return links.toString();
  }

  private void sourceLinks(List<String> names, @Nullable String nonce) {
    ServedSources.ServedGraph served = application.sources().graph(names);
    urls.useGraph(served, names);
    tags.links(served.graph(), new TagStyle(nonce, false, Uris.isAbsolute(application.sourceUrl)))
        .forEach(this::link);
  }

  /** All renders of a page use one manifest. Bundles of two bakes could run a file twice. */
  private BakedFolder.ParsedManifest bake(BakedFolder baked) {
    bake = bake == null ? baked.current() : bake;
    return bake;
  }

  private void baked(BakedFolder.ParsedManifest bake, List<String> names) {
    Manifest manifest = bake.manifest();
    boolean allBaked = sent.sources.isEmpty();
    for (String name : names) {
      allBaked &= BakedFolder.scripts(manifest, name) != null;
    }
    Map<String, SourceFallback.UnbundledEntry> fallbacks =
        allBaked ? Map.of() : SourceFallback.plan(application.sources(), manifest, names, sent);
    String ending =
        (style.defer() ? " defer" : "")
            + (application.crossOrigin ? " crossorigin=\"anonymous\"" : "")
            + (style.nonce() == null ? "" : Html.attribute("nonce", style.nonce()))
            + "></script>\n";
    for (String name : names) {
      SourceFallback.UnbundledEntry unbundled = fallbacks.get(name);
      if (unbundled == null) {
        bundles(bake, name, ending);
      } else if (!unbundled.names().isEmpty()) {
        SourceFallback.sourcesOf(manifest, sent.bundles).forEach(tags::claim);
        sources(unbundled.names(), unbundled.first()).all.stream()
            .filter(vertex -> vertex.format.runs())
            .forEach(vertex -> sent.sources.put(vertex.file.name(), vertex.format));
      }
    }
  }

  private void bundles(BakedFolder.ParsedManifest bake, String name, String ending) {
    sent.entries.add(name);
    for (String script : requireNonNull(BakedFolder.scripts(bake.manifest(), name))) {
      BakedFolder.BundleTag bundle = bake.bundles().get(script);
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
          ServedSources.ServedGraph served = application.sources().graph(names);
          urls.useGraph(served, names);
          if (application.baked == null) {
            syntaxErrors(served.graph());
          }
          tags.links(served.graph(), style).forEach(this::link);
          runtimes(served.runtimes());
          if (!first.isEmpty()) {
            classic(served.graph(), first);
          }
          tags.render(application.sources().workspace.loader, served.graph(), style)
              .forEach(this::line);
          return served.graph();
        });
  }

  /** A file that does not parse is only a warning, so its page renders and must report it. */
  private void syntaxErrors(Graph graph) {
    for (Diagnostic diagnostic : graph.diagnostics) {
      if (diagnostic.code().equals(Code.SYNTAX.id())) {
        String url = ClientErrors.consoleUrl(application.shown(diagnostic).toString(), application);
        if (tags.claim(url)) {
          line(style.script(url));
        }
      }
    }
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

  private void link(String tag) {
    links.append(tag).append('\n');
  }

  private void line(String tag) {
    html.append(tag).append('\n');
  }
}
