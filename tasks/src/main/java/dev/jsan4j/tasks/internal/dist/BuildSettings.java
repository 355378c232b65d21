package dev.jsan4j.tasks.internal.dist;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.source.PerlVersion;
import dev.jsan4j.resolver.internal.text.DecodedText;
import dev.jsan4j.resolver.internal.text.JsonText;
import dev.jsan4j.tasks.internal.dist.BuildScript.Directive;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the directives of a {@code Build.PL} into the content of {@code META.json}. */
final class BuildSettings {
  private static final Map<String, String> LONG_FORMS =
      Map.of(
          "name", "module_name",
          "version", "dist_version",
          "abstract", "dist_abstract",
          "author", "dist_author",
          "tags", "keywords",
          "test_requires", "build_requires");

  /** These serve Perl's own build, or the JSAN server. */
  private static final String OBSOLETE =
      "WriteAll|create_makefile_pl|dynamic_config|add_to_cleanup|(dist)?sign|deps|build|code"
          + "|(real|dist)?clean|disttest";

  private static final Pattern VERSION =
      Pattern.compile("VERSION['\"]?\\s*[=:]\\s*['\"]?(v?\\d+(?:[._]\\d+)*+)");

  private final Path folder;
  private final Path file;
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, Object> lists = new TreeMap<>();
  private final List<Directive> overrides = new ArrayList<>();

  BuildSettings(Path folder, List<Diagnostic> warnings) {
    this.folder = folder;
    file = folder.resolve(BuildScript.NAME);
    for (Directive directive : BuildScript.read(file)) {
      String key = LONG_FORMS.getOrDefault(directive.key(), directive.key());
      if (!accept(key, directive) && !key.matches(OBSOLETE)) {
        String message = "the key " + Diagnostics.brief(key) + " is unknown, and has no effect";
        warnings.add(
            Problem.warning(Code.BAD_DISTRIBUTION, directive.place(), message, "").in(file));
      }
    }
  }

  private boolean accept(String key, Directive directive) {
    switch (key) {
      case "module_name", "dist_name" ->
          texts.put(key, text(directive, Description.NAME, "a name such as Text.Pad"));
      case "dist_version" ->
          texts.put(key, text(directive, Description.VERSION, "a version such as 0.10"));
      case "docs_markup" -> texts.put(key, text(directive, "pod|md|mmd", "pod, md or mmd"));
      case "dist_version_from", "dist_abstract", "license", "static_dir" ->
          texts.put(key, text(directive, "(?s).*", "one text"));
      case "repository", "bugtracker" ->
          merge(lists, Map.of("resources", Map.of(key, text(directive, ".*", "one URL"))));
      case "dist_author", "keywords" ->
          merge(lists, Map.of(key.replace("dist_", ""), flat(directive)));
      case "requires", "recommends", "conflicts", "build_requires" ->
          merge(lists, Map.of(key, ranges(directive)));
      case "meta_add", "meta_merge" -> overrides.add(directive);
      default -> {
        return false;
      }
    }
    return true;
  }

  private String text(Directive directive, String form, String wanted) {
    if (directive.values().size() == 1
        && directive.values().get(0) instanceof String text
        && text.matches(form)) {
      return text;
    }
    throw failure(directive, directive.key() + " must be " + wanted);
  }

  private static List<?> flat(Directive directive) {
    List<Object> values = directive.values();
    return values.size() == 1 && values.get(0) instanceof List<?> list ? list : values;
  }

  private static Map<?, ?> map(Directive directive) {
    List<?> values = flat(directive);
    return values.size() == 1 && values.get(0) instanceof Map<?, ?> map
        ? map
        : BuildScript.pairs(values);
  }

  private Map<Object, String> ranges(Directive directive) {
    Map<Object, String> ranges = new LinkedHashMap<>();
    map(directive)
        .forEach(
            (name, value) -> {
              String range = value.toString().isBlank() ? "0" : value.toString();
              if (!PerlVersion.isRange(range)) {
                throw failure(directive, Diagnostics.brief(range) + " is not a version");
              }
              ranges.put(name, range);
            });
    return ranges;
  }

  /** Maps are merged key by key, lists are joined, and any other value replaces the old one. */
  private static void merge(Map<String, Object> into, Map<?, ?> more) {
    more.forEach((key, value) -> into.merge(key.toString(), value, BuildSettings::merged));
  }

  private static Object merged(Object old, Object value) {
    if (old instanceof Map<?, ?> first && value instanceof Map<?, ?> second) {
      Map<String, Object> both = new LinkedHashMap<>();
      merge(both, first);
      merge(both, second);
      return both;
    }
    return old instanceof List<?> first && value instanceof List<?> second
        ? Stream.<Object>concat(first.stream(), second.stream()).toList()
        : value;
  }

  String markup() {
    return texts.getOrDefault("docs_markup", "pod");
  }

  /** The keys of CPAN's META 1.4, apart from {@code provides} unless the script sets that. */
  Map<String, Object> meta() {
    String name = texts.getOrDefault("dist_name", texts.get("module_name"));
    if (name == null) {
      throw Diagnostics.failure(Code.BAD_DISTRIBUTION, file, "the distribution has no name");
    }
    Map<String, Object> meta =
        JsonText.object(
            "name", name.replace("::", "."),
            "version", version(texts.getOrDefault("module_name", name)),
            "abstract", texts.getOrDefault("dist_abstract", ""),
            "author", List.of(),
            "license", texts.getOrDefault("license", "unknown"),
            "static_dir", texts.getOrDefault("static_dir", "static"));
    meta.putAll(lists);
    meta.put("generated_by", "jsan4j");
    meta.put(
        "meta-spec",
        JsonText.object(
            "version", "1.4", "url", "http://module-build.sourceforge.net/META-spec-v1.4.html"));
    for (Directive directive : overrides) {
      if (directive.key().equals("meta_add")) {
        map(directive).forEach((key, value) -> meta.put(key.toString(), value));
      } else {
        merge(meta, map(directive));
      }
    }
    return meta;
  }

  private String version(String module) {
    String given = texts.get("dist_version");
    if (given != null) {
      return given;
    }
    String from =
        texts.getOrDefault("dist_version_from", "lib/" + Description.pathOf(module) + ".js");
    Path script = FolderFiles.at(folder, from);
    String found = Files.isRegularFile(script) ? versionIn(FolderFiles.bytes(script)) : null;
    if (found == null) {
      throw Diagnostics.failure(
          Code.BAD_DISTRIBUTION,
          file,
          "the distribution has no version",
          "give one here, or set VERSION in " + Diagnostics.brief(from));
    }
    return found;
  }

  /** The version that a script states, if it states one. */
  static @Nullable String versionIn(byte[] script) {
    Matcher version = VERSION.matcher(DecodedText.of(script, UTF_8).text().toString());
    return version.find() ? version.group(1) : null;
  }

  private JsanException failure(Directive directive, String message) {
    return Problem.error(Code.BAD_DISTRIBUTION, directive.place(), message, "").failureIn(file);
  }
}
