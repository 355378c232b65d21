package dev.jsan4j.resolver.internal.tags;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.internal.cache.AtomicFiles;
import dev.jsan4j.resolver.internal.cache.Fingerprint;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.source.Roots;
import dev.jsan4j.resolver.internal.text.Uris;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The URLs of a page whose roots a plain file server has at a prefix.
 *
 * @param standIns the folder to write stand-ins into, each under the hash of its text; null for
 *     {@code data:} URLs
 */
record FolderUrls(Roots roots, String prefix, @Nullable Path standIns) implements SourceUrls {
  @Override
  public String file(Vertex vertex) {
    return Uris.of(vertex.file, roots, prefix);
  }

  @Override
  public String standIn(String text) {
    if (standIns == null) {
      return SourceUrls.super.standIn(text);
    }
    byte[] bytes = text.getBytes(UTF_8);
    Path file = standIns.resolve(Fingerprint.of(bytes) + ".js");
    try {
      if (!Files.isRegularFile(file)) {
        AtomicFiles.replace(file, bytes);
      }
    } catch (IOException e) {
      throw Diagnostics.failure(
          Code.UNWRITABLE, standIns, "cannot write here: " + Diagnostics.reason(e));
    }
    return Uris.of(roots.file(file), roots, prefix);
  }
}
