package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.Fact;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The part of a page's RequireJS config that decides which file an id leads to. A scan keeps each
 * setting as a fact, and a later setting overrides an earlier one.
 */
public final class AmdConfig {
  /** The key of a fact for each setting. The value is its kind and its fields. */
  public static final String SETTING = "amd-setting";

  private static final String SEPARATOR = "\0";

  /** A setting's text, and the file and place where it stands. */
  public record Setting(String text, SourceFile file, SourcePosition place) {}

  private final Map<String, List<String>> paths = new HashMap<>();
  private final Map<String, Map<String, String>> map = new HashMap<>();
  private final Map<String, String> mains = new HashMap<>();
  private final Map<String, Set<Setting>> shims = new HashMap<>();
  private @Nullable Setting baseUrl;

  static void read(Expr.ObjectLit config, ParsedFile file, Scan scan) {
    new Reader(file, scan).read(config);
  }

  /** Adds the settings of a file. */
  public void add(SourceFile file, Scan scan) {
    for (Fact fact : scan.facts) {
      if (!fact.key().equals(SETTING)) {
        continue;
      }
      List<String> fields = List.of(fact.value().split(SEPARATOR, -1));
      String name = fields.get(1);
      Setting last = new Setting(fields.get(fields.size() - 1), file, fact.place());
      switch (fields.get(0)) {
        case "baseUrl" -> baseUrl = last;
        case "paths" -> paths.put(name, fields.subList(2, fields.size()));
        case "main" -> mains.put(name, name + "/" + last.text());
        case "shim" -> shims.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(last);
        default ->
            map.computeIfAbsent(name, key -> new HashMap<>()).put(fields.get(2), last.text());
      }
    }
  }

  public @Nullable Setting baseUrl() {
    return baseUrl;
  }

  /** The ids that must have run before the file of a shimmed id. */
  public List<Setting> shimmed(String id) {
    return List.copyOf(shims.getOrDefault(id, Set.of()));
  }

  /** The id that a module means by a name, once dots, {@code map} and packages are applied. */
  public String normalize(String name, String asker) {
    String whole =
        name.startsWith(".") ? asker.substring(0, asker.lastIndexOf('/') + 1) + name : name;
    List<String> parts = new ArrayList<>();
    for (String part : whole.split("/", -1)) {
      if (part.equals("..") && !parts.isEmpty() && !parts.get(parts.size() - 1).equals("..")) {
        parts.remove(parts.size() - 1);
      } else if (!part.equals(".")) {
        parts.add(part);
      }
    }
    String plain = String.join("/", parts);
    String mapped = mapped(plain, prefixes(asker));
    String id =
        Objects.requireNonNullElse(mapped != null ? mapped : mapped(plain, List.of("*")), plain);
    return mains.getOrDefault(id, id);
  }

  private @Nullable String mapped(String id, List<String> askers) {
    for (String prefix : prefixes(id)) {
      for (String asker : askers) {
        String other = map.getOrDefault(asker, Map.of()).get(prefix);
        if (other != null) {
          return other + id.substring(prefix.length());
        }
      }
    }
    return null;
  }

  /** Where an id leads from {@code baseUrl}, with no extension: one path, or its fallbacks too. */
  public List<String> pathsOf(String id) {
    for (String prefix : prefixes(id)) {
      List<String> choices = paths.get(prefix);
      if (choices != null) {
        return choices.stream().map(path -> path + id.substring(prefix.length())).toList();
      }
    }
    return List.of(id);
  }

  /** The prefixes of whole segments, longest first. */
  private static List<String> prefixes(String id) {
    List<String> prefixes = new ArrayList<>();
    for (int end = id.length(); end > 0; end = id.lastIndexOf('/', end - 1)) {
      prefixes.add(id.substring(0, end));
    }
    return prefixes;
  }

  /** Turns a config's literal into facts. Keys that bear on no file may hold any code. */
  private record Reader(ParsedFile file, Scan scan) {
    void read(Expr config) {
      each(config, "config", this::setting);
    }

    private void setting(String key, Expr value) {
      switch (key) {
        case "baseUrl" -> add(value, key, List.of(key));
        case "paths" -> each(value, key, this::path);
        case "shim" -> each(value, key, this::shim);
        case "packages" -> elements(value, key).forEach(this::pack);
        case "map" ->
            each(
                value,
                key,
                (asker, ids) -> each(ids, key, (id, to) -> add(to, key, List.of(key, asker, id))));
        case "bundles", "context", "nodeIdCompat" ->
            unfollowed(value, "the config's " + key + " is not followed, so ids may be misread");
        default -> {}
      }
    }

    private void path(String id, Expr value) {
      List<String> fields = new ArrayList<>(List.of("paths", id));
      for (Expr choice : value instanceof Expr.ArrayLit list ? list.elements : List.of(value)) {
        String path = text(choice, "paths");
        if (path != null) {
          fields.add(path);
        }
      }
      // An id whose path is unknown is left to the page's loader, as r.js does for "empty:".
      if (fields.size() == 2) {
        fields.add("empty:");
      }
      fact(SETTING, String.join(SEPARATOR, fields), value);
    }

    private void shim(String id, Expr value) {
      if (value instanceof Expr.ArrayLit list) {
        list.elements.forEach(needed -> add(needed, "shim", List.of("shim", id)));
        return;
      }
      each(
          value,
          "shim",
          (key, deps) -> {
            if (key.equals("deps")) {
              elements(deps, "shim").forEach(needed -> add(needed, "shim", List.of("shim", id)));
            }
          });
    }

    private void pack(Expr value) {
      Map<String, String> fields = new HashMap<>();
      if (value instanceof Expr.Str name) {
        fields.put("name", name.value);
      } else {
        each(value, "packages", (key, field) -> fields.put(key, text(field, "packages")));
      }
      String name = fields.get("name");
      String location = fields.get("location");
      if (name != null && location != null) {
        fact(SETTING, String.join(SEPARATOR, "paths", name, location), value);
      }
      if (name != null) {
        String main = Objects.requireNonNullElse(fields.get("main"), "main");
        fact(
            SETTING,
            String.join(SEPARATOR, "main", name, main.replaceAll("^\\./|\\.js$", "")),
            value);
      }
    }

    private void add(Expr value, String key, List<String> fields) {
      String text = text(value, key);
      if (text != null) {
        fact(SETTING, String.join(SEPARATOR, fields) + SEPARATOR + text, value);
      }
    }

    private void each(Expr value, String key, BiConsumer<String, Expr> action) {
      if (!(value instanceof Expr.ObjectLit object)) {
        computed(value, key);
        return;
      }
      for (Property property : object.properties) {
        String name = property.name();
        if (name == null || property.value == null || property.kind == Property.Kind.SPREAD) {
          computed(property, key);
        } else {
          action.accept(name, property.value);
        }
      }
    }

    private List<Expr> elements(Expr value, String key) {
      if (value instanceof Expr.ArrayLit list) {
        return list.elements;
      }
      computed(value, key);
      return List.of();
    }

    private @Nullable String text(Expr value, String key) {
      String text = Trees.string(value);
      if (text == null) {
        computed(value, key);
      }
      return text;
    }

    private void computed(Node at, String key) {
      unfollowed(at, "this value in " + key + " is computed, so it is not followed");
    }

    private void unfollowed(Node at, String message) {
      fact(AmdDialect.UNFOLLOWED, message, at);
    }

    private void fact(String key, String value, Node at) {
      scan.facts.add(new Fact(key, value, file.place(at.pos)));
    }
  }
}
