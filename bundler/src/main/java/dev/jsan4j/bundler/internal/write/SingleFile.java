package dev.jsan4j.bundler.internal.write;

import dev.jsan4j.bundler.internal.assets.Asset;
import dev.jsan4j.bundler.internal.chunk.Chunk;
import dev.jsan4j.bundler.internal.chunk.Inputs;
import dev.jsan4j.bundler.internal.chunk.RenderedChunk;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.source.FileType;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Writes one script, and its map, where the user says. */
public final class SingleFile {
  private SingleFile() {}

  /**
   * Returns the script's size. Both files are complete on disk before either replaces an old one.
   */
  public static long write(Chunk chunk, Inputs inputs, Path file) {
    return write(Map.of(file, chunk), List.of(), inputs);
  }

  /**
   * Writes chunks of one folder with their assets beside them, and returns the size of them all.
   */
  public static long write(Map<Path, Chunk> chunks, List<Asset> assets, Inputs inputs) {
    chunks.keySet().forEach(SingleFile::refuseFolder);
    long bytes = 0;
    try (Staging staging = new Staging()) {
      for (Asset asset : assets) {
        Path file = chunks.keySet().iterator().next().resolveSibling(asset.copy().name());
        stage(staging, file, asset.copy().code(), inputs);
        bytes += asset.copy().code().length;
      }
      for (Map.Entry<Path, Chunk> each : chunks.entrySet()) {
        Path file = each.getKey();
        RenderedChunk rendered = RenderedChunk.at(file, each.getValue(), inputs);
        if (rendered.map() != null) {
          stage(staging, mapOf(file), rendered.map(), inputs);
        }
        stage(staging, file, rendered.code(), inputs);
        bytes += rendered.code().length;
      }
      staging.commit();
    }
    return bytes;
  }

  /** Writes any other file atomically. */
  public static void write(Path file, byte[] content) {
    refuseFolder(file);
    try (Staging staging = new Staging()) {
      staging.add(file, content);
      staging.commit();
    }
  }

  private static void refuseFolder(Path file) {
    if (Files.isDirectory(file)) {
      throw Diagnostics.failure(Code.UNWRITABLE, file, "cannot write the file: it is a folder");
    }
  }

  private static Path mapOf(Path file) {
    try {
      return file.resolveSibling(DisplayText.nameOf(file) + FileType.SOURCE_MAP.extension);
    } catch (InvalidPathException posixLocale) {
      return Path.of(URI.create(file.toUri() + FileType.SOURCE_MAP.extension));
    }
  }

  private static void stage(Staging staging, Path file, byte[] content, Inputs inputs) {
    if (inputs.contains(file)) {
      throw overwrites(file);
    }
    staging.add(file, content);
  }

  public static JsanException overwrites(Path file) {
    return Diagnostics.failure(
        Code.UNWRITABLE, file, "the output would overwrite this source file");
  }
}
