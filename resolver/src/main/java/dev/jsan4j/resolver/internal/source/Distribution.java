package dev.jsan4j.resolver.internal.source;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.text.Json;
import dev.jsan4j.resolver.internal.text.Yaml;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a JSAN distribution's {@code META.json} or {@code META.yml} says.
 *
 * @param file that file, for messages
 * @param staticDir the folder of files that are no modules, as a path with slashes; null if it is
 *     not a folder beside {@code lib}
 * @param provides the version of the distribution's own name, and of each module that it lists
 * @param requires a range of versions for each name
 * @param conflicts the same
 */
public record Distribution(
    Path file,
    String name,
    @Nullable String staticDir,
    Map<String, String> provides,
    Map<String, String> requires,
    Map<String, String> conflicts) {
  /** The names of the file that describes a distribution, best first. */
  public static final List<String> METAS = List.of("META.json", "META.yml");

  public static final String LIB = "lib";

  /** The requirement that stands for the runtime, which a page or a bake supplies. */
  public static final String RUNTIME = "JSAN";

  /**
   * Reads either version of the CPAN format.
   *
   * @throws JsanException with one error, if it is broken
   */
  static Distribution read(FileContent content, Path file) {
    Problem failure = content.failure();
    if (failure != null) {
      throw Diagnostics.failure(Code.BAD_DISTRIBUTION, file, failure.message());
    }
    return read(content.bytes(), file);
  }

  private static Json parseYaml(byte[] bytes, Path file) {
    try {
      return Yaml.parse(bytes, file, Code.BAD_DISTRIBUTION);
    } catch (LinkageError e) {
      throw OptionalLibrary.YAML.missingFor(file);
    }
  }

  /** The content of a META file, which is YAML or JSON as its name says. */
  public static Json parse(byte[] bytes, Path file) {
    return file.toString().endsWith(".yml")
        ? parseYaml(bytes, file)
        : Json.parse(bytes, file, Code.BAD_DISTRIBUTION);
  }

  public static Distribution read(byte[] bytes, Path file) {
    Json meta = parse(bytes, file);
    String name = meta.get("name").text();
    if (name == null) {
      throw Diagnostics.failure(Code.BAD_DISTRIBUTION, file, "the distribution has no \"name\"");
    }
    String version = version(meta.get("version"));
    Map<String, String> provides = new HashMap<>();
    meta.get("provides")
        .members()
        .forEach(
            (module, about) ->
                provides.put(
                    key(module),
                    about.get("version").value() == null
                        ? version
                        : version(about.get("version"))));
    provides.put(key(name), version);
    return new Distribution(
        file,
        name,
        staticDir(meta),
        provides,
        ranges(meta, "requires", file),
        ranges(meta, "conflicts", file));
  }

  private static @Nullable String staticDir(Json meta) {
    String given = Objects.requireNonNullElse(meta.get("static_dir").text(), "static");
    List<String> parts = new ArrayList<>(List.of(given.split("/", -1)));
    parts.removeAll(List.of("", "."));
    boolean beside =
        !parts.isEmpty()
            && !parts.get(0).equals(LIB)
            && parts.stream().allMatch(part -> part.matches("[\\w-][\\w. -]*+(?<! )"));
    return beside ? String.join("/", parts) : null;
  }

  /** Its static folder, under the name that installing gives it. */
  Root.@Nullable Mount mount(Path top) {
    return staticDir == null
        ? null
        : new Root.Mount(
            key(name).replace('.', '/') + "/" + staticDir + "/", Root.of(top.resolve(staticDir)));
  }

  private static Map<String, String> ranges(Json meta, String key, Path file) {
    Map<String, String> ranges = new LinkedHashMap<>();
    for (Json list : List.of(meta.get(key), meta.get("prereqs").get("runtime").get(key))) {
      if (list.value() != null || !list.elements().isEmpty()) {
        throw Diagnostics.failure(
            Code.BAD_DISTRIBUTION, file, "\"" + key + "\" must map names to versions");
      }
      list.members()
          .forEach(
              (name, value) -> {
                String range = version(value).isBlank() ? "0" : version(value);
                if (!PerlVersion.isRange(range)) {
                  throw Diagnostics.failure(
                      Code.BAD_DISTRIBUTION,
                      file,
                      "\""
                          + key
                          + "\" gives "
                          + Diagnostics.brief(name)
                          + " the version "
                          + Diagnostics.brief(range)
                          + ", which is none");
                }
                ranges.put(name, range);
              });
    }
    return ranges;
  }

  private static String version(Json value) {
    return value.value() == null ? "" : String.valueOf(value.value());
  }

  /** {@code Digest-MD5} and {@code Digest.MD5} are one name. */
  public static String key(String name) {
    return name.replace("::", ".").replace('-', '.');
  }

  /**
   * Adds an error for each requirement that the others do not meet, and each conflict with them.
   *
   * @param isModule whether the page has a module, which serves though its version is unknown
   */
  void check(List<Distribution> all, Predicate<String> isModule, List<Diagnostic> diagnostics) {
    requires.forEach(
        (wanted, range) -> {
          Distribution other =
              all.stream()
                  .filter(each -> each.provides.containsKey(key(wanted)))
                  .findFirst()
                  .orElse(null);
          String asked = Diagnostics.brief(name) + " requires " + describe(wanted, range);
          if (other == null && !wanted.equals(RUNTIME) && !isModule.test(key(wanted))) {
            diagnostics.add(
                Problem.error(
                        Code.VERSION,
                        SourcePosition.NONE,
                        asked + ", which no root has",
                        "add its distribution as a root, or bake with a --first script that defines it")
                    .in(file));
          } else if (other != null && !other.has(wanted, range)) {
            diagnostics.add(
                Problem.error(Code.VERSION, asked + ", but " + other.describeOwn(wanted)).in(file));
          }
        });
    conflicts.forEach(
        (unwanted, range) -> {
          for (Distribution other : all) {
            if (!other.file.equals(file) && other.has(unwanted, range)) {
              diagnostics.add(
                  Problem.error(
                          Code.VERSION,
                          Diagnostics.brief(name)
                              + " conflicts with "
                              + describe(unwanted, range)
                              + ", and "
                              + other.describeOwn(unwanted))
                      .in(file));
            }
          }
        });
  }

  /** As in CPAN, something without a version counts as 0. */
  private boolean has(String module, String range) {
    String version = provides.get(key(module));
    return version != null
        && Objects.requireNonNullElse(PerlVersion.parse(version), PerlVersion.ZERO).isIn(range);
  }

  private String describeOwn(String module) {
    String version = provides.getOrDefault(key(module), "");
    return file
        + " has "
        + (version.isEmpty() ? "no version" : "version " + Diagnostics.brief(version));
  }

  /** A requirement in words. */
  public static String describe(String module, String range) {
    return Diagnostics.brief(
        module
            + (range.equals("0")
                ? ""
                : " " + range + (PerlVersion.parse(range) == null ? "" : " or later")));
  }
}
