package dev.jsan4j.bundler.internal.lower;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Writes a literal with newer syntax as {@code new RegExp(…)}. An older engine would refuse the
 * whole file for the literal, and fails on the call only if it gets there.
 */
final class RegularExpressions extends Rewrite {
  RegularExpressions(Lowering lowering) {
    super(lowering);
  }

  @Override
  protected Expr leave(Expr e) {
    if (!(e instanceof Expr.Regex regex)
        || features(regex).stream().noneMatch(feature -> feature.isNewerThan(lowering.target))) {
      return e;
    }
    List<Expr> args = Trees.list(Nodes.string(regex.pattern));
    if (!regex.flags.isEmpty()) {
      args.add(Nodes.string(regex.flags));
    }
    return new Expr.New(e.pos, lowering.global("RegExp"), args);
  }

  /** The features of a literal that the parser has accepted. */
  static Set<Feature> features(Expr.Regex regex) {
    Set<Feature> found = EnumSet.noneOf(Feature.class);
    for (int i = 0; i < regex.flags.length(); i++) {
      switch (regex.flags.charAt(i)) {
        case 'u', 'y' -> found.add(Feature.REGEX_2015);
        case 's' -> found.add(Feature.REGEX_2018);
        case 'd' -> found.add(Feature.REGEX_2022);
        case 'v' -> found.add(Feature.REGEX_2024);
        default -> {}
      }
    }
    String pattern = regex.pattern;
    Set<String> groups = new HashSet<>();
    boolean inClass = false;
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (c == '\\') {
        if (Character.toLowerCase(pattern.charAt(++i)) == 'p' && regex.flags.contains("u")) {
          found.add(Feature.REGEX_2018);
        }
      } else if (c == '[' || c == ']') {
        // Classes nest under the flag v, but there a parenthesis within one is always escaped.
        inClass = c == '[';
      } else if (!inClass && pattern.startsWith("(?<", i)) {
        boolean named = "=!".indexOf(pattern.charAt(i + 3)) < 0;
        boolean repeated = named && !groups.add(pattern.substring(i, pattern.indexOf('>', i)));
        found.add(repeated ? Feature.REGEX_2025 : Feature.REGEX_2018);
      } else if (!inClass
          && pattern.startsWith("(?", i)
          && ":=!".indexOf(pattern.charAt(i + 2)) < 0) {
        found.add(Feature.REGEX_2025);
      }
    }
    return found;
  }
}
