package dev.jsan4j.bundler.internal.chunk;

import dev.jsan4j.bundler.internal.print.Piece;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What goes into one output file. */
public final class Chunk {
  /** The start of its file name. */
  public final String stem;

  /** JavaScript or CSS. */
  public final FileType type;

  public final List<Piece> pieces = new ArrayList<>();
  public final List<SourceFile> sources = new ArrayList<>();
  public final List<String> runtimes = new ArrayList<>();

  /** Code to append that contains the names of other files, and so waits until they are hashed. */
  public @Nullable Tail tail;

  /** The URL of a remote script, for which no file is written. */
  public @Nullable String url;

  /**
   * Makes the end of a chunk from the other chunks, once they are rendered. The chunks that it
   * names have no tail themselves.
   */
  public interface Tail {
    Piece make(Map<Chunk, RenderedChunk> others);
  }

  /** A stand-in for a script at an absolute URL. Entries list it, and nothing is written for it. */
  public static Chunk at(String url) {
    Chunk chunk = new Chunk("");
    chunk.url = url;
    return chunk;
  }

  public Chunk(String stem) {
    this(stem, FileType.JS);
  }

  public Chunk(String stem, FileType type) {
    this.stem = stem;
    this.type = type;
  }

  /** A chunk that starts with {@code "use strict"} if the options ask for strict output. */
  public Chunk(String stem, BakeOptions options) {
    this(stem);
    if (options.strict()) {
      pieces.add(Piece.of("\"use strict\";\n"));
    }
  }
}
