package dev.jsan4j.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.internal.cache.Fingerprint;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.options.Settings;
import dev.jsan4j.resolver.internal.tags.WrittenUrls;

/** The versions in the URLs of unbundled files. Each changes whenever the served bytes may. */
record SourceVersions(Settings settings) {
  /** It includes the encoding, or a browser would keep the text decoded by the old setting. */
  String ofText(ScannedFile file) {
    return Fingerprint.of((file.version + settings.encoding().name()).getBytes(UTF_8));
  }

  /** The version of a file as a page loads it. */
  String of(Vertex file) {
    return needsGraph(file) ? withNeeds(file) : ofText(file.scanned);
  }

  /** Whether only a graph tells what to serve: the file names URLs, or it is not JavaScript. */
  static boolean needsGraph(Vertex file) {
    return !file.format.runs()
        || file.format == Format.JSON
        || file.edges.stream().anyMatch(WrittenUrls::isUrl);
  }

  /** The version of a text that has the URLs, and so the versions, of the files that it needs. */
  String withNeeds(Vertex file) {
    StringBuilder all = new StringBuilder().append(settings.defines().texts());
    all.append(settings.loaders());
    for (Vertex each : Graph.reachedFrom(file)) {
      all.append(each.format + each.file.name() + each.query + '\0' + ofText(each.scanned));
    }
    return Fingerprint.of(all.toString().getBytes(UTF_8));
  }
}
