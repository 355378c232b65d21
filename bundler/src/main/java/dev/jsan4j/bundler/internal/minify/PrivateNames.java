package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import java.util.HashMap;
import java.util.Map;

/** Gives the private members of classes short names. One name has one short name in all classes. */
final class PrivateNames {
  private final Map<String, String> shortNames = new HashMap<>();

  void rename(Expr e) {
    if (e instanceof Expr.Member member && member.name.charAt(0) == '#') {
      member.name = shortName(member.name);
    } else if (e instanceof Expr.PrivateName key) {
      key.name = shortName(key.name);
    }
  }

  private String shortName(String name) {
    String shortName = shortNames.get(name);
    if (shortName == null) {
      shortName = '#' + Alphabet.plainName(shortNames.size());
      shortNames.put(name, shortName);
    }
    return shortName;
  }
}
