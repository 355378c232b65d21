package dev.jsan4j.tasks.internal.dist;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.syntax.internal.tree.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the settings of a {@code Build.PL} as data, in any of its three forms. */
final class BuildScript {
  static final String NAME = "Build.PL";

  /**
   * One directive, or one argument of the constructor.
   *
   * @param values strings, and lists and maps of such values
   */
  record Directive(String key, List<Object> values, SourcePosition place) {}

  private static final Pattern SPACE = Pattern.compile("\\s+|#.*");
  private static final Pattern WORD = Pattern.compile("[A-Za-z_]\\w*+(?:::\\w+)*+");
  private static final Pattern BARE_KEY = Pattern.compile("\\w++(?=\\s*=>)");
  private static final Pattern NUMBER = Pattern.compile("(?:v?\\d|\\.\\d)[\\d._]*+(?!\\w)");
  private static final Pattern COMMA = Pattern.compile(",|=>");
  private static final Pattern QUOTE = Pattern.compile("['\"]|q[qw]?\\s*[^\\w\\s=,]");
  private static final Pattern DSL_WORD = Pattern.compile("'([^']*)',?|\"([^\"]*)\",?|(\\S+)");

  /** Here-documents, POD and whole-line comments, which may hold text that looks like settings. */
  private static final Pattern NOT_CODE =
      Pattern.compile(
          "(?ms)^[ \\t]*#[^\\n]*|^=[a-z].*?(?:^=cut\\b|\\z)|^__(?:END|DATA)__.*"
              + "|<<~?(['\"]?)([A-Za-z_]\\w*)\\1[^\\n]*\\n(.*?^[ \\t]*\\2$)");

  static final int DEEPEST = 50;
  static final String TOO_DEEP =
      "a value is nested deeper than the limit of " + DEEPEST + " levels";

  private final Path file;
  private final SourceText text;
  private final String code;
  private final List<Directive> directives = new ArrayList<>();
  private int pos;

  private BuildScript(Path file) {
    this.file = file;
    text = FolderFiles.text(file);
    char[] chars = text.chars.clone();
    for (Matcher skip = NOT_CODE.matcher(text.toString()); skip.find(); ) {
      Arrays.fill(chars, skip.group(3) == null ? skip.start() : skip.start(3), skip.end(), ' ');
    }
    code = new String(chars);
  }

  /** The settings in their order. A value that only Perl can compute is an error at its line. */
  static List<Directive> read(Path file) {
    BuildScript script = new BuildScript(file);
    if (script.seek("\\buse\\s+inc::Module::JSAN::DSL\\b[^;\\n]*;?")) {
      script.readLines();
    } else if (script.seek("\\buse\\s+inc::Module::JSAN\\b[^;]*;")) {
      script.readStatements();
    } else if (script.seek("\\bModule::Build::JSAN[\\w:]*\\s*->\\s*new\\s*\\(")
        || (script.code.contains("Module::Build::JSAN")
            && script.seek("\\$\\w+\\s*->\\s*new\\s*\\("))) {
      script.readArguments();
    } else {
      throw Diagnostics.failure(
          Code.BAD_DISTRIBUTION,
          file,
          "this file describes no JSAN distribution",
          "start it with: use inc::Module::JSAN::DSL;");
    }
    return script.directives;
  }

  private void readLines() {
    for (Matcher line = Pattern.compile("\\S.*").matcher(code).region(pos, code.length());
        line.find(); ) {
      List<String> words = new ArrayList<>();
      for (Matcher word = DSL_WORD.matcher(line.group().replaceFirst("[,;]\\s*$", ""));
          word.find(); ) {
        String bare = word.group(3);
        pos = line.start() + word.start();
        if (bare == null) {
          words.add(word.group(word.group(1) != null ? 1 : 2));
        } else if (bare.startsWith("#")) {
          break;
        } else if (bare.matches("['\"].*")) {
          throw failure("this string does not end on its line");
        } else if (bare.matches("\\$[A-Za-z_{].*")) {
          throw computed();
        } else if (!COMMA.matcher(bare).matches()) {
          words.add(bare.replaceFirst(",$", ""));
        }
      }
      if (!words.isEmpty() && !words.get(0).equals("use")) {
        String key = words.remove(0);
        boolean prose = key.matches("(dist_)?(author|abstract)");
        add(key, prose ? List.of(String.join(" ", words)) : List.copyOf(words), line.start());
      }
    }
  }

  private void readStatements() {
    while (next() != 0) {
      int start = pos;
      String key = take(WORD);
      if (key == null) {
        expect(';');
      } else if (key.matches("use|no|my|our|sub")) {
        skipStatement(key.equals("sub"));
      } else if (key.matches("if|unless|for|foreach|while")) {
        pos = start;
        throw computed();
      } else {
        add(key, valuesUpTo(';', 0), start);
      }
    }
  }

  /** Passes over a declaration. A setting that uses what it declares is an error of its own. */
  private void skipStatement(boolean endsWithBlock) {
    int depth = 0;
    while (pos < code.length()) {
      char c = code.charAt(pos++);
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (depth == 0 && c == (endsWithBlock ? '}' : ';')) {
        return;
      }
    }
  }

  private void readArguments() {
    while (next() != ')') {
      int start = pos;
      if (!(value(0) instanceof String key) || take(COMMA) == null) {
        throw computed();
      }
      add(key, List.of(value(0)), start);
      if (take(COMMA) == null && next() != ')') {
        throw computed();
      }
    }
  }

  private List<Object> valuesUpTo(char closer, int depth) {
    List<Object> values = new ArrayList<>();
    while (next() != closer && !(closer == ';' && next() == 0)) {
      boolean spreads = next() == '(' || code.startsWith("qw", pos);
      Object value = value(depth);
      values.addAll(spreads && value instanceof List<?> list ? list : List.of(value));
      if (take(COMMA) == null && next() != closer && next() != 0) {
        throw computed();
      }
    }
    pos++;
    return values;
  }

  private Object value(int depth) {
    if (depth > DEEPEST) {
      throw failure(TOO_DEEP);
    }
    char opener = next();
    if (closerOf(opener) != opener && opener != '<') {
      pos++;
      List<Object> values = valuesUpTo(closerOf(opener), depth + 1);
      return opener == '{' ? pairs(values) : values;
    }
    String plain = take(BARE_KEY);
    plain = plain != null ? plain : take(NUMBER);
    if (plain != null) {
      return plain;
    }
    String quote = take(QUOTE);
    if (quote != null) {
      String string = string(quote);
      return quote.startsWith("qw")
          ? Pattern.compile("\\S+").matcher(string).results().map(word -> word.group()).toList()
          : string;
    }
    if (take(Pattern.compile("undef\\b")) == null) {
      throw computed();
    }
    return "";
  }

  /** Keys and values in turn. A last key without a value gets an empty one. */
  static Map<String, Object> pairs(List<?> values) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < values.size(); i += 2) {
      map.put(String.valueOf(values.get(i)), i + 1 < values.size() ? values.get(i + 1) : "");
    }
    return map;
  }

  private String string(String quote) {
    char opener = quote.charAt(quote.length() - 1);
    char closer = closerOf(opener);
    boolean interpolates = quote.equals("\"") || quote.startsWith("qq");
    StringBuilder string = new StringBuilder();
    int start = pos - 1;
    for (int depth = 1; pos < code.length(); pos++) {
      char c = text.chars[pos];
      char after = pos + 1 < code.length() ? text.chars[pos + 1] : ' ';
      if (c == '\\' && (interpolates || after == '\\' || after == opener || after == closer)) {
        string.append(after == 'n' ? '\n' : after == 't' ? '\t' : after);
        pos++;
        continue;
      }
      depth += c == closer ? -1 : c == opener ? 1 : 0;
      if (depth == 0) {
        pos++;
        return string.toString();
      }
      // The @ of a mail address is text, although Perl would ask for a backslash before it.
      boolean sigil = c == '$' || (c == '@' && !Character.isLetterOrDigit(text.chars[pos - 1]));
      if (interpolates && sigil && (Character.isLetter(after) || after == '{' || after == '_')) {
        throw computed();
      }
      string.append(c);
    }
    pos = start;
    throw failure("this string does not end");
  }

  private static char closerOf(char opener) {
    int index = "([{<".indexOf(opener);
    return index < 0 ? opener : ")]}>".charAt(index);
  }

  /** Passes over white space and comments, and returns the character there, or 0 at the end. */
  private char next() {
    Matcher space = SPACE.matcher(code);
    while (pos < code.length() && space.region(pos, code.length()).lookingAt()) {
      pos = space.end();
    }
    return pos < code.length() ? code.charAt(pos) : 0;
  }

  private @Nullable String take(Pattern token) {
    Matcher matcher = token.matcher(code);
    if (next() == 0 || !matcher.region(pos, code.length()).lookingAt()) {
      return null;
    }
    pos = matcher.end();
    return matcher.group();
  }

  private void expect(char c) {
    if (next() != c) {
      throw computed();
    }
    pos++;
  }

  private boolean seek(String regex) {
    Matcher matcher = Pattern.compile(regex).matcher(code);
    boolean found = matcher.find();
    pos = found ? matcher.end() : 0;
    return found;
  }

  private void add(String key, List<Object> values, int start) {
    directives.add(new Directive(key, values, SourcePosition.of(text, start)));
  }

  private JsanException computed() {
    return failure(
        pos >= code.length()
            ? "the file ends inside a list"
            : "only Perl can compute this; write the value itself, since the file is never run");
  }

  private JsanException failure(String message) {
    return Problem.error(Code.BAD_DISTRIBUTION, SourcePosition.of(text, pos), message, "")
        .failureIn(file);
  }
}
