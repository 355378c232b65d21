package dev.jsan4j.bundler.internal.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.bundler.internal.edit.Snippets;
import dev.jsan4j.resolver.internal.base.Resources;
import dev.jsan4j.resolver.internal.cache.Fingerprint;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The script that runs {@link ModuleGroup}s on a page, and the names by which output reaches it.
 * Each bake has a registry of its own there, so an id only has to be unique within its bake.
 *
 * <p>Registries are stored under symbols, which cannot clash with a page's globals. Release 0.1.0
 * uses the keys {@code jsan4j.1} and {@code jsan4j.asks}; reusing either would break its bundles on
 * the same page.
 */
final class ModuleRegistry {
  /** Its name within a group's code. */
  static final String LOCAL = "modules$";

  /** The key of the queue in which classic scripts leave their {@code import()} calls. */
  static final String SCRIPT_IMPORTS = "Symbol.for('jsan4j.2.imports')";

  private static final String FOLDERS = "Symbol.for('jsan4j.2')";

  /**
   * The registry of a single bundle. The next bundle overwrites it, but by then all of this
   * bundle's groups have read it.
   */
  private static final String BUNDLE = "globalThis[Symbol.for('jsan4j.2.bundle')]";

  private ModuleRegistry() {}

  /** An expression for the registry of the script that is running. */
  static String current(boolean split) {
    return split ? "globalThis[" + FOLDERS + "].find()" : BUNDLE;
  }

  /** The script that starts a single bundle's modules. */
  static String ofBundle(boolean servesScripts) {
    return script("var registry = " + BUNDLE + " = newRegistry();", servesScripts, false);
  }

  /**
   * The script that a folder's entries load before their modules.
   *
   * @param layout a digest of the ids and keys by which the folder's files reach each other
   * @param files an object literal with the files that {@code import()} may fetch
   * @param styles the same for stylesheets, if there are any
   */
  static String ofFolder(
      String layout, String files, @Nullable String styles, boolean servesScripts) {
    return script(
        resource("folder.js")
            + "var registry = openFolder(%s, '%s', %s);".formatted(FOLDERS, layout, files)
            + (styles == null
                ? ""
                : resource("lazy-styles.js") + "fetchStyles(registry, %s);".formatted(styles)),
        servesScripts,
        true);
  }

  private static String script(String opening, boolean servesScripts, boolean split) {
    String serving =
        servesScripts
            ? resource("script-imports.js")
                + "serveScripts(registry, %s, %s);".formatted(SCRIPT_IMPORTS, split)
            : "";
    return "(function () {" + resource("modules.js") + opening + serving + "})()";
  }

  private static String resource(String name) {
    return Resources.text(ModuleRegistry.class, name);
  }

  static String idOf(ModuleRecord module) {
    return idOf(module.identity);
  }

  static String idOf(String description) {
    byte[] bytes = description.getBytes(UTF_8);
    return Long.toString(Fingerprint.of(bytes, 0, bytes.length) >>> 13, Character.MAX_RADIX);
  }

  static String ids(List<ModuleGroup> groups) {
    return groups.stream()
        .map(group -> "'" + group.id + "'")
        .collect(Collectors.joining(",", "[", "]"));
  }

  /**
   * An assignment target for {@code globalName[key]}. The name may have dots, and the expression
   * creates any missing objects on the way.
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
