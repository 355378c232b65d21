package dev.jsan4j.maven;

import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.testdata.Engine;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A folder with a manifest, on disk or in an archive. */
record Baked(Path dir) {
  Manifest manifest() throws IOException {
    Path file = dir.resolve(Manifest.FILE_NAME);
    return Manifest.parse(Files.readAllBytes(file), file);
  }

  /** The names of an entry's files. */
  List<String> scripts(String entry) throws IOException {
    return manifest().entries().get(entry);
  }

  String[] code(String entry) throws IOException {
    return scripts(entry).stream().map(new Site(dir)::read).toArray(String[]::new);
  }

  /** Runs an entry's scripts, and returns {@code out} as JSON with single quotes. */
  String out(String entry) throws IOException {
    return Engine.out(code(entry)).replace('"', '\'');
  }

  List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(dir)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  /** The manifest, and each script that it names with each of these endings. */
  List<String> named(String... endings) throws IOException {
    List<String> names = new ArrayList<>(List.of(Manifest.FILE_NAME));
    for (String script : manifest().files().keySet()) {
      Stream.of(endings).forEach(ending -> names.add(script + ending));
    }
    return names.stream().sorted().toList();
  }
}
