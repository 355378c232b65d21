package dev.jsan4j.bundler;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.bundler.internal.chunk.Chunk;
import dev.jsan4j.bundler.internal.chunk.Inputs;
import dev.jsan4j.bundler.internal.chunk.RenderedChunk;
import dev.jsan4j.bundler.internal.write.SingleFile;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.nio.file.Path;
import java.util.List;

/** One page's files as one script. It is immutable. */
public final class Bundle {
  private final Chunk chunk;
  private final Inputs inputs;
  private final List<Diagnostic> diagnostics;

  Bundle(Chunk chunk, Inputs inputs, List<Diagnostic> diagnostics) {
    this.chunk = chunk;
    this.inputs = inputs;
    this.diagnostics = List.copyOf(diagnostics);
  }

  /**
   * The script. If a source map was asked for, it is inlined, with paths relative to the working
   * directory.
   */
  public String code() {
    return new String(RenderedChunk.inline(chunk, inputs), UTF_8);
  }

  /** The files in it, in order. */
  public List<Path> files() {
    return chunk.sources.stream().map(SourceFile::shown).toList();
  }

  /** The warnings and notes. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /**
   * Writes the script atomically. A source map goes beside it, with {@code .map} added to the name.
   *
   * @throws dev.jsan4j.resolver.JsanException if it cannot be written or would overwrite a source;
   *     the old file then stays
   */
  public Report writeTo(Path file) {
    return new Report(
        chunk.sources.size(), List.of(file), SingleFile.write(chunk, inputs, file), diagnostics);
  }
}
