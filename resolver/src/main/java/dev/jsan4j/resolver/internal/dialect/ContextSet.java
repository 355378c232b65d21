package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.syntax.internal.tree.Expr;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * webpack's {@code require.context} and {@code import.meta.webpackContext}.
 *
 * @param folder as written, with a slash at its end
 * @param filter a Java regular expression that is searched for in each key
 * @param mode one of webpack's: sync, eager, lazy or lazy-once
 */
public record ContextSet(String folder, boolean deep, String filter, String mode)
    implements FileSet {
  static final String TAG = "context";
  static final String REQUIRE_CONTEXT = "require.context";
  static final String WEBPACK_CONTEXT = "import.meta.webpackContext";

  static ContextSet of(List<String> fields) {
    return new ContextSet(
        fields.get(0), Boolean.parseBoolean(fields.get(1)), fields.get(2), fields.get(3));
  }

  @Override
  public List<String> fields() {
    return List.of(TAG, folder, String.valueOf(deep), filter, mode);
  }

  static ContextSet fromArguments(List<Expr> args) {
    return read(
        SetArguments.at(args, 0),
        SetArguments.at(args, 1),
        SetArguments.at(args, 2),
        SetArguments.at(args, 3));
  }

  static ContextSet fromOptions(List<Expr> args) {
    Map<String, Expr> options =
        SetArguments.options(SetArguments.at(args, 1), "the second argument");
    for (String key : List.of("include", "exclude")) {
      if (options.containsKey(key)) {
        throw SetArguments.unsupported("the option " + key, "select the files with regExp");
      }
    }
    return read(
        SetArguments.at(args, 0),
        options.get("recursive"),
        options.get("regExp"),
        options.get("mode"));
  }

  private static ContextSet read(
      @Nullable Expr folder, @Nullable Expr deep, @Nullable Expr filter, @Nullable Expr mode) {
    String path = SetArguments.string(folder, "the folder of this context");
    String loading = mode == null ? "sync" : SetArguments.string(mode, "the mode of this context");
    if (!List.of("sync", "eager", "lazy", "lazy-once").contains(loading)) {
      throw SetArguments.unsupported(
          "the mode " + Diagnostics.brief(loading),
          "the modes are sync, eager, lazy and lazy-once");
    }
    if (filter != null && filter.kind != Expr.Kind.REGEX) {
      throw SetArguments.notLiteral(
          "the filter of this context", "a regular expression between slashes");
    }
    return new ContextSet(
        path.endsWith("/") ? path : path + "/",
        SetArguments.flag(deep, true, "the flag for subfolders"),
        filter instanceof Expr.Regex regex ? PathPatterns.ofRegex(regex.pattern, regex.flags) : "",
        loading);
  }

  @Override
  public String label() {
    return REQUIRE_CONTEXT;
  }

  @Override
  public Request.Kind memberKind() {
    return mode.startsWith("lazy") ? Request.Kind.DYNAMIC_IMPORT : Request.Kind.REQUIRE;
  }

  /** The key by which code asks for a member. */
  public String keyOf(String specifier) {
    return "./" + specifier.substring(folder.length());
  }

  @Override
  public List<String> specifiers(SetFolders folders) {
    Pattern wanted = Pattern.compile(filter);
    Set<String> found = new TreeSet<>();
    for (String path : folders.pathsIn(folders.existing(folder), deep)) {
      for (String spelling : folders.spellings(path)) {
        if (wanted.matcher("./" + spelling).find()) {
          found.add(folder + spelling);
        }
      }
    }
    return List.copyOf(found);
  }
}
