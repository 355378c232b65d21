package dev.jsan4j.resolver.internal.options;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a compiler's command from one line of text. */
public final class CommandWords {
  private CommandWords() {}

  /** The words, where a program with a slash in its name is found from {@code base}. */
  public static List<String> of(String command, Path base) {
    List<String> words = of(command);
    if (words.get(0).contains("/") || words.get(0).contains(File.separator)) {
      words.set(0, OptionValues.path(base, words.get(0)).toString());
    }
    return words;
  }

  /**
   * Splits at spaces outside quotes. Nothing else of a shell's syntax counts.
   *
   * @return no words if the command is blank or lacks a closing quote
   */
  public static List<String> of(String command) {
    List<String> words = new ArrayList<>();
    StringBuilder word = null;
    char quote = 0;
    for (int i = 0; i <= command.length(); i++) {
      char c = i < command.length() ? command.charAt(i) : ' ';
      if (quote == 0 && Character.isWhitespace(c)) {
        if (word != null) {
          words.add(word.toString());
        }
        word = null;
        continue;
      }
      word = word == null ? new StringBuilder() : word;
      if (quote == 0 ? c == '"' || c == '\'' : c == quote) {
        quote = quote == 0 ? c : 0;
      } else {
        word.append(c);
      }
    }
    return quote == 0 ? words : List.of();
  }
}
