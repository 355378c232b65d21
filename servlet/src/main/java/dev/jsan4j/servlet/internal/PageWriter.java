package dev.jsan4j.servlet.internal;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.graph.Format;
import dev.jsan4j.resolver.internal.graph.Vertex;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.resolver.internal.runtime.Runtimes;
import dev.jsan4j.resolver.internal.tags.Html;
import dev.jsan4j.resolver.internal.tags.Uris;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the tags of one page, in any number of renders, so that no file runs twice. */
final class PageWriter {
  private final Application application;
  private final Set<String> sentBundles = new HashSet<>();
  private final Map<String, Format> sentSources = new HashMap<>();
  private final Set<String> sentRuntimes = new HashSet<>();
  private final StringBuilder html = new StringBuilder(1024);
  private @Nullable Manifest manifest;
  private String nonceAttribute = "";
  private boolean deferred;

  PageWriter(Application application) {
    this.application = application;
  }

  String write(List<String> names, String nonce, boolean defer) {
    html.setLength(0);
    nonceAttribute = nonce.isEmpty() ? "" : Html.attribute("nonce", nonce);
    deferred |= defer;
    Baked baked = application.baked;
    if (baked == null) {
      Sources.Served served = application.sources().graph(names);
      sources(served, served.graph().order, Set.of());
    } else {
      // A page keeps to one bake.
      manifest = manifest == null ? baked.manifest() : manifest;
      baked(manifest, names);
    }
    return html.toString();
  }

  private void baked(Manifest manifest, List<String> names) {
    boolean whole = sentSources.isEmpty();
    for (String name : names) {
      whole &= Baked.scripts(manifest, name) != null;
    }
    Map<String, Fallback.Loose> loose =
        whole
            ? Map.of()
            : Fallback.plan(application.sources(), manifest, names, sentBundles, sentSources);
    for (String name : names) {
      Fallback.Loose unbundled = loose.get(name);
      if (unbundled == null) {
        bundles(manifest, requireNonNull(Baked.scripts(manifest, name)));
      } else {
        Set<String> bundled = Fallback.sourcesOf(manifest, sentBundles);
        sources(unbundled.served(), unbundled.first(), bundled);
        sources(unbundled.served(), unbundled.served().graph().order, bundled);
      }
    }
  }

  private void bundles(Manifest manifest, List<String> scripts) {
    for (String script : scripts) {
      if (!sentBundles.add(script)) {
        continue;
      }
      Manifest.Output output = manifest.files().get(script);
      if (output == null) {
        tag(script, "");
      } else {
        sentRuntimes.addAll(output.runtimes());
        tag(
            application.bakedUrl + Uris.encode(script),
            Html.attribute("integrity", output.integrity()) + crossOrigin(application.bakedUrl));
      }
    }
  }

  private void sources(Sources.Served served, List<Vertex> files, Set<String> bundled) {
    String crossOrigin = crossOrigin(application.sourceUrl);
    for (String runtime : Runtimes.neededBy(served.graph().all)) {
      if (sentRuntimes.add(runtime)) {
        tag(
            application.sourceUrl
                + Application.RUNTIMES
                + runtime
                + "?v="
                + requireNonNull(application.runtime(runtime)).version(),
            crossOrigin);
      }
    }
    for (Vertex vertex : files) {
      String name = vertex.file.name();
      if (vertex.format == Format.SCRIPT
          && !bundled.contains(name)
          && sentSources.put(name, vertex.format) == null) {
        tag(application.sourceUrl + served.paths().get(vertex.index), crossOrigin);
      }
    }
  }

  private static String crossOrigin(String url) {
    return Uris.isAbsolute(url) ? " crossorigin=\"anonymous\"" : "";
  }

  private void tag(String url, String attributes) {
    html.append("<script")
        .append(Html.attribute("src", url))
        .append(attributes)
        .append(nonceAttribute)
        .append(deferred ? " defer" : "")
        .append("></script>\n");
  }
}
