package dev.jsan4j.tasks.internal.init;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.ClassPath;
import dev.jsan4j.resolver.internal.options.OptionValues;
import dev.jsan4j.resolver.internal.source.DiskView;
import dev.jsan4j.resolver.internal.source.FileContent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The Maven or Gradle build in a folder, read without running it. As a class path, it has the
 * build's resources, and those of its WebJars that Maven or Gradle has already downloaded.
 */
public final class BuildFiles implements ClassPath {
  private static final Pattern COORDINATES =
      Pattern.compile("(?<=[\"'])[\\w.-]+:[\\w.-]+(:[^\"'\\s]*)?(?=[\"'])");

  final Path base;
  final Pom pom;
  final @Nullable Path gradle;
  private final Path home;
  private @Nullable List<Path> jars;

  /** The build in {@code base}, whose downloads lie below a user's {@code home}. */
  public BuildFiles(Path base, Path home) {
    this.base = base;
    this.home = home;
    pom = new Pom(base.resolve("pom.xml"));
    gradle =
        Stream.of("build.gradle", "build.gradle.kts")
            .map(base::resolve)
            .filter(Files::isRegularFile)
            .findFirst()
            .orElse(null);
  }

  /** Each direct dependency as {@code group:artifact:version}, where the version may be empty. */
  List<String> declared() {
    if (pom.exists() || gradle == null) {
      return pom.dependencies();
    }
    return COORDINATES
        .matcher(new String(FileContent.read(gradle).bytes(), UTF_8))
        .results()
        .map((MatchResult each) -> each.group() + (each.group(1) == null ? ":" : ""))
        .toList();
  }

  @Override
  public @Nullable Path resource(String name) {
    Path path = OptionValues.path(base.resolve("src/main/resources"), name);
    return Files.exists(path) ? path : null;
  }

  /** Breadth first, so that the nearest declaration of a WebJar gives its version, as in Maven. */
  @Override
  public List<Path> dependencies() {
    if (jars == null) {
      jars = new ArrayList<>();
      Set<String> seen = new HashSet<>();
      for (Deque<String> open = new ArrayDeque<>(declared()); !open.isEmpty(); ) {
        String[] parts = open.remove().split(":", -1);
        boolean wanted =
            parts[0].matches("org\\.(webjars|mvnpm)[\\w.-]*") && parts[1].matches("\\w[\\w.-]*");
        Path jar =
            wanted && seen.add(parts[0] + ":" + parts[1])
                ? downloaded(parts[0], parts[1], parts[2])
                : null;
        if (jar != null) {
          jars.add(jar);
          open.addAll(new Pom(Path.of(jar.toString().replaceFirst("jar$", "pom"))).dependencies());
        }
      }
    }
    return jars;
  }

  /** A version that only the build can work out, such as a range, is taken if just one is there. */
  private @Nullable Path downloaded(String group, String artifact, String version) {
    DiskView disk = new DiskView(false);
    boolean exact = version.matches("\\w[\\w.-]*");
    for (Path folder :
        List.of(
            home.resolve(".m2/repository").resolve(group.replace('.', '/')),
            home.resolve(".gradle/caches/modules-2/files-2.1").resolve(group))) {
      List<Path> found = new ArrayList<>();
      for (Path release : disk.listing(folder.resolve(artifact)).children()) {
        String name = artifact + "-" + release.getFileName() + ".jar";
        if (!exact || release.endsWith(version)) {
          Stream.concat(Stream.of(release), disk.listing(release).children().stream())
              .map(dir -> dir.resolve(name))
              .filter(Files::isRegularFile)
              .findFirst()
              .ifPresent(found::add);
        }
      }
      if (found.size() == 1) {
        return found.get(0);
      }
    }
    return null;
  }
}
