package dev.jsan4j.resolver.internal.tags;

import dev.jsan4j.resolver.internal.text.Html;
import dev.jsan4j.resolver.internal.text.Uris;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The import maps of one page. The first import of a specifier sets its meaning for the page, and a
 * file for which it means something else gets a scope of its own. No later map has to change a
 * rule, which browsers do not allow.
 */
final class ImportMap {
  private final Map<String, String> meanings = new HashMap<>();
  private final Map<String, String> imports = new LinkedHashMap<>();
  private final Map<String, Map<String, String>> scopes = new LinkedHashMap<>();

  /**
   * Maps a specifier, as used in the file at the URL {@code importer}, to a URL.
   *
   * @return false if no import map can say so
   */
  boolean add(String importer, String specifier, String url) {
    boolean relative =
        specifier.startsWith("./")
            || specifier.startsWith("../")
            || (specifier.startsWith("/") && !specifier.startsWith("//"));
    if (relative && importer.startsWith("data:")) {
      return false;
    }
    String key = relative ? explicit(Uris.resolve(importer, specifier)) : specifier;
    String address = explicit(url);
    if (key.endsWith("/") && !key.equals(address)) {
      return false;
    }
    String first = meanings.putIfAbsent(key, address);
    if (first == null && !key.equals(address)) {
      imports.put(key, address);
    } else if (first != null && !first.equals(address)) {
      scopes
          .computeIfAbsent(explicit(importer), scope -> new LinkedHashMap<>())
          .putIfAbsent(key, address);
    }
    return true;
  }

  /**
   * Puts {@code ./} before a relative URL, since an import map would read {@code js/a.js} as a bare
   * specifier.
   */
  private static String explicit(String url) {
    return url.startsWith("/")
            || url.startsWith("./")
            || url.startsWith("../")
            || Uris.hasScheme(url)
        ? url
        : "./" + url;
  }

  /**
   * The JSON of the rules added since the last call, or null if there are none. It is safe within a
   * script tag.
   */
  @Nullable String take() {
    if (imports.isEmpty() && scopes.isEmpty()) {
      return null;
    }
    StringJoiner scoped = new StringJoiner(",", ",\"scopes\":{", "}").setEmptyValue("");
    scopes.forEach((scope, rules) -> scoped.add(Html.quote(scope) + ":" + object(rules)));
    String json = "{\"imports\":" + object(imports) + scoped + "}";
    imports.clear();
    scopes.clear();
    return json;
  }

  private static String object(Map<String, String> rules) {
    StringJoiner object = new StringJoiner(",", "{", "}");
    rules.forEach((key, address) -> object.add(Html.quote(key) + ":" + Html.quote(address)));
    return object.toString();
  }
}
