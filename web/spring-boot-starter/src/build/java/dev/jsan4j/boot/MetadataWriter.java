package dev.jsan4j.boot;

import static dev.jsan4j.resolver.internal.text.JsonText.object;

import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.internal.text.JsonText;
import dev.jsan4j.web.Host;
import dev.jsan4j.web.WebApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the file from which IDEs complete and explain the {@code jsan.*} properties. */
final class MetadataWriter {
  /** The help of these options is worded for the command line. */
  private static final Map<Option, String> WEB_HELP =
      Map.of(
          Option.ROOTS,
          "The locations of the sources. Default: the first of /js, classpath:js and classpath:static/js.",
          Option.ENTRIES,
          "The bake's entries, which give source mode its groups, such as name=A,B.");

  private MetadataWriter() {}

  /** Takes the file to write. */
  public static void main(String[] args) throws IOException {
    Set<String> read = namesThatAnApplicationReads();
    List<Object> properties = new ArrayList<>();
    List<Object> hints = new ArrayList<>();
    for (Option option : Option.values()) {
      if (!read.contains("jsan." + option.key())) {
        continue;
      }
      String name = "jsan." + option.key().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
      properties.add(property(name, option));
      if (option.type() == Option.Type.CHOICE) {
        List<?> values = option.choices().stream().map(word -> object("value", word)).toList();
        hints.add(object("name", name, "values", values));
      }
    }
    Path file = Path.of(args[0]);
    Files.createDirectories(file.getParent());
    Files.writeString(file, JsonText.pretty(object("properties", properties, "hints", hints)));
  }

  private static Map<String, Object> property(String name, Option option) {
    String help = WEB_HELP.getOrDefault(option, option.help());
    String first = option.choices().isEmpty() ? null : option.choices().get(0);
    boolean isBoolean = option.type() == Option.Type.BOOLEAN;
    String type =
        isBoolean
            ? "java.lang.Boolean"
            : option.type().isList() ? "java.util.List<java.lang.String>" : "java.lang.String";
    Object initial = isBoolean ? Boolean.valueOf(first) : first;
    return object("name", name, "type", type, "description", help, "defaultValue", initial);
  }

  private static Set<String> namesThatAnApplicationReads() {
    Set<String> names = new HashSet<>();
    WebApp.start(
            new Host() {
              @Override
              public @Nullable String parameter(String name) {
                names.add(name);
                return null;
              }

              @Override
              public ClassLoader classLoader() {
                return WebApp.class.getClassLoader();
              }

              @Override
              public void log(System.Logger.Level level, String message) {}
            })
        .close();
    return names;
  }
}
