package dev.jsan4j.bundler.internal;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.print.OwnMaps;
import dev.jsan4j.bundler.internal.print.SourceMap;
import dev.jsan4j.resolver.internal.Workspace;
import dev.jsan4j.resolver.internal.cache.Stamp;
import dev.jsan4j.resolver.internal.scan.Unit;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.source.SourceText;
import dev.jsan4j.resolver.internal.tags.Uris;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The files that a bake reads: what source maps point to, and what output must not overwrite. */
public final class Inputs {
  private record Input(SourceFile file, @Nullable SourceText text) {}

  public final boolean sourceMap;
  private final Workspace workspace;
  private final Map<String, Input> byId = new LinkedHashMap<>();

  public Inputs(Workspace workspace, boolean sourceMap) {
    this.workspace = workspace;
    this.sourceMap = sourceMap;
  }

  /** What stands for a file in {@link Piece#sources}. */
  public static String id(SourceFile file) {
    return file.name() + " " + file.path();
  }

  public void add(SourceFile file, Unit unit) {
    byId.put(id(file), new Input(file, sourceMap ? workspace.loader.text(unit) : null));
  }

  /** The source for a map that is written into a folder. */
  public SourceMap.Source source(String id, Path mapDir) {
    Input input = requireNonNull(byId.get(id));
    Path path = input.file().path();
    Path dir = mapDir.toAbsolutePath().normalize();
    // Where an archive is unpacked differs between machines, and must not reach the output.
    boolean reachable =
        !workspace.roots.isUnpacked(path)
            && path.getFileSystem().equals(dir.getFileSystem())
            && Objects.equals(path.getRoot(), dir.getRoot());
    String url =
        Uris.encode(
            reachable ? SourceFile.slashed(dir, dir.relativize(path)) : input.file().name());
    return OwnMaps.load(url, path, requireNonNull(input.text()), workspace.disk);
  }

  /** Whether a file is one of the inputs, under any name. */
  public boolean contains(Path file) {
    Stamp stamp = Stamp.of(file);
    if (stamp.size() < 0) {
      return false;
    }
    for (Input input : byId.values()) {
      if (isSameFile(input.file().path(), file)) {
        return true;
      }
    }
    return false;
  }

  public static boolean isSameFile(Path input, Path output) {
    try {
      return input.getFileSystem().equals(output.getFileSystem())
          && Files.exists(output)
          && Files.isSameFile(input, output);
    } catch (IOException gone) {
      // An input that is no longer there cannot be overwritten.
      return false;
    }
  }
}
