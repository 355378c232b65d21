package dev.jsan4j.resolver.internal.options;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.NearMiss;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks the text of an option and gives its normal form: a choice in lower case, a path from the
 * working directory, and a pair with no space around its equals sign.
 */
public final class OptionValues {
  private static final String CLASS_PATH = "classpath:";

  private OptionValues() {}

  /**
   * The normal form of each text.
   *
   * @throws JsanException that names the origin, if a text is not of the option's type
   */
  public static List<String> parse(Option option, List<String> texts, Path base, String origin) {
    if (texts.size() > 1 && !option.type().isList()) {
      throw wrong(origin, "one value", String.join(", ", texts));
    }
    List<String> values = new ArrayList<>();
    for (String text : texts) {
      values.add(
          switch (option.type()) {
            case BOOLEAN, CHOICE -> choice(option.choices(), text, origin);
            case TEXT, TEXTS -> text(option, text, origin);
            case PATH -> path(base, text).toString();
            case PATHS -> location(base, text);
            case PAIRS -> pair(option, text, origin);
          });
    }
    return List.copyOf(values);
  }

  /** The word that the text spells in any letter case. */
  public static String choice(List<String> words, String text, String origin) {
    for (String word : words) {
      if (word.equalsIgnoreCase(text.strip())) {
        return word;
      }
    }
    throw wrong(origin, String.join("|", words), text);
  }

  /** Whether an option's text is a whole number from 1 up. */
  public static boolean isCount(Option option) {
    return option == Option.TEST_TIMEOUT || option == Option.JOBS;
  }

  private static String text(Option option, String text, String origin) {
    if (option == Option.GLOBAL_NAME && !GlobalName.isValid(text)) {
      throw wrong(origin, "a name such as jsMod or App.pages", text);
    }
    if (option == Option.PATH && !text.matches("/*[\\w~-][\\w.~-]*(/[\\w~-][\\w.~-]*)*(/+\\*?)?")) {
      throw wrong(origin, "a path such as /assets/js", text);
    }
    if (option == Option.KEEP_BUILDS && !text.matches("[0-9]{1,2}")) {
      throw wrong(origin, "a number from 0 to 99", text);
    }
    if (option == Option.PREFIX && !text.matches("(?i)(https?://|/)[^?#]*")) {
      throw wrong(origin, "a URL or a path from the top, without a query", text);
    }
    if (option == Option.IGNORES) {
      ignoredCode(text);
    }
    if (isCount(option) && !text.matches("[1-9]\\d{0,5}")) {
      throw wrong(origin, "a whole number from 1 to 999999", text);
    }
    if (option == Option.ALLOWED_ORIGINS && !text.matches("(?i)https?://[\\w.:\\[\\]-]+/?")) {
      throw wrong(origin, "an origin such as http://localhost:8080", text);
    }
    if (option == Option.REMOTE && !text.matches("(?i)https?://[^\\s/]\\S*")) {
      throw wrong(origin, "a URL such as http://localhost:4444", text);
    }
    try {
      return option == Option.ENCODING ? Charset.forName(text).name() : text;
    } catch (IllegalArgumentException e) {
      throw Diagnostics.failure(
          Code.BAD_SETTING, null, "there is no encoding named " + text, "it comes from " + origin);
    }
  }

  /**
   * The code at the end of {@code PATH:CODE}, or null for a plain path.
   *
   * @throws JsanException if there is no such code
   */
  public static @Nullable String ignoredCode(String pattern) {
    String code = pattern.substring(pattern.lastIndexOf(':') + 1);
    if (code.equals(pattern) || !code.matches("[\\w-]+")) {
      return null;
    }
    List<String> codes = Stream.of(Code.values()).map(Code::id).toList();
    if (!codes.contains(code)) {
      String near = NearMiss.of(code, codes);
      throw Diagnostics.failure(
          Code.BAD_SETTING,
          null,
          "there is no code named " + code + (near == null ? "" : "; did you mean " + near + "?"));
    }
    return code;
  }

  private static String pair(Option option, String text, String origin) {
    int equals = text.indexOf('=');
    String name = text.substring(0, Math.max(equals, 0)).strip();
    String value = text.substring(equals + 1).strip();
    if (name.isEmpty() || value.isEmpty()) {
      throw wrong(origin, option.label(), text);
    }
    if (option == Option.DEFINES) {
      Defines.check(name, value, origin);
    }
    if (option == Option.LOADERS) {
      Loader.checked(name, value, origin);
    }
    if (option == Option.COMPILERS && CommandWords.of(value).isEmpty()) {
      throw Diagnostics.failure(
          Code.BAD_SETTING, null, "the command of " + origin + " lacks a closing quote");
    }
    return name + "=" + value;
  }

  /** Pairs in their normal form, by name. */
  public static Map<String, String> pairs(List<String> values) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String value : values) {
      int equals = value.indexOf('=');
      pairs.put(value.substring(0, equals), value.substring(equals + 1));
    }
    return pairs;
  }

  /** A WebJar's path needs no prefix, unless the project has such a folder itself. */
  private static String location(Path base, String text) {
    if (text.startsWith(CLASS_PATH)) {
      return text;
    }
    Path path = path(base, text);
    boolean webJar = text.startsWith("webjars/") || text.startsWith("META-INF/resources/webjars/");
    return webJar && !Files.exists(path) ? CLASS_PATH + text : path.toString();
  }

  /** The name on the class path that an option's value stands for, unless it is a plain path. */
  public static @Nullable String resourceName(Option option, String value) {
    return option.type() == Option.Type.PATHS && value.startsWith(CLASS_PATH)
        ? value.substring(CLASS_PATH.length()).replaceFirst("^/+", "")
        : null;
  }

  /**
   * A path from {@code base}. Its backslashes are separators if only that finds a file, so that a
   * build written on Windows runs elsewhere.
   */
  public static Path path(Path base, String text) {
    try {
      Path path = base.resolve(text);
      if (text.indexOf('\\') >= 0 && !Files.exists(path)) {
        Path slashed = base.resolve(text.replace('\\', '/'));
        path = Files.exists(slashed) ? slashed : path;
      }
      return base.isAbsolute() ? path.normalize() : path;
    } catch (InvalidPathException e) {
      throw Diagnostics.failure(
          Code.BAD_SETTING, null, "cannot use the path " + text + ": " + e.getReason());
    }
  }

  /** A path as an option's text from {@code base}, with slashes; empty for {@code base} itself. */
  public static String relative(Path base, Path path) {
    Path from = base.toAbsolutePath().normalize();
    Path to = path.toAbsolutePath().normalize();
    // On Windows, no relative path leads to another drive.
    Path way = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
    return way.toString().replace(base.getFileSystem().getSeparator(), "/");
  }

  public static JsanException wrong(String origin, String expected, String text) {
    return Diagnostics.failure(
        Code.BAD_SETTING, null, origin + " takes " + expected + ", not " + Diagnostics.brief(text));
  }
}
