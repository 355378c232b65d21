package dev.jsan4j.bundler.internal.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.bundler.internal.Options;
import dev.jsan4j.bundler.internal.Snippets;
import dev.jsan4j.bundler.internal.print.Piece;
import dev.jsan4j.resolver.internal.Resources;
import dev.jsan4j.resolver.internal.cache.Fingerprint;
import java.util.List;
import java.util.stream.Collectors;

/** The script that runs {@link Group}s on a page, and the names by which output reaches it. */
final class Registry {
  /** Its name within a group's code. */
  static final String LOCAL = "modules$";

  /** Where it lives. A symbol is no name that a page could meet. */
  static final String GLOBAL = "globalThis[Symbol.for('jsan4j.1')]";

  static final String NAME = "modules.js";

  private Registry() {}

  static Piece print(Options options) {
    return Snippets.print(Resources.text(Registry.class, NAME), options);
  }

  static String idOf(ModuleRecord module) {
    return idOf(module.identity);
  }

  static String idOf(String description) {
    byte[] bytes = description.getBytes(UTF_8);
    return Long.toString(Fingerprint.of(bytes, 0, bytes.length) >>> 13, Character.MAX_RADIX);
  }

  static String ids(List<Group> groups) {
    return groups.stream()
        .map(group -> "'" + group.id + "'")
        .collect(Collectors.joining(",", "[", "]"));
  }

  /**
   * The place under a key of a global, which may have dots in its name. It makes what is missing.
   */
  static String exposed(String globalName, String key) {
    StringBuilder owner = new StringBuilder("globalThis");
    for (String name : globalName.split("\\.", -1)) {
      owner
          .insert(
              0,
              "(o => o[" + Snippets.quote(name) + "] || (o[" + Snippets.quote(name) + "] = {}))(")
          .append(')');
    }
    return owner + "[" + Snippets.quote(key) + "]";
  }
}
