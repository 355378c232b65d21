package dev.jsan4j.tasks;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.base.Version;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.NearMiss;
import dev.jsan4j.resolver.internal.diagnostic.Phrases;
import dev.jsan4j.resolver.internal.options.OptionValues;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lets a front end word its own messages as the libraries word theirs. */
public final class Wording {
  private Wording() {}

  /** The version of jsan4j, such as {@code 0.1.0}. */
  public static String version() {
    return Version.number();
  }

  /** {@code 1 file}, {@code 2 files}. */
  public static String count(long number, String noun) {
    return Phrases.count(number, noun);
  }

  /** A user's text with no character that a terminal would act on. */
  public static String printable(String text) {
    return DisplayText.printable(text);
  }

  /** A path from {@code base} if it lies below it, and within a jar as {@code x.jar!/a.js}. */
  public static String path(Path path, Path base) {
    Path named = SourceFile.withJar(path);
    return DisplayText.textOf(named.startsWith(base) ? base.relativize(named) : named);
  }

  /** The name that a user most likely meant by a word that is none of them, if any is near. */
  public static @Nullable String nearest(String typed, Set<String> names) {
    return NearMiss.of(typed, names);
  }

  /**
   * The constant that a user named in any letter case.
   *
   * @param origin what the user wrote to set it, such as {@code --format}
   * @throws JsanException if there is none
   */
  public static <E extends Enum<E>> E choice(Class<E> type, String text, String origin) {
    List<E> constants = List.of(type.getEnumConstants());
    List<String> words = constants.stream().map(c -> c.name().toLowerCase(Locale.ROOT)).toList();
    return constants.get(words.indexOf(OptionValues.choice(words, text, origin)));
  }

  /** An error about a setting, with further lines that may be empty. */
  public static JsanException badSetting(String message, String hint) {
    return Diagnostics.failure(Code.BAD_SETTING, null, message, hint);
  }
}
