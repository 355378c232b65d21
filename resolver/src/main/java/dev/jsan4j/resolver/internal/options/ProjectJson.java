package dev.jsan4j.resolver.internal.options;

import static dev.jsan4j.resolver.internal.text.JsonText.object;

import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.internal.text.JsonText;
import java.util.List;
import java.util.Map;

/** Writes a project file, and the JSON Schema of one. */
public final class ProjectJson {
  private ProjectJson() {}

  /**
   * The text of a file with these values.
   *
   * @param groups the named entries, which replace the values of {@link Option#ENTRIES}
   */
  public static String text(Map<Option, List<String>> values, Map<String, List<String>> groups) {
    Map<String, Object> keys = object("version", ProjectFile.VERSION);
    for (Option option : ProjectFile.options()) {
      List<String> texts = values.getOrDefault(option, List.of());
      if (!texts.isEmpty()) {
        keys.put(
            option.key(),
            switch (option.type()) {
              case BOOLEAN -> Boolean.valueOf(texts.get(0));
              case CHOICE, TEXT, PATH -> texts.get(0);
              case TEXTS, PATHS -> texts;
              case PAIRS -> OptionValues.pairs(texts);
            });
      }
    }
    if (!groups.isEmpty()) {
      keys.put(Option.ENTRIES.key(), groups);
    }
    return JsonText.pretty(keys);
  }

  /** The schema, in the draft that most editors read. */
  public static String schema() {
    Map<String, Object> keys =
        object(
            "$schema", object("type", "string"),
            "version",
                object("const", ProjectFile.VERSION, "description", "The format's version."));
    ProjectFile.options().forEach(option -> keys.put(option.key(), schemaOf(option)));
    return JsonText.pretty(
        object(
            "$schema", "http://json-schema.org/draft-07/schema#",
            "title", "jsan4j project file",
            "type", "object",
            "additionalProperties", false,
            "properties", keys));
  }

  private static Map<String, Object> schemaOf(Option option) {
    Map<String, Object> string = object("type", "string", "minLength", 1);
    Map<String, Object> schema =
        switch (option.type()) {
          case BOOLEAN ->
              object("type", "boolean", "default", Boolean.valueOf(option.choices().get(0)));
          case CHOICE -> object("enum", option.choices(), "default", option.choices().get(0));
          case TEXT, PATH ->
              option == Option.KEEP_BUILDS
                  ? object("type", "integer", "minimum", 0, "maximum", 99)
                  : OptionValues.isCount(option) ? object("type", "integer", "minimum", 1) : string;
          case TEXTS, PATHS -> object("type", "array", "items", string);
          case PAIRS ->
              object(
                  "type",
                  "object",
                  "additionalProperties",
                  option == Option.DEFINES ? true : string);
        };
    if (option == Option.ENTRIES) {
      schema.put("type", List.of("object", "array"));
      schema.put("additionalProperties", object("type", "array", "minItems", 1, "items", string));
    }
    // The help of a flag such as --no-minify says what false does.
    boolean negative = option.flags().stream().anyMatch(flag -> flag.startsWith("--no-"));
    schema.put("description", (negative ? "If false: " : "") + option.help());
    return schema;
  }
}
