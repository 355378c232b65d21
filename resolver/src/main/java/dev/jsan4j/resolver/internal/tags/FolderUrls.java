package dev.jsan4j.resolver.internal.tags;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.cache.AtomicFiles;
import dev.jsan4j.resolver.internal.cache.Fingerprint;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.dialect.SetDialect;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.packages.Jars;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.source.Roots;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.text.Uris;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The URLs of a page whose roots a plain file server has at a prefix.
 *
 * @param standIns the folder to write stand-ins into, each under the hash of its text; null for
 *     {@code data:} URLs
 */
public record FolderUrls(Roots roots, String prefix, @Nullable Path standIns)
    implements SourceUrls {
  private static final String RESOURCES = "/" + Jars.RESOURCES + "/";

  @Override
  public String file(Vertex vertex) {
    return uri(vertex.file, roots, prefix);
  }

  @Override
  public boolean rewritesUrls() {
    return false;
  }

  @Override
  public String standIn(String text) {
    if (standIns == null) {
      return SourceUrls.super.standIn(text);
    }
    byte[] bytes = text.getBytes(UTF_8);
    Path file = standIns.resolve(Fingerprint.of(bytes) + FileType.JS.extension);
    try {
      if (!Files.isRegularFile(file)) {
        AtomicFiles.replace(file, bytes);
      }
    } catch (IOException e) {
      throw Diagnostics.failure(
          Code.UNWRITABLE, standIns, "cannot write here: " + Diagnostics.reason(e));
    }
    return uri(roots.file(file), roots, prefix);
  }

  /** The URI of each file that a page loads at once, in order. */
  public static List<String> uris(Roots roots, Graph graph, String prefix) {
    DefinedGlobals.rejectAny(graph);
    graph.all.forEach(SetDialect::checkUnbundled);
    List<String> uris = new ArrayList<>();
    for (Edge step : graph.steps) {
      // An AMD module would fail under a plain tag, so the page's loader is left to fetch it.
      if (step.request.kind() == Request.Kind.AMD) {
        continue;
      }
      uris.add(
          step.target instanceof Target.Remote remote
              ? remote.url()
              : Uris.withQuery(uri(requireNonNull(step.to).file, roots, prefix), step.to.query));
    }
    return Collections.unmodifiableList(uris);
  }

  /**
   * The URI of a file when the roots are served at a prefix. A file outside the roots gets its
   * relative path from the first root. A file in a jar gets the path at which a servlet container
   * serves it, if the prefix is a folder at the application's top.
   */
  private static String uri(SourceFile file, Roots roots, String prefix) {
    if (file.root() != null) {
      return Uris.join(prefix, file.name());
    }
    Path path = file.path();
    Path first = roots.all().get(0).dir();
    Path top = requireNonNull(path.getRoot());
    String whole = "/" + SourceFile.slashed(top, top.relativize(path));
    int resources = whole.lastIndexOf(RESOURCES);
    String relative =
        resources >= 0 && file.isVendored()
            ? "../" + whole.substring(resources + RESOURCES.length())
            : top.equals(first.getRoot())
                ? SourceFile.slashed(first, first.relativize(path))
                : file.name();
    return Uris.resolve(Uris.join(prefix, ""), Uris.encode(relative));
  }
}
