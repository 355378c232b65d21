package dev.jsan4j.resolver.internal.packages;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.NearMiss;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.text.Json;
import dev.jsan4j.resolver.internal.text.Uris;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Looks a subpath up in the {@code exports} or {@code imports} of a package, by the rules of
 * Node.js.
 */
final class Subpaths {
  /**
   * Where a subpath leads.
   *
   * @param exact false if its key is a folder such as {@code ./lib/}, below which a path may leave
   *     off its extension. Node.js 17 dropped such keys, but esbuild reads them.
   */
  record Match(String target, boolean exact) {}

  /** Stands for a target of {@code null}, by which a package hides a subpath. */
  private static final String HIDDEN = "";

  private static final int KEYS_SHOWN = 8;

  /** Conditions are chosen by recursion, on a thread whose stack may be small. */
  private static final int DEPTH = 1_000;

  private final PackageJson owner;
  private final String field;
  private final List<String> conditions;
  private final Map<String, Json> map;

  private Subpaths(PackageJson owner, String field, List<String> conditions) {
    this.owner = owner;
    this.field = field;
    this.conditions = conditions;
    Json value = owner.json().get(field);
    long paths = value.members().keySet().stream().filter(key -> key.startsWith(".")).count();
    if (field.equals("exports") && paths > 0 && paths < value.members().size()) {
      throw owner.broken("\"exports\" mixes paths and conditions");
    }
    map = field.equals("exports") && paths == 0 ? Map.of(".", value) : value.members();
  }

  /** The path within the package for a subpath such as {@code .} or {@code ./shapes}. */
  static Match exported(PackageJson owner, String subpath, List<String> conditions) {
    return new Subpaths(owner, "exports", conditions).resolve(subpath);
  }

  /** The path within the package, or the bare specifier, for a name such as {@code #config}. */
  static Match imported(PackageJson owner, String name, List<String> conditions) {
    return new Subpaths(owner, "imports", conditions).resolve(name);
  }

  private Match resolve(String subpath) {
    String key = keyFor(subpath);
    if (key == null) {
      throw missing(subpath, advice(subpath));
    }
    int star = key.indexOf('*');
    boolean folder = star < 0 && key.endsWith("/");
    String match =
        star >= 0
            ? subpath.substring(star, subpath.length() - (key.length() - star - 1))
            : subpath.substring(key.length());
    if (leaves(match)) {
      throw missing(subpath, "a path within a package may not hold ., .. or node_modules");
    }
    String target = choose(requireNonNull(map.get(key)), 0);
    if (target == null) {
      throw missing(subpath, "it has none of the conditions " + String.join(", ", conditions));
    }
    if (target.equals(HIDDEN)) {
      throw missing(subpath, "the package shuts it out with null");
    }
    if (!isValid(target)) {
      throw owner.broken(
          "the target "
              + Diagnostics.brief(target)
              + " in \""
              + field
              + "\" must start with ./ and stay within the package");
    }
    if (folder && !target.endsWith("/")) {
      throw owner.broken("the target of " + Diagnostics.brief(key) + " must end with a slash");
    }
    return new Match(star < 0 ? target + match : target.replace("*", match), !folder);
  }

  /**
   * The exact key if there is one. Otherwise the matching pattern or folder with the longest fixed
   * prefix, and among those the longest key.
   */
  private @Nullable String keyFor(String subpath) {
    if (map.containsKey(subpath) && subpath.indexOf('*') < 0) {
      return subpath;
    }
    String best = null;
    for (String key : map.keySet()) {
      int star = key.indexOf('*');
      boolean matches =
          star < 0
              ? key.endsWith("/") && subpath.startsWith(key)
              : star == key.lastIndexOf('*')
                  && subpath.length() >= key.length()
                  && subpath.startsWith(key.substring(0, star))
                  && subpath.endsWith(key.substring(star + 1));
      if (matches
          && (best == null
              || fixedLength(key) > fixedLength(best)
              || (fixedLength(key) == fixedLength(best) && key.length() > best.length()))) {
        best = key;
      }
    }
    return best;
  }

  private static int fixedLength(String key) {
    return key.indexOf('*') < 0 ? key.length() : key.indexOf('*');
  }

  /** The target that the conditions pick, valid or not; null if none applies. */
  private @Nullable String choose(Json value, int depth) {
    if (depth > DEPTH) {
      throw owner.broken(
          "\"" + field + "\" is nested deeper than the limit of " + DEPTH + " levels");
    }
    for (Map.Entry<String, Json> branch : value.members().entrySet()) {
      String target =
          conditions.contains(branch.getKey()) ? choose(branch.getValue(), depth + 1) : null;
      if (target != null) {
        return target;
      }
    }
    String last = value.isArray() && value.elements().isEmpty() ? HIDDEN : null;
    for (Json fallback : value.elements()) {
      String target = choose(fallback, depth + 1);
      if (target != null && isValid(target)) {
        return target;
      }
      last = target != null ? target : last;
    }
    if (value.isObject() || value.isArray()) {
      return last;
    }
    Object plain = value.value();
    return plain == null ? HIDDEN : plain instanceof String text ? text : "/" + plain;
  }

  private boolean isValid(String target) {
    return target.startsWith("./")
        ? !leaves(target.substring(2))
        : field.equals("imports")
            && !target.isEmpty()
            && !target.startsWith("../")
            && !target.startsWith("/")
            && (!Uris.hasScheme(target) || target.startsWith("node:"));
  }

  private static boolean leaves(String path) {
    return Arrays.stream(Uris.decode(path).split("[/\\\\]", -1))
        .anyMatch(
            part ->
                part.equals(".")
                    || part.equals("..")
                    || part.equalsIgnoreCase(PackageLayout.NODE_MODULES));
  }

  private String advice(String subpath) {
    for (String other :
        List.of(
            subpath + FileType.JS.extension, FileType.stem(subpath, FileType.Kind.JAVASCRIPT))) {
      if (keyFor(other) != null) {
        return "did you mean " + other + "?";
      }
    }
    String near = NearMiss.of(subpath, map.keySet());
    if (near != null) {
      return "did you mean " + near + "?";
    }
    return map.isEmpty()
        ? ""
        : "it has "
            + Diagnostics.brief(
                map.keySet().stream().limit(KEYS_SHOWN).collect(Collectors.joining(", ")))
            + (map.size() > KEYS_SHOWN ? " and more" : "");
  }

  private UnresolvedException missing(String subpath, String hint) {
    return new UnresolvedException(
        Code.MISSING_MODULE,
        "the \""
            + field
            + "\" of "
            + owner.shown()
            + " give no "
            + (subpath.equals(".") ? "main file" : Diagnostics.brief(subpath)),
        hint);
  }
}
