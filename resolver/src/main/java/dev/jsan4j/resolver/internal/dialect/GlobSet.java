package dev.jsan4j.resolver.internal.dialect;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.syntax.internal.tree.Expr;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Vite's {@code import.meta.glob}. A member's specifier is the base, its key and the query.
 *
 * @param export the one export to take of each member, or empty for its namespace
 * @param query empty, or with its question mark
 * @param base empty, or the folder at which relative patterns and keys start, with a slash at its
 *     end
 */
public record GlobSet(
    boolean eager,
    String export,
    String query,
    String base,
    boolean caseSensitive,
    List<String> patterns)
    implements FileSet {
  static final String TAG = "glob";
  static final String GLOB = "import.meta.glob";
  static final String GLOB_EAGER = "import.meta.globEager";

  /** The queries by which Vite gives something other than the file's own exports. */
  private static final String TRANSFORMS =
      ".*[?&](raw|url|inline|no-inline|worker|sharedworker|init)(&.*)?";

  static GlobSet of(List<String> fields) {
    return new GlobSet(
        Boolean.parseBoolean(fields.get(0)),
        fields.get(1),
        fields.get(2),
        fields.get(3),
        Boolean.parseBoolean(fields.get(4)),
        fields.subList(5, fields.size()));
  }

  @Override
  public List<String> fields() {
    List<String> fields =
        new ArrayList<>(
            List.of(
                TAG, String.valueOf(eager), export, query, base, String.valueOf(caseSensitive)));
    fields.addAll(patterns);
    return fields;
  }

  static GlobSet fromArguments(List<Expr> args, boolean alwaysEager) {
    List<String> patterns = new ArrayList<>();
    if (SetArguments.at(args, 0) instanceof Expr.ArrayLit list) {
      list.elements.forEach(element -> patterns.add(pattern(element)));
    } else {
      patterns.add(pattern(SetArguments.at(args, 0)));
    }
    Map<String, Expr> options =
        SetArguments.options(SetArguments.at(args, 1), "the second argument");
    boolean eager = SetArguments.flag(options.remove("eager"), alwaysEager, "the option eager");
    Expr named = options.remove("import");
    String export = named == null ? "" : SetArguments.string(named, "the option import");
    String query = query(options.remove("query"));
    String base = base(options.remove("base"));
    boolean caseSensitive =
        SetArguments.flag(options.remove("caseSensitive"), true, "the option caseSensitive");
    if (!options.isEmpty()) {
      throw SetArguments.unsupported(
          "the option " + Diagnostics.brief(options.keySet().iterator().next()),
          "the options are eager, import, query, base and caseSensitive");
    }
    if (query.matches(TRANSFORMS)) {
      throw SetArguments.unsupported(
          "the query " + Diagnostics.brief(query),
          "a set gives only what importing each file gives, so leave the query out");
    }
    return new GlobSet(
        eager, export.equals("*") ? "" : export, query, base, caseSensitive, patterns);
  }

  private static String pattern(@Nullable Expr e) {
    String pattern = SetArguments.string(e, "the pattern of this glob");
    PathPatterns.ofGlob(pattern.replaceFirst("^!", ""));
    return pattern;
  }

  private static String base(@Nullable Expr e) {
    String base =
        e == null ? "" : SetArguments.string(e, "the option base").replaceFirst("/?$", "/");
    if (e != null && !base.startsWith("/") && !SetFolders.isRelative(base)) {
      throw SetArguments.unsupported(
          "the base " + Diagnostics.brief(base), "start it with ./, ../ or /");
    }
    return base;
  }

  private static String query(@Nullable Expr e) {
    if (e == null) {
      return "";
    }
    if (e.kind != Expr.Kind.OBJECT) {
      String text = SetArguments.string(e, "the option query");
      return text.isEmpty() || text.startsWith("?") ? text : "?" + text;
    }
    StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    SetArguments.options(e, "the option query")
        .forEach(
            (key, value) ->
                query.add(
                    URLEncoder.encode(key, UTF_8)
                        + "="
                        + URLEncoder.encode(parameter(value), UTF_8)));
    return query.toString();
  }

  private static String parameter(Expr value) {
    if (value instanceof Expr.Num number) {
      return String.valueOf(number.value).replaceFirst("\\.0$", "");
    }
    return value.kind == Expr.Kind.TRUE || value.kind == Expr.Kind.FALSE
        ? String.valueOf(value.kind == Expr.Kind.TRUE)
        : SetArguments.string(value, "a value of the query");
  }

  @Override
  public String label() {
    return GLOB;
  }

  @Override
  public Request.Kind memberKind() {
    return eager ? Request.Kind.IMPORT : Request.Kind.DYNAMIC_IMPORT;
  }

  /** The key under which code finds a member. */
  public String keyOf(String specifier) {
    return specifier.substring(base.length(), specifier.length() - query.length());
  }

  @Override
  public List<String> specifiers(SetFolders folders) {
    Map<String, Path> found = new TreeMap<>();
    for (String pattern : patterns) {
      if (!pattern.startsWith("!")) {
        found.putAll(matches(pattern, folders));
      }
    }
    for (String pattern : patterns) {
      if (pattern.startsWith("!**")) {
        found.keySet().removeIf(compile(pattern.substring(1)).asMatchPredicate());
      } else if (pattern.startsWith("!")) {
        found.keySet().removeAll(matches(pattern.substring(1), folders).keySet());
      }
    }
    return found.values().stream()
        .filter(file -> !folders.isAsking(file))
        .map(file -> base + key(file, folders) + query)
        .toList();
  }

  private String key(Path file, SetFolders folders) {
    boolean relative =
        !base.isEmpty()
            || patterns.stream().allMatch(each -> each.startsWith(".") || each.startsWith("!"));
    return relative
        ? folders.relativeSpecifier(base.isEmpty() ? "./" : base, file)
        : folders.rootSpecifier(file);
  }

  private Pattern compile(String glob) {
    return Pattern.compile((caseSensitive ? "" : "(?iu)") + PathPatterns.ofGlob(glob).pattern());
  }

  /** The files that one pattern matches, by their whole paths with slashes. */
  private Map<String, Path> matches(String written, SetFolders folders) {
    String pattern =
        written.startsWith("**")
            ? "/" + written
            : SetFolders.isRelative(written) ? base + written : written;
    int cut = pattern.lastIndexOf('/', PathPatterns.firstWildcard(pattern)) + 1;
    String folder = pattern.substring(0, cut).replace("\\", "");
    if (!folders.isPath(folder)) {
      throw new BadSetException(
          Code.BAD_IMPORT,
          "the pattern " + Diagnostics.brief(written) + " is not a path",
          "start it with ./, ../, / or an alias for a folder");
    }
    String rest = pattern.substring(cut);
    Pattern wanted = compile(rest);
    Map<String, Path> found = new TreeMap<>();
    for (Path dir : folders.find(folder)) {
      folders
          .filesIn(dir, rest.contains("/") || rest.contains("**"))
          .forEach(
              (path, file) -> {
                if (wanted.matcher(path).matches()) {
                  found.put(file.toString().replace('\\', '/'), file);
                }
              });
    }
    return found;
  }
}
