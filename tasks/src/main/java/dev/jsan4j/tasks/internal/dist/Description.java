package dev.jsan4j.tasks.internal.dist;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.source.Distribution;
import dev.jsan4j.resolver.internal.text.Json;
import dev.jsan4j.resolver.internal.text.JsonText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What is known of a distribution, from its {@code Build.PL} or its META file. The name and version
 * are safe as parts of a path.
 *
 * @param meta the content of its {@code META.json}
 * @param markup {@code pod}, {@code md} or {@code mmd}
 */
record Description(Distribution distribution, Map<String, Object> meta, String markup) {
  static final String META = "META.json";
  static final String NAME = "\\w++(?:(?:[.-]|::)\\w++)*+";
  static final String VERSION = "v?\\d\\w*+(?:[.-]\\w++)*+";

  Description {
    String fault = null;
    if (!distribution.name().matches(NAME)) {
      fault = "the name must be words joined by dots or hyphens, such as Text.Pad";
    } else if (distribution.staticDir() == null) {
      fault = "static_dir must be a folder beside lib";
    }
    if (fault != null) {
      throw Diagnostics.failure(Code.BAD_DISTRIBUTION, distribution.file(), fault);
    }
  }

  static Description of(Path folder, List<Diagnostic> warnings) {
    Path script = folder.resolve(BuildScript.NAME);
    if (Files.exists(script)) {
      BuildSettings settings = new BuildSettings(folder, warnings);
      Map<String, Object> meta = settings.meta();
      byte[] json = JsonText.compact(meta).getBytes(UTF_8);
      return new Description(Distribution.read(json, script), meta, settings.markup());
    }
    for (String name : Distribution.METAS) {
      Path file = folder.resolve(name);
      if (Files.exists(file)) {
        // A META file does not name the markup, but an unpacked archive has a folder for it.
        String markup =
            Stream.of("mmd", "md")
                .filter(each -> Files.isDirectory(folder.resolve("doc").resolve(each)))
                .findFirst()
                .orElse("pod");
        return ofMeta(FolderFiles.bytes(file), file, markup);
      }
    }
    throw Diagnostics.failure(
        Code.BAD_DISTRIBUTION,
        null,
        folder.toAbsolutePath().normalize()
            + " is no JSAN distribution: it has no Build.PL, META.json or META.yml");
  }

  static Description ofMeta(byte[] bytes, Path file, String markup) {
    return new Description(
        Distribution.read(bytes, file), members(Distribution.parse(bytes, file), file, 0), markup);
  }

  private static Map<String, Object> members(Json object, Path file, int depth) {
    Map<String, Object> members = new LinkedHashMap<>();
    object.members().forEach((key, value) -> members.put(key, plain(value, file, depth + 1)));
    return members;
  }

  private static Object plain(Json json, Path file, int depth) {
    if (depth > BuildScript.DEEPEST) {
      throw Diagnostics.failure(Code.LIMIT, file, BuildScript.TOO_DEEP);
    }
    if (json.isArray()) {
      return json.elements().stream().map(each -> plain(each, file, depth + 1)).toList();
    }
    return json.isObject()
        ? members(json, file, depth)
        : Objects.requireNonNullElse(json.value(), "");
  }

  /** {@code A/B} for {@code A.B}, {@code A-B} or {@code A::B}. */
  static String pathOf(String name) {
    return Distribution.key(name).replace('.', '/');
  }

  String name() {
    return distribution.name().replace("::", ".");
  }

  /** Only an archive's name needs a version, so a META file without one can still be installed. */
  String version() {
    if (!text("version").matches(VERSION)) {
      throw Diagnostics.failure(
          Code.BAD_DISTRIBUTION, distribution.file(), "version must be a version such as 0.10");
    }
    return text("version");
  }

  String text(String key) {
    return meta.getOrDefault(key, "").toString();
  }

  String staticDir() {
    return Objects.requireNonNull(distribution.staticDir());
  }

  static boolean isModule(String path) {
    return path.startsWith("lib/") && path.endsWith(".js");
  }

  /** {@code A/B} for {@code lib/A/B.js}. */
  static String stemOf(String module) {
    return module.substring("lib/".length(), module.length() - ".js".length());
  }

  /** The files that installing puts into a library, by their paths below its {@code lib}. */
  SortedMap<String, byte[]> installed(Map<String, byte[]> files, List<Diagnostic> warnings) {
    SortedMap<String, byte[]> installed = new TreeMap<>();
    files.forEach(
        (path, content) -> {
          if (isModule(path)) {
            installed.put(stemOf(path) + ".js", content);
          } else if (path.startsWith(staticDir() + "/")) {
            installed.put(pathOf(name()) + "/" + path, content);
          } else if (path.matches("lib/.*\\.(mjs|cjs|json|css|coffee)")) {
            String message = DisplayText.printable(path) + " is no .js file, and is not installed";
            String hint = "move it to " + staticDir();
            warnings.add(
                Problem.warning(Code.LEFT_OUT, SourcePosition.NONE, message, hint)
                    .in(distribution.file()));
          }
        });
    return installed;
  }
}
