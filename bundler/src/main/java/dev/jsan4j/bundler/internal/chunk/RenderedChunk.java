package dev.jsan4j.bundler.internal.chunk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.print.Piece;
import dev.jsan4j.bundler.internal.print.SourceMap;
import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.manifest.HashedNames;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.text.Uris;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The final bytes of a chunk, with its file name.
 *
 * @param map the source map, which is named as the script with {@code .map} added
 */
public record RenderedChunk(String name, byte[] code, byte @Nullable [] map, String integrity) {
  private static final int LONGEST_STEM = 80;
  private static final String MAP_COMMENT = "//# sourceMappingURL=";

  /** The script, with its source map, if any, inlined as a data URL. */
  public static byte[] inline(Chunk chunk, Inputs inputs) {
    byte[] map = map("", chunk.pieces, inputs, Path.of(""));
    return code(
        chunk.type,
        chunk.pieces,
        map == null
            ? null
            : "data:application/json;charset=utf-8;base64,"
                + Base64.getEncoder().encodeToString(map));
  }

  /** The script for a path that the user chose. Its integrity hash is left empty. */
  public static RenderedChunk at(Path file, Chunk chunk, Inputs inputs) {
    String name = DisplayText.nameOf(file);
    byte[] map = map(name, chunk.pieces, inputs, requireNonNull(file.toAbsolutePath().getParent()));
    return new RenderedChunk(
        name,
        code(
            chunk.type,
            chunk.pieces,
            map == null ? null : Uris.encode(name) + FileType.SOURCE_MAP.extension),
        map,
        "");
  }

  /**
   * The script under a hashed name. The hash leaves out the source map, so that editing a comment
   * does not rename the file. It does cover whether there is a {@code sourceMappingURL} line.
   * Otherwise a browser's cached copy without that line would fail the integrity check of a copy
   * with it.
   */
  public static RenderedChunk hashed(
      String stem, FileType type, List<Piece> pieces, Inputs inputs, Path dir) {
    byte[] map = map("", pieces, inputs, dir);
    byte[] code = code(type, pieces, null);
    MessageDigest digest = HashedNames.sha384();
    digest.update(code);
    byte[] hash = map == null ? digest.digest() : digest.digest(MAP_COMMENT.getBytes(UTF_8));
    String name = nameOf(stem, hash, type.extension);
    if (map != null) {
      code = code(type, pieces, name + FileType.SOURCE_MAP.extension);
      hash = digest.digest(code);
    }
    return new RenderedChunk(name, code, map, integrityOf(hash));
  }

  /** A file's own bytes under a hashed name. The extension has its dot, or is empty. */
  public static RenderedChunk copy(String stem, String extension, byte[] content) {
    byte[] hash = HashedNames.sha384().digest(content);
    return new RenderedChunk(nameOf(stem, hash, extension), content, null, integrityOf(hash));
  }

  private static String nameOf(String stem, byte[] hash, String extension) {
    String safe =
        stem.substring(0, Math.min(LONGEST_STEM, stem.length()))
            .replaceAll("^[.-]|[^A-Za-z0-9._-]", "_");
    return safe + "-" + HexFormat.of().formatHex(hash, 0, 4) + extension;
  }

  private static String integrityOf(byte[] hash) {
    return "sha384-" + Base64.getEncoder().encodeToString(hash);
  }

  private static byte @Nullable [] map(String name, List<Piece> pieces, Inputs inputs, Path dir) {
    return inputs.sourceMap ? SourceMap.write(name, pieces, id -> inputs.source(id, dir)) : null;
  }

  private static byte[] code(FileType type, List<Piece> pieces, @Nullable String mapUrl) {
    if (pieces.size() == 1 && mapUrl == null) {
      return pieces.get(0).code();
    }
    String link =
        type == FileType.CSS ? "/*# sourceMappingURL=" + mapUrl + " */" : MAP_COMMENT + mapUrl;
    byte[] comment = mapUrl == null ? new byte[0] : (link + "\n").getBytes(UTF_8);
    int size = comment.length;
    for (Piece piece : pieces) {
      size += piece.code().length;
    }
    ByteBuffer code = ByteBuffer.allocate(size);
    for (Piece piece : pieces) {
      code.put(piece.code());
    }
    return code.put(comment).array();
  }
}
