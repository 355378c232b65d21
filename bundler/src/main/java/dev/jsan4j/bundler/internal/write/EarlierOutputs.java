package dev.jsan4j.bundler.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.bundler.internal.chunk.Chunk;
import dev.jsan4j.bundler.internal.chunk.Inputs;
import dev.jsan4j.bundler.internal.chunk.RenderedChunk;
import dev.jsan4j.resolver.internal.cache.Fingerprint;
import dev.jsan4j.resolver.internal.source.FileContent;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Tells earlier outputs from sources in an output folder that lies among the sources. A file in the
 * folder lists the fingerprint of each output, so one that was edited since counts as a source.
 */
public final class EarlierOutputs {
  private static final String FILE_NAME = ".minified";

  private final Path list;
  private final Set<String> fingerprints;

  public EarlierOutputs(Path outDir) {
    list = outDir.resolve(FILE_NAME);
    fingerprints =
        new String(FileContent.read(list).bytes(), UTF_8).lines().collect(Collectors.toSet());
  }

  /** Whether a file can safely be overwritten: it is an earlier output, or equals the new one. */
  public boolean mayReplace(Path file, Chunk chunk, Inputs inputs) {
    String old = FileContent.read(file).hash();
    return fingerprints.contains(old)
        || old.equals(Fingerprint.of(RenderedChunk.at(file, chunk, inputs).code()));
  }

  /**
   * Records the files that were just written, and keeps the earlier outputs that are still there.
   *
   * @param others the scripts that the folder held before
   */
  public void record(Collection<Path> written, Collection<Path> others) {
    Set<String> now = new TreeSet<>();
    written.forEach(file -> now.add(FileContent.read(file).hash()));
    others.stream()
        .map(file -> FileContent.read(file).hash())
        .filter(fingerprints::contains)
        .forEach(now::add);
    try (Staging staging = new Staging()) {
      staging.add(list, (String.join("\n", now) + "\n").getBytes(UTF_8));
      staging.commit();
    }
  }
}
