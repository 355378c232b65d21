package dev.jsan4j.bundler.internal.write;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.manifest.HashedNames;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.resolver.internal.source.FileType;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * The earlier builds whose files stay beside the new ones. During a rolling deploy, a page from an
 * old node may ask a new node for its scripts.
 *
 * @param previous the last build's folder, WAR or jar; null if it is the output folder itself
 * @param count the most builds to keep
 */
public record EarlierBuilds(@Nullable Path previous, int count) {
  /** What follows a file's name in the names of itself and of the files that belong to it. */
  static final List<String> SUFFIXES = List.of("", ".gz", FileType.SOURCE_MAP.extension);

  /** Where an archive, packed or not, has its baked folder. */
  private static final List<String> FOLDERS =
      List.of("jsan", "META-INF/jsan", "WEB-INF/classes/META-INF/jsan", "");

  /** Stages the files to keep, and returns them as {@link Manifest#earlier}. */
  List<List<String>> keep(Set<String> current, Path dir, Staging staging) throws IOException {
    if (count == 0) {
      return List.of();
    }
    if (previous == null) {
      return Files.exists(dir.resolve(Manifest.FILE_NAME))
          ? copy(dir, current, dir, staging)
          : List.of();
    }
    if (!Files.exists(previous)) {
      throw unusable("there is no such file or folder");
    }
    try (FileSystem zip =
        Files.isDirectory(previous) ? null : FileSystems.newFileSystem(previous)) {
      return copy(bakedFolderIn(zip == null ? previous : zip.getPath("/")), current, dir, staging);
    } catch (ZipException | ProviderNotFoundException e) {
      throw unusable("it is damaged, or no WAR or jar");
    } catch (IOException e) {
      throw unusable(Diagnostics.reason(e));
    }
  }

  /** The manifests at the places where a build may have one, the likeliest first. */
  public static Stream<Path> manifestsIn(Path top) {
    return FOLDERS.stream()
        .map(folder -> top.resolve(folder).resolve(Manifest.FILE_NAME))
        .filter(Files::isRegularFile);
  }

  private Path bakedFolderIn(Path top) {
    return manifestsIn(top)
        .map(manifest -> manifest.resolveSibling(""))
        .findFirst()
        .orElseThrow(() -> unusable("it has no " + Manifest.FILE_NAME + " of a bake"));
  }

  private List<List<String>> copy(Path from, Set<String> current, Path dir, Staging staging)
      throws IOException {
    Path file = from.resolve(Manifest.FILE_NAME);
    Manifest last = Manifest.parse(Files.readAllBytes(file), previous == null ? file : previous);
    List<List<String>> builds = new ArrayList<>(last.earlier());
    builds.add(0, List.copyOf(last.files().keySet()));
    // Some file systems ignore case, and there an old name could overwrite a new file.
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    taken.addAll(current);
    // A build that adds no file is not counted, or baking twice would drop the deployed build.
    List<List<String>> kept =
        builds.stream()
            .map(names -> names.stream().filter(HashedNames::isOne).filter(taken::add).toList())
            .filter(names -> !names.isEmpty())
            .limit(count)
            .toList();
    for (String name : kept.stream().flatMap(List::stream).toList()) {
      if (previous != null && !Files.isRegularFile(from.resolve(name))) {
        throw unusable("it lacks " + name + ", which its manifest names");
      }
      for (String suffix : SUFFIXES) {
        if (Files.isRegularFile(from.resolve(name + suffix))) {
          staging.add(dir.resolve(name + suffix), Files.readAllBytes(from.resolve(name + suffix)));
        }
      }
    }
    return kept;
  }

  private JsanException unusable(String reason) {
    return Diagnostics.failure(
        Code.BAD_MANIFEST, previous, "cannot use this as the previous build: " + reason);
  }
}
