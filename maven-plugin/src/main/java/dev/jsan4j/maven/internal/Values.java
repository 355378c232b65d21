package dev.jsan4j.maven.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.report.Code;
import dev.jsan4j.resolver.internal.report.Place;
import dev.jsan4j.resolver.internal.report.Problem;
import dev.jsan4j.resolver.internal.scan.CommandWords;
import java.io.File;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Reads the values of parameters. Each method throws a {@link JsanException} that names the
 * parameter if its value is wrong.
 */
public final class Values {
  private Values() {}

  /**
   * The items without white space around them. Maven gives null for an empty element, as when a
   * property is set to nothing.
   */
  public static List<String> words(List<@Nullable String> items) {
    List<String> words = new ArrayList<>();
    for (String item : items) {
      if (item != null && !item.isBlank()) {
        words.add(item.strip());
      }
    }
    return words;
  }

  /**
   * Items of the form {@code name=value}. A map would not do, since a name such as {@code @scope/x}
   * cannot be an element's.
   */
  public static Map<String, String> pairs(String parameter, List<@Nullable String> items) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String item : words(items)) {
      String[] sides = item.split("\\s*=\\s*", 2);
      if (sides.length < 2 || sides[0].isEmpty() || sides[1].isEmpty()) {
        throw wrong(
            "<" + parameter + "> has \"" + item + "\", and each item must be name=value", "");
      }
      pairs.put(sides[0], sides[1]);
    }
    return pairs;
  }

  /** A constant by its name in any letter case. */
  public static <E extends Enum<E>> E choice(String parameter, String value, Class<E> type) {
    StringJoiner names = new StringJoiner(", ");
    for (E constant : type.getEnumConstants()) {
      if (constant.name().equalsIgnoreCase(value.strip())) {
        return constant;
      }
      names.add(constant.name().toLowerCase(Locale.ROOT));
    }
    throw wrong("<" + parameter + "> is \"" + value + "\", and must be one of " + names, "");
  }

  public static Charset encoding(@Nullable String name) {
    try {
      return name == null || name.isBlank() ? UTF_8 : Charset.forName(name.strip());
    } catch (IllegalArgumentException e) {
      throw wrong(
          "there is no encoding named " + name,
          "it comes from <encoding>, or else from project.build.sourceEncoding");
    }
  }

  /**
   * A program and its arguments. A program with a slash in its name lies below the project's
   * folder, wherever Maven was started.
   */
  public static List<String> command(String line, Layout layout) {
    List<String> words = new ArrayList<>(CommandWords.of(line));
    if (words.isEmpty()) {
      throw wrong("<compilers> has an unclosed quote in " + line, "");
    }
    if (words.get(0).contains("/") || words.get(0).contains(File.separator)) {
      words.set(0, layout.path(words.get(0)).toString());
    }
    return words;
  }

  /** Text that differs whenever one of the values does, in a list too. */
  public static String key(List<?> values) {
    StringJoiner key = new StringJoiner("\0", "[", "]");
    for (Object value : values) {
      key.add(value instanceof List<?> list ? key(list) : String.valueOf(value));
    }
    return key.toString();
  }

  public static JsanException wrong(String message, String hint) {
    return new JsanException(
        List.of(Problem.error(Code.BAD_SETTING, Place.NONE, message, hint).in(null)));
  }
}
