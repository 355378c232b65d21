package dev.jsan4j.resolver.internal.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.text.Json;
import dev.jsan4j.syntax.internal.parse.ReservedWords;
import dev.jsan4j.syntax.internal.tree.SourceText;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The JSON values that stand for global names and dotted paths. Immutable. */
public final class Defines {
  public static final String IMPORT_META = "import.meta";
  public static final String NODE_ENV = "process.env.NODE_ENV";
  public static final String PRODUCTION = "production";

  private final SortedMap<String, String> texts;
  private final SortedMap<String, Json> values = new TreeMap<>();

  /** Each pair must have passed {@link #check}. */
  public Defines(Map<String, String> pairs) {
    texts = Collections.unmodifiableSortedMap(new TreeMap<>(pairs));
    texts.forEach(
        (name, text) ->
            values.put(name, Json.parse(text.getBytes(UTF_8), Path.of(""), Code.BAD_SETTING)));
  }

  /** What modules and CommonJS files get where the user defines nothing else. */
  public static Defines builtIn() {
    return BuiltIn.DEFINES;
  }

  /** A holder, so that a bake of classic scripts does not load the JSON parser. */
  private static final class BuiltIn {
    static final Defines DEFINES = new Defines(Map.of(NODE_ENV, '"' + PRODUCTION + '"'));
  }

  /**
   * Checks one definition.
   *
   * @throws JsanException that names the origin, unless it has a dotted name and a JSON value
   */
  public static void check(String name, String json, String origin) {
    String path =
        name.startsWith(IMPORT_META + ".") ? "meta" + name.substring(IMPORT_META.length()) : name;
    String root = path.split("\\.", -1)[0];
    if (!GlobalName.isValid(path)
        || Character.isDigit(root.charAt(0))
        || ReservedWords.isReserved(root)) {
      throw OptionValues.wrong(origin, "a name such as DEBUG or process.env.API", name);
    }
    if (Json.fault(new SourceText(json.toCharArray()), Code.BAD_SETTING) != null) {
      throw Diagnostics.failure(
          Code.BAD_SETTING,
          null,
          origin
              + " takes JSON for "
              + Diagnostics.brief(name)
              + ", not "
              + Diagnostics.brief(json),
          "a string needs double quotes, which a shell must not remove: "
              + Diagnostics.brief(name)
              + "='\"text\"'");
    }
  }

  /** The JSON text of each name. A path comes before the longer paths that start with it. */
  public SortedMap<String, String> texts() {
    return texts;
  }

  /** The longest defined name that a path is or starts with. */
  public @Nullable String nameIn(String path) {
    for (int end = path.length(); end > 0; end = path.lastIndexOf('.', end - 1)) {
      if (values.containsKey(path.substring(0, end))) {
        return path.substring(0, end);
      }
    }
    return null;
  }

  /** The value at a path, which may lead into a defined object. */
  public @Nullable Json valueOf(String path) {
    String name = nameIn(path);
    Json value = name == null ? null : values.get(name);
    if (name == null || value == null || name.length() == path.length()) {
      return value;
    }
    for (String key : path.substring(name.length() + 1).split("\\.", -1)) {
      value = value.get(key);
    }
    return value.isAbsent() ? null : value;
  }

  /** The defined names that are longer than a path and start with it. */
  public Set<String> namesBelow(String path) {
    return values.subMap(path + ".", path + "/").keySet();
  }

  /** The condition by which a package's {@code exports} choose a build. */
  public String buildCondition() {
    Json mode = valueOf(NODE_ENV);
    return mode == null || PRODUCTION.equals(mode.text()) ? PRODUCTION : "development";
  }

  @Override
  public String toString() {
    return texts.toString();
  }
}
