package dev.jsan4j.tasks.internal.rebuild;

import dev.jsan4j.bundler.Report;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.resolver.internal.source.FileType;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The output of a bake. Outdated files are removed from it, so that a WAR or jar has the same
 * content with and without {@code clean}.
 *
 * @param single whether the path is one bundle, or else a folder with a manifest
 * @param mapped whether scripts have source maps
 * @param buildDirectory files outside it are never removed here
 */
public record BakeOutput(Path path, boolean single, boolean mapped, Path buildDirectory) {
  private Path manifest() {
    return path.resolve(Manifest.FILE_NAME);
  }

  /** The output files that exist. For a folder, the list is empty unless its manifest is valid. */
  public List<Path> files() {
    if (single) {
      return Stream.of(
              path, path.resolveSibling(path.getFileName() + FileType.SOURCE_MAP.extension))
          .limit(mapped ? 2 : 1)
          .filter(Files::isRegularFile)
          .toList();
    }
    try {
      Set<String> scripts = Manifest.parse(Files.readAllBytes(manifest()), manifest()).allNames();
      try (Stream<Path> children = Files.list(path)) {
        return children
            .filter(
                file ->
                    file.equals(manifest())
                        || scripts.contains(
                            DisplayText.nameOf(file).replaceFirst("\\.(gz|map)$", "")))
            .toList();
      }
    } catch (IOException | JsanException e) {
      return List.of();
    }
  }

  /** The files that a bake has just written. Beside a single bundle lie its styles and assets. */
  public List<Path> files(Report report) {
    Set<Path> files = new LinkedHashSet<>(files());
    for (Path file : report.scripts()) {
      files.add(file);
      Path map = file.resolveSibling(file.getFileName() + FileType.SOURCE_MAP.extension);
      if (mapped && Files.isRegularFile(map)) {
        files.add(map);
      }
    }
    return List.copyOf(files);
  }

  /**
   * Removes a damaged manifest if the last bake wrote it. A bake would refuse to overwrite it,
   * since an unreadable manifest may be another tool's.
   */
  public void dropDamagedManifest(List<Path> lastOutputs) {
    if (lastOutputs.contains(manifest()) && files().isEmpty()) {
      remove(List.of(manifest()));
    }
  }

  /**
   * Removes those of these files that lie in the build directory, and the folders that this
   * empties. Tells whether there were any.
   */
  public boolean remove(List<Path> files) {
    boolean any = false;
    for (Path file : files) {
      try {
        if (file.startsWith(buildDirectory) && Files.deleteIfExists(file)) {
          any = true;
          removeIfEmpty(file.getParent());
        }
      } catch (IOException e) {
        throw Diagnostics.failure(
            Code.UNWRITABLE, file, "cannot remove it: " + Diagnostics.reason(e));
      }
    }
    return any;
  }

  private void removeIfEmpty(@Nullable Path folder) throws IOException {
    try {
      for (Path at = folder;
          at != null && !at.equals(buildDirectory) && !Files.isSymbolicLink(at);
          at = at.getParent()) {
        Files.delete(at);
      }
    } catch (DirectoryNotEmptyException expected) {
      // The folder still holds other files, so it and its parents stay.
    }
  }
}
