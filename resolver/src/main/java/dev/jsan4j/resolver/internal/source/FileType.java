package dev.jsan4j.resolver.internal.source;

import dev.jsan4j.resolver.internal.options.Settings;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The types of file that are known by their extension, in the order in which a search tries them. A
 * new row is extracted from archives and served with its content type, and its {@link Kind} says
 * where else it counts.
 */
public enum FileType {
  JS(".js", Kind.JAVASCRIPT, "text/javascript;charset=UTF-8"),
  MJS(".mjs", Kind.JAVASCRIPT, JS.contentType),
  COFFEE("." + Settings.COFFEE, Kind.COMPILED, JS.contentType),
  CJS(".cjs", Kind.JAVASCRIPT, JS.contentType),
  JSON(".json", Kind.DATA, "application/json"),
  CSS(".css", Kind.STYLESHEET, "text/css;charset=UTF-8"),
  SOURCE_MAP(".map", Kind.SERVED_ONLY, JSON.contentType);

  /** What the resolver does with the files of a type. */
  public enum Kind {
    /** Parses them as they are. */
    JAVASCRIPT,
    /** Runs a compiler on them, and parses its output. */
    COMPILED,
    /** Lets a module import them as a value. */
    DATA,
    /** Parses them as CSS. */
    STYLESHEET,
    /** Never puts them in a graph, though a browser may ask for them. */
    SERVED_ONLY
  }

  /** With its dot. */
  public final String extension;

  /** The Content-Type of a response, which for a compiled file holds the compiler's output. */
  public final String contentType;

  private final Kind kind;

  FileType(String extension, Kind kind, String contentType) {
    this.extension = extension;
    this.kind = kind;
    this.contentType = contentType;
  }

  /** The type of a file name or path, or null if no row has its extension in that letter case. */
  public static @Nullable FileType of(String name) {
    for (FileType type : values()) {
      if (type.matches(name)) {
        return type;
      }
    }
    return null;
  }

  public boolean matches(String name) {
    // Old pages link STYLE.CSS. No module name leaves that extension off, so any case can count.
    return name.regionMatches(
        this == CSS, name.length() - extension.length(), extension, 0, extension.length());
  }

  public static boolean isStylesheet(String name) {
    return is(name, Kind.STYLESHEET);
  }

  /** Whether a name has the extension of a type of one of these kinds. */
  public static boolean is(String name, Kind... kinds) {
    FileType type = of(name);
    return type != null && List.of(kinds).contains(type.kind);
  }

  /** A name without its extension if its type is of one of these kinds, and otherwise unchanged. */
  public static String stem(String name, Kind... kinds) {
    return is(name, kinds) ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /**
   * The extensions that a module name such as {@code DOM.Ready} may leave off, in the order in
   * which they are tried. CommonJS is not among them, so a name has to spell out {@code .cjs}.
   */
  public static List<String> nameExtensions(Settings settings) {
    List<String> extensions = extensions(settings, Kind.JAVASCRIPT, Kind.COMPILED);
    if (!settings.compilers().containsKey(CJS.extension.substring(1))) {
      extensions.remove(CJS.extension);
    }
    return extensions;
  }

  /**
   * The extensions that the user gave a compiler, and then those of these kinds. So {@code
   * a.coffee} wins over {@code a.js}, which may be stale, only if its compiler was named. Otherwise
   * {@code a.js} wins, and no compiler has to be installed.
   */
  public static List<String> extensions(Settings settings, Kind... kinds) {
    Set<String> extensions = new LinkedHashSet<>();
    for (String extension : settings.compilers().keySet()) {
      extensions.add("." + extension);
    }
    for (FileType type : values()) {
      if (List.of(kinds).contains(type.kind)) {
        extensions.add(type.extension);
      }
    }
    return new ArrayList<>(extensions);
  }
}
