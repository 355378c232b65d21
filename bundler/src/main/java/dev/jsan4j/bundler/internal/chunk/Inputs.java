package dev.jsan4j.bundler.internal.chunk;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.print.InputSourceMaps;
import dev.jsan4j.bundler.internal.print.SourceMap;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.text.Uris;
import dev.jsan4j.syntax.internal.tree.SourceText;
import java.io.IOException;
import java.nio.file.ClosedFileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that a bake reads: what source maps point to, and what output must not overwrite. */
public final class Inputs {
  private record Input(SourceFile file, @Nullable SourceText text) {}

  public final boolean sourceMap;
  private final Workspace workspace;
  private final Map<String, Input> byId = new LinkedHashMap<>();
  private @Nullable Set<Object> identities;

  public Inputs(Workspace workspace, boolean sourceMap) {
    this.workspace = workspace;
    this.sourceMap = sourceMap;
  }

  /** Every script that a workspace has read. */
  public static Inputs allOf(Workspace workspace) {
    Inputs inputs = new Inputs(workspace, false);
    for (ScannedFile scanned : workspace.loader.files()) {
      inputs.add(new SourceFile(scanned.path, scanned.path, "", null), scanned);
    }
    return inputs;
  }

  /** The id of a file in {@link Piece#sources}. */
  public static String id(SourceFile file) {
    return file.name() + " " + file.path();
  }

  public synchronized void add(SourceFile file, ScannedFile scanned) {
    identities = null;
    byId.put(id(file), new Input(file, sourceMap ? workspace.loader.text(scanned) : null));
  }

  /** Adds a file that has no text for a source map. */
  public synchronized void addAsset(SourceFile file) {
    identities = null;
    byId.putIfAbsent(id(file), new Input(file, null));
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
    return InputSourceMaps.load(url, path, requireNonNull(input.text()), workspace.disk);
  }

  /**
   * Whether a file is, under any name, one of the inputs, an archive that is a root, or another
   * file that the resolver has read, such as a {@code package.json}.
   */
  public synchronized boolean contains(Path file) {
    Object identity = identityOf(file);
    if (identity == null) {
      return false;
    }
    if (identities == null) {
      identities =
          Stream.concat(
                  byId.values().stream().map(input -> input.file().path()),
                  workspace.settings.roots().stream())
              .map(Inputs::identityOf)
              .filter(Objects::nonNull)
              .collect(Collectors.toSet());
    }
    return identities.contains(identity) || workspace.disk.hasRead(file);
  }

  /** A key that is equal for all paths and links to one file; null if there is no such file. */
  private static @Nullable Object identityOf(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return List.of(file.getFileSystem(), key != null ? key : file.toRealPath());
    } catch (IOException | ClosedFileSystemException gone) {
      return null;
    }
  }
}
