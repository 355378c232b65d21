package dev.jsan4j.bundler.internal.chunk;

import dev.jsan4j.bundler.internal.print.Piece;
import dev.jsan4j.resolver.internal.cache.Packer;
import dev.jsan4j.resolver.internal.cache.Unpacker;
import java.util.List;

/** Serializes {@link Piece}s for the caches. */
public final class PieceCodec {
  private PieceCodec() {}

  public static void write(Piece piece, Packer out) {
    out.bytes(piece.code()).texts(piece.sources()).texts(piece.names()).bytes(piece.mappings());
    out.texts(piece.helpers());
  }

  public static Piece read(Unpacker in) {
    return new Piece(in.bytes(), in.texts(), in.texts(), in.bytes(), in.texts());
  }

  /**
   * Names the source file of a cached piece. The cache is keyed by content, so it lacks the name.
   */
  public static Piece from(String id, Piece piece) {
    return piece.sources().isEmpty()
        ? piece
        : new Piece(piece.code(), List.of(id), piece.names(), piece.mappings(), piece.helpers());
  }
}
