package dev.jsan4j.resolver.internal.options;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What an import gives of a file that is not a script. */
public enum Loader {
  /** Its text. */
  TEXT,
  /** The value that it holds. */
  JSON,
  /** The URL of a copy. */
  FILE,
  /** A {@code data:} URL that holds it. */
  DATAURL,
  /** Nothing; it joins the entry's stylesheet. */
  CSS,
  /** Nothing; it is left out. */
  EMPTY;

  /**
   * The loader that a user names for an extension.
   *
   * @throws dev.jsan4j.resolver.JsanException that names the origin, if either is wrong
   */
  public static Loader checked(String extension, String name, String origin) {
    if (!extension.matches("[^./\\\\*\\s]+") || extension.matches("[cm]?js")) {
      throw OptionValues.wrong(
          origin, "an extension with no dot that is not a script's", extension);
    }
    List<String> names =
        Stream.of(values()).map(loader -> loader.name().toLowerCase(Locale.ROOT)).toList();
    return values()[names.indexOf(OptionValues.choice(names, name, origin))];
  }
}
