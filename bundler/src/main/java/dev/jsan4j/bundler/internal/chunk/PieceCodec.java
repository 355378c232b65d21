package dev.jsan4j.bundler.internal.chunk;

import dev.jsan4j.bundler.internal.print.Piece;
import dev.jsan4j.resolver.internal.cache.Packer;
import dev.jsan4j.resolver.internal.cache.Unpacker;
import java.util.List;

/** Puts {@link Piece}s into caches, and takes them out. */
public final class PieceCodec {
  private PieceCodec() {}

  public static void write(Piece piece, Packer out) {
    out.bytes(piece.code()).texts(piece.sources()).texts(piece.names()).bytes(piece.mappings());
  }

  public static Piece read(Unpacker in) {
    return new Piece(in.bytes(), in.texts(), in.texts(), in.bytes());
  }

  /** A piece of one file under that file's id. Caches know a file by its content alone. */
  public static Piece from(String id, Piece piece) {
    return piece.sources().isEmpty()
        ? piece
        : new Piece(piece.code(), List.of(id), piece.names(), piece.mappings());
  }
}
