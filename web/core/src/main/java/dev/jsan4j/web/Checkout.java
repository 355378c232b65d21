package dev.jsan4j.web;

import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.DiskView;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The project of an application that runs from its build folder, as under {@code spring-boot:run}
 * or in an IDE. Its class path has copies of the resources, which an edit does not change.
 */
record Checkout(Path dir) {
  private static final String RESOURCES = "src/main/resources";

  /** Where Maven, Gradle, IntelliJ IDEA and Eclipse copy the resources. */
  private static final List<String> COPIES =
      List.of("target/classes", "build/resources/main", "out/production/resources", "bin/main");

  /** The project whose build folder holds this path, unless that lies in an unpacked archive. */
  static @Nullable Checkout around(Path path) {
    for (Path at = path.toAbsolutePath(); at.getParent() != null; at = at.getParent()) {
      if (Files.isDirectory(at.resolve("BOOT-INF")) || Files.isDirectory(at.resolve("WEB-INF"))) {
        return null;
      }
      String name = at.getFileName() + "/";
      if (COPIES.stream().anyMatch(copy -> copy.startsWith(name))
          && Files.isDirectory(at.resolveSibling(RESOURCES))) {
        return new Checkout(at.getParent());
      }
    }
    return null;
  }

  /** The folder that a build copied this one from, or else this one. */
  static Path sourceOf(Path folder) {
    Checkout checkout = around(folder);
    if (checkout == null) {
      return folder;
    }
    return COPIES.stream()
        .map(checkout.dir::resolve)
        .filter(folder::startsWith)
        .map(top -> checkout.dir.resolve(RESOURCES).resolve(top.relativize(folder)))
        .filter(Files::isDirectory)
        .findFirst()
        .orElse(folder);
  }

  /** Whether one of the roots lies in the project's {@code src}, and has a source of this bake. */
  boolean hasSources(Manifest manifest, List<Path> roots) {
    DiskSnapshot disk = new DiskSnapshot(new DiskView(false));
    return roots.stream()
        .filter(root -> root.toAbsolutePath().normalize().startsWith(dir.resolve("src")))
        .anyMatch(
            root ->
                manifest.files().values().stream()
                    .flatMap(output -> output.sources().stream())
                    .anyMatch(source -> disk.find(root, source) != null));
  }
}
