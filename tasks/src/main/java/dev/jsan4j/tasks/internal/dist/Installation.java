package dev.jsan4j.tasks.internal.dist;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.source.Distribution;
import dev.jsan4j.resolver.internal.source.PerlVersion;
import dev.jsan4j.resolver.internal.source.Tarball;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Copies distributions into a JSAN library: all of them, or none. */
public final class Installation {
  private final Path lib;
  private final List<Diagnostic> warnings;
  private final List<Distribution> distributions = new ArrayList<>();
  private final SortedMap<String, byte[]> files = new TreeMap<>();

  private Installation(Path base, List<Diagnostic> warnings) {
    lib = base.resolve(Distribution.LIB);
    this.warnings = warnings;
  }

  /** Installs archives and folders, and returns a line for each. */
  public static String install(List<Path> sources, Path base, List<Diagnostic> warnings) {
    Installation installation = new Installation(base, warnings);
    StringBuilder text = new StringBuilder();
    for (Path source : sources) {
      Description about = installation.add(source);
      String release = (about.name() + " " + about.text("version")).strip();
      text.append(DisplayText.printable("Installed " + release + " in " + installation.lib));
      text.append('\n');
    }
    installation.distributions.forEach(installation::checkRequirements);
    FileTransaction.write(installation.lib, installation.files);
    return text.toString();
  }

  private Description add(Path source) {
    Description about;
    Map<String, byte[]> content;
    if (Files.isDirectory(source)) {
      about = Description.of(source, warnings);
      content =
          FolderFiles.read(source, FolderFiles.listIn(source, Distribution.LIB, about.staticDir()));
    } else {
      content = unpack(source);
      String meta =
          Distribution.METAS.stream().filter(content::containsKey).findFirst().orElseThrow();
      about =
          Description.ofMeta(
              Objects.requireNonNull(content.get(meta)), source.resolve(meta), "pod");
    }
    Distribution distribution = about.distribution();
    Map<String, byte[]> installed = about.installed(content, warnings);
    if (installed.isEmpty()) {
      throw Diagnostics.failure(
          Code.BAD_DISTRIBUTION, distribution.file(), "the distribution has nothing to install");
    }
    installed.forEach(
        (path, bytes) -> {
          byte[] earlier = files.put(path, bytes);
          if (earlier != null && !Arrays.equals(earlier, bytes)) {
            warn(distribution, "replaces the " + path + " of a distribution before it");
          }
        });
    distributions.add(distribution);
    return about;
  }

  private static Map<String, byte[]> unpack(Path archive) {
    Map<String, byte[]> content = new TreeMap<>();
    try {
      new Tarball(archive).unpack(content::put);
    } catch (IOException e) {
      throw Diagnostics.failure(
          Code.BAD_DISTRIBUTION, archive, "cannot read the archive: " + Diagnostics.reason(e));
    }
    return content;
  }

  private void checkRequirements(Distribution distribution) {
    distribution
        .requires()
        .forEach(
            (name, range) -> {
              String version = versionOf(name);
              String asked = "requires " + Distribution.describe(name, range);
              if (version == null && !name.equals(Distribution.RUNTIME)) {
                warn(distribution, asked + ", which is not installed");
              } else if (version != null && isKnown(version, each -> !each.isIn(range))) {
                warn(distribution, asked + ", but the library has " + version);
              }
            });
    distribution
        .conflicts()
        .forEach(
            (name, range) -> {
              String version = versionOf(name);
              if (version != null && (range.equals("0") || isKnown(version, v -> v.isIn(range)))) {
                String other = Distribution.describe(name, range);
                warn(distribution, "conflicts with " + other + ", which is installed");
              }
            });
  }

  private static boolean isKnown(String version, Predicate<PerlVersion> test) {
    PerlVersion parsed = PerlVersion.parse(version);
    return parsed != null && test.test(parsed);
  }

  /** A name's version after this run: empty if nothing states it, and null if it is absent. */
  private @Nullable String versionOf(String name) {
    for (int i = distributions.size() - 1; i >= 0; i--) {
      String provided = distributions.get(i).provides().get(Distribution.key(name));
      if (provided != null) {
        return provided;
      }
    }
    if (!name.matches(Description.NAME)) {
      return null;
    }
    String path = Description.pathOf(name) + ".js";
    byte[] added = files.get(path);
    Path old = lib.resolve(path);
    if (added == null && !Files.isRegularFile(old)) {
      return null;
    }
    return Objects.requireNonNullElse(
        BuildSettings.versionIn(added != null ? added : FolderFiles.bytes(old)), "");
  }

  private void warn(Distribution distribution, String what) {
    String message = DisplayText.printable(distribution.name() + " " + what);
    warnings.add(
        Problem.warning(Code.VERSION, SourcePosition.NONE, message, "").in(distribution.file()));
  }
}
