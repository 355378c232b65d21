package dev.jsan4j.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** Scripts or stylesheets in a scratch folder of their own, which a benchmark may edit. */
record Corpus(String name, Path folder, List<String> files) {
  /** Copies a file, or the scripts below a folder. */
  static Corpus copy(String name, Path from, Path folder) throws IOException {
    Path base = Files.isDirectory(from) ? from : from.resolveSibling("");
    List<String> files = new ArrayList<>();
    for (Path file : Files.isDirectory(from) ? filesBelow(from, ".js") : List.of(from)) {
      files.add(base.relativize(file).toString());
      copyFile(file, folder.resolve(base.relativize(file)));
    }
    if (files.isEmpty()) {
      throw new IOException(from + " has no .js file");
    }
    return new Corpus(name, folder, files);
  }

  /** Copies some files side by side. */
  static Corpus copy(String name, List<Path> from, Path folder) throws IOException {
    List<String> files = new ArrayList<>();
    for (Path file : from) {
      files.add(String.valueOf(file.getFileName()));
      copyFile(file, folder.resolve(String.valueOf(file.getFileName())));
    }
    return new Corpus(name, folder, files);
  }

  static List<Path> filesBelow(Path folder, String extension) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(p -> p.toString().endsWith(extension) && Files.isRegularFile(p))
          .sorted()
          .toList();
    }
  }

  Corpus times(int count, Path target) throws IOException {
    List<String> all = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      for (String file : files) {
        all.add(i + "/" + file);
        copyFile(folder.resolve(file), target.resolve(i + "/" + file));
      }
    }
    return new Corpus(name, target, all);
  }

  long bytes() throws IOException {
    return PathUtils.sizeOfDirectory(folder);
  }

  /** The file of median size. */
  Path smallFile() {
    return files.stream()
        .map(folder::resolve)
        .sorted((a, b) -> Long.compare(a.toFile().length(), b.toFile().length()))
        .toList()
        .get((files.size() - 1) / 2);
  }

  private static void copyFile(Path from, Path to) throws IOException {
    PathUtils.createParentDirectories(to);
    Files.copy(from, to, StandardCopyOption.COPY_ATTRIBUTES);
  }
}
