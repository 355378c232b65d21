package dev.jsan4j.resolver.internal.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.NearMiss;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.text.DecodedText;
import dev.jsan4j.resolver.internal.text.Json;
import dev.jsan4j.syntax.internal.tree.SourceText;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The checked content of a {@code jsan.json}. Users keep these files, so version 1 must stay. */
public final class ProjectFile {
  public static final String NAME = "jsan.json";

  /** Where a build packs the file for the servlet helper, on the class path. */
  public static final String PACKED = "JSAN-INF/" + NAME;

  public static final int VERSION = 1;

  private static final Set<Option.Topic> SERVED =
      Set.of(
          Option.Topic.ENTRIES, Option.Topic.RESOLVING, Option.Topic.READING, Option.Topic.SERVING);

  /** A string of the file, and the offset at which it stands. */
  public record Item(String text, int offset) {}

  public final Path path;

  /** Where the file's relative paths start. */
  public final Path folder;

  /** The members of each named entry, in the file's order. */
  public final Map<String, List<Item>> groups = new LinkedHashMap<>();

  /** The options that the file sets. Named entries stand here as their names. */
  public final Map<Option, List<Item>> items = new EnumMap<>(Option.class);

  private final SourceText text;
  private final List<Diagnostic> errors = new ArrayList<>();

  /**
   * Reads the bytes of a file.
   *
   * @throws JsanException with every error, each at its line
   */
  public ProjectFile(byte[] bytes, Path path) {
    this.path = path;
    folder = path.resolveSibling("");
    text = DecodedText.of(bytes, UTF_8).text();
    Json json = Json.parse(bytes, path, Code.BAD_SETTING);
    if (!json.isObject()) {
      throw failure(Code.BAD_SETTING, 0, "a project file is one JSON object", "");
    }
    Json version = json.get("version");
    // A later format's keys would be reported as unknown, which hides the cause.
    boolean known =
        version.isAbsent() || (version.value() instanceof Number n && n.doubleValue() == VERSION);
    try (JsonParser parser = Json.FACTORY.createParser(text.chars)) {
      parser.nextToken();
      Set<String> seen = new HashSet<>();
      for (Item key = nextKey(parser, seen); key != null; key = nextKey(parser, seen)) {
        if (known) {
          read(key, parser);
        } else if (key.text.equals("version")) {
          error(
              key.offset,
              "this release reads only version " + VERSION + " of the project file",
              "\"version\" takes the number " + VERSION + "; a later one needs a later jsan4j");
        }
        parser.skipChildren();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Diagnostics.throwIfFailed(errors);
  }

  /** The options that a file may set. */
  public static List<Option> options() {
    return Stream.of(Option.values()).filter(option -> option != Option.CONFIG).toList();
  }

  /** Whether the servlet helper reads an option. */
  public static boolean isServed(Option option) {
    return option == Option.GLOBAL_NAME || SERVED.contains(option.topic());
  }

  /** The text of an option as the file has it; none if the file does not set it. */
  public List<String> texts(Option option) {
    return items.getOrDefault(option, List.of()).stream().map(Item::text).toList();
  }

  /** An error at an offset of the file. */
  public Diagnostic at(Code code, int offset, String message, String hint) {
    return Problem.error(code, SourcePosition.of(text, offset), message, hint).in(path);
  }

  private JsanException failure(Code code, int offset, String message, String hint) {
    return new JsanException(List.of(at(code, offset, message, hint)));
  }

  private void error(int offset, String message, String hint) {
    errors.add(at(Code.BAD_SETTING, offset, message, hint));
  }

  /** Moves to the value of an object's next key, and returns the key; null at the object's end. */
  private @Nullable Item nextKey(JsonParser parser, Set<String> seen) throws IOException {
    if (parser.nextToken() != JsonToken.FIELD_NAME) {
      return null;
    }
    Item key = current(parser);
    if (!seen.add(key.text)) {
      error(key.offset, "the key " + quoted(key.text) + " stands twice", "");
    }
    parser.nextToken();
    return key;
  }

  private static Item current(JsonParser parser) throws IOException {
    return new Item(parser.getText(), Json.offsetOfToken(parser));
  }

  private static String quoted(String key) {
    return '"' + Diagnostics.brief(key) + '"';
  }

  private void read(Item key, JsonParser parser) throws IOException {
    Option option =
        options().stream().filter(each -> each.key().equals(key.text)).findAny().orElse(null);
    if (option == null) {
      if (!key.text.equals("version") && !key.text.equals("$schema")) {
        error(key.offset, "there is no key named " + quoted(key.text), nearestKey(key.text));
      }
      return;
    }
    String name = quoted(key.text);
    List<Item> values =
        switch (option.type()) {
          case BOOLEAN -> one(parser, parser.currentToken().isBoolean(), name, "true or false");
          case CHOICE, TEXT, PATH ->
              option == Option.KEEP_BUILDS || OptionValues.isCount(option)
                  ? one(parser, parser.currentToken().isNumeric(), name, "a number")
                  : string(parser, name, "a string");
          case TEXTS, PATHS ->
              option == Option.ENTRIES && parser.hasToken(JsonToken.START_OBJECT)
                  ? readGroups(parser)
                  : strings(parser, name);
          case PAIRS -> pairs(parser, name, option);
        };
    for (Item value : values) {
      try {
        // A packed root such as file:./js is a location, and no path on Windows.
        OptionValues.parse(option, List.of(value.text.replaceFirst("^file:", "")), folder, name);
      } catch (JsanException e) {
        error(value.offset, e.diagnostics().get(0).message(), "");
      }
    }
    items.put(option, values);
    if (items.containsKey(Option.OUTPUT_FILE) && items.containsKey(Option.OUTPUT_DIRECTORY)) {
      error(key.offset, "set \"outputFile\" or \"outputDirectory\", not both", "");
      items.remove(option);
    }
  }

  /** Users also write the name of a flag as a key, such as {@code outDir} for {@code --out-dir}. */
  private static String nearestKey(String typed) {
    Map<String, String> keys = new LinkedHashMap<>();
    options().forEach(option -> keys.put(option.key(), option.key()));
    keys.put("version", "version");
    keys.put("entry", Option.ENTRIES.key());
    for (Option option : options()) {
      option.flags().forEach(flag -> keys.putIfAbsent(flag.replace("-", ""), option.key()));
    }
    String near = keys.containsKey(typed) ? typed : NearMiss.of(typed, keys.keySet());
    return near != null
        ? "did you mean \"" + keys.get(near) + "\"?"
        : "the keys are " + String.join(", ", options().stream().map(Option::key).toList());
  }

  private List<Item> one(JsonParser parser, boolean fits, String name, String expected)
      throws IOException {
    Item item = current(parser);
    if (!fits) {
      error(item.offset, name + " takes " + expected, "");
      parser.skipChildren();
      return List.of();
    }
    if (item.text.isBlank()) {
      error(item.offset, name + " takes no empty string", "");
      return List.of();
    }
    return List.of(item);
  }

  private List<Item> string(JsonParser parser, String name, String expected) throws IOException {
    return one(parser, parser.hasToken(JsonToken.VALUE_STRING), name, expected);
  }

  private List<Item> strings(JsonParser parser, String name) throws IOException {
    String expected = "a list of strings, in [ ]";
    if (!parser.hasToken(JsonToken.START_ARRAY)) {
      return one(parser, false, name, expected);
    }
    List<Item> list = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      list.addAll(string(parser, name, expected));
    }
    return list;
  }

  private List<Item> pairs(JsonParser parser, String name, Option option) throws IOException {
    String expected = "an object such as { \"" + option.label().replace("=", "\": \"") + "\" }";
    if (!parser.hasToken(JsonToken.START_OBJECT)) {
      return one(parser, false, name, expected);
    }
    List<Item> list = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Item key = nextKey(parser, seen); key != null; key = nextKey(parser, seen)) {
      if (key.text.contains("=")) {
        error(key.offset, "a name in " + name + " cannot hold =", "");
      }
      boolean inline = option == Option.DEFINES && !parser.hasToken(JsonToken.VALUE_STRING);
      for (Item value : inline ? List.of(json(parser)) : string(parser, name, expected)) {
        list.add(new Item(key.text + "=" + value.text, key.offset));
      }
    }
    return list;
  }

  /** The text of the value that the parser stands at, such as a whole object. */
  private Item json(JsonParser parser) throws IOException {
    int offset = current(parser).offset;
    StringWriter written = new StringWriter();
    try (JsonGenerator out = Json.FACTORY.createGenerator(written)) {
      out.copyCurrentStructure(parser);
    }
    return new Item(written.toString(), offset);
  }

  private List<Item> readGroups(JsonParser parser) throws IOException {
    List<Item> names = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Item key = nextKey(parser, seen); key != null; key = nextKey(parser, seen)) {
      int before = errors.size();
      List<Item> members = strings(parser, "the entry " + quoted(key.text));
      if (key.text.isBlank()) {
        error(key.offset, "an entry needs a name", "");
      } else if (members.isEmpty() && errors.size() == before) {
        error(key.offset, "the entry " + quoted(key.text) + " has no members", "");
      }
      names.add(key);
      groups.put(key.text, members);
    }
    return names;
  }
}
