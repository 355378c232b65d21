package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Translates the patterns that select a set's files into Java's regular expressions. */
final class PathPatterns {
  private static final Pattern GLOB_TOKEN =
      Pattern.compile(
          "\\\\.|(?<![^/{,])\\*\\*(?:/|$)|[@?+*!]\\(|\\[[^\\]/]+]|\\{\\d{1,4}\\.\\.\\d{1,4}}|.",
          Pattern.DOTALL);

  private static final Pattern REGEX_TOKEN =
      Pattern.compile(
          "\\\\[pPu]\\{[^}]*}|\\\\.|\\[\\^]|\\[(?:\\\\.|[^\\]\\\\])*+]|\\{\\d+,?\\d*}|.",
          Pattern.DOTALL);

  private PathPatterns() {}

  /** Where the first character that is not literal stands in a glob, or else its length. */
  static int firstWildcard(String glob) {
    for (int i = 0; i < glob.length(); i += glob.charAt(i) == '\\' ? 2 : 1) {
      if ("*?[{(".indexOf(glob.charAt(i)) >= 0) {
        return i;
      }
    }
    return glob.length();
  }

  /**
   * A glob with classes, braces and extended groups such as {@code !(a|b)}.
   *
   * @throws BadSetException if a bracket is not closed
   */
  static Pattern ofGlob(String glob) {
    StringBuilder regex = new StringBuilder();
    // For each open brace or group: the character that closes it, and then what that stands for.
    Deque<String> open = new ArrayDeque<>();
    for (Matcher tokens = GLOB_TOKEN.matcher(glob); tokens.find(); ) {
      String token = tokens.group();
      String closer = open.isEmpty() ? "" : open.getFirst().substring(0, 1);
      if (token.equals(closer)) {
        String close = open.pop().substring(1);
        // !(a) refuses a name only if all the rest of the pattern would then match too.
        String rest =
            close.isEmpty() && open.isEmpty()
                ? ofGlob(glob.substring(tokens.end())).pattern() + "$"
                : "";
        regex.append(close.isEmpty() ? ")" + rest + ")[^/]*" : close);
      } else if (token.equals(closer.equals("}") ? "," : "|") && !open.isEmpty()) {
        regex.append('|');
      } else if (token.equals("!(")) {
        regex.append("(?!(?:");
        open.push(")");
      } else if (token.equals("{") || token.matches("[@?+*]?\\(")) {
        regex.append("(?:");
        open.push((token.equals("{") ? "})" : "))") + token.replaceAll("[@({]", ""));
      } else {
        regex.append(atom(token));
      }
    }
    return compile(regex.toString(), glob);
  }

  private static String atom(String token) {
    if (token.startsWith("**")) {
      return token.endsWith("/") ? "(?:.*/)?" : ".*";
    }
    if (token.equals("*") || token.equals("?")) {
      return token.equals("*") ? "[^/]*" : "[^/]";
    }
    if (token.length() > 2 && token.startsWith("[")) {
      // A folder such as [id] is matched by its own name too.
      return "(?:"
          + Pattern.quote(token)
          + "|"
          + characterClass(token.replaceFirst("^\\[[!^]", "[^/"))
          + ")";
    }
    if (token.length() > 2) {
      String[] ends = token.substring(1, token.length() - 1).split("\\.\\.", -1);
      return IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]))
          .mapToObj(String::valueOf)
          .collect(Collectors.joining("|", "(?:", ")"));
    }
    return Pattern.quote(
        token.length() == 2 && token.startsWith("\\") ? token.substring(1) : token);
  }

  /**
   * The Java form of a JavaScript regular expression.
   *
   * @throws BadSetException if it has none
   */
  static String ofRegex(String source, String flags) {
    if (!flags.matches("[imsu]*")) {
      throw SetArguments.unsupported("the filter's flags " + flags, "the flags are i, m, s and u");
    }
    StringBuilder regex = new StringBuilder(flags.contains("i") ? "(?iu)" : "");
    for (Matcher tokens = REGEX_TOKEN.matcher(source); tokens.find(); ) {
      String token = tokens.group();
      regex.append(
          switch (token) {
            case "[^]" -> "(?s:.)";
            case "[]" -> "(?!)";
            case "{" -> "\\{";
            default -> token.startsWith("[") ? characterClass(token) : token;
          });
    }
    return compile(regex.toString(), source).pattern();
  }

  /** Java would read {@code [} and {@code &&} within a class as operators. */
  private static String characterClass(String written) {
    StringBuilder escaped = new StringBuilder("[");
    boolean afterBackslash = false;
    for (char c : written.substring(1).toCharArray()) {
      escaped.append(!afterBackslash && (c == '[' || c == '&') ? "\\" : "").append(c);
      afterBackslash = !afterBackslash && c == '\\';
    }
    return escaped.toString();
  }

  private static Pattern compile(String regex, String written) {
    try {
      return Pattern.compile(regex);
    } catch (PatternSyntaxException e) {
      throw SetArguments.unsupported(
          "the pattern " + Diagnostics.brief(written), e.getDescription());
    }
  }
}
