package dev.jsan4j.bundler;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.testdata.Engine;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Looks at a folder that bakes write into. */
record Output(Path dir) {
  /** An entry for each name, baked into the folder. */
  Report bake(Bundler.Builder bundler, Resolver resolver, String... entries) {
    return bundler.build().bake(Project.in(dir).with(Option.ENTRIES, entries).pages(resolver), dir);
  }

  Manifest manifest() {
    return Manifest.parse(bytes(Manifest.FILE_NAME), dir);
  }

  /** For each script of an entry, the sources in it. */
  List<String> layout(String entry) {
    Manifest manifest = manifest();
    return requireNonNull(manifest.entries().get(entry)).stream()
        .map(name -> String.join(" ", requireNonNull(manifest.files().get(name)).sources()))
        .toList();
  }

  /** What a page of these entries leaves in {@code out}. */
  String run(String... entries) {
    return Engine.out(new Baking(dir.resolve("..")).scripts(manifest(), entries));
  }

  /** The content of every file, by name. */
  Map<String, String> files() {
    try (Stream<Path> files = Files.list(dir)) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .collect(Collectors.toMap(name -> name, name -> new String(bytes(name), ISO_8859_1)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Checks that each file of the manifest is there as described, with its compressed copy. */
  void assertSound() throws IOException, NoSuchAlgorithmException {
    for (Map.Entry<String, Manifest.Output> file : manifest().files().entrySet()) {
      byte[] code = bytes(file.getKey());
      byte[] digest = MessageDigest.getInstance("SHA-384").digest(code);
      assertThat(file.getValue().integrity())
          .isEqualTo("sha384-" + Base64.getEncoder().encodeToString(digest));
      assertThat(file.getValue().bytes()).isEqualTo(code.length);
      try (InputStream in =
          new GZIPInputStream(Files.newInputStream(dir.resolve(file.getKey() + ".gz")))) {
        assertThat(in.readAllBytes()).isEqualTo(code);
      }
    }
  }

  /** Checks that it holds the manifest, the files of that, and only these others. */
  void assertOnly(String... others) {
    List<String> names = new ArrayList<>(List.of(others));
    names.add(Manifest.FILE_NAME);
    manifest().files().keySet().forEach(name -> names.addAll(List.of(name, name + ".gz")));
    assertThat(files().keySet()).containsExactlyInAnyOrderElementsOf(names);
  }

  private byte[] bytes(String name) {
    try {
      return Files.readAllBytes(dir.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
