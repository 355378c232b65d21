package dev.jsan4j.resolver.internal.trace;

/**
 * Operations on the dotted paths that name values in a trace. {@code A.b} starts at the global
 * object, whose own path is empty. {@code :.a.b} starts at a module's top-level scope.
 * {@code @.a.b} starts at an imported name, or at the result of a {@code require}.
 */
public final class DottedPaths {
  static final String MODULE = ":";
  static final String IMPORTS = "@";

  private DottedPaths() {}

  static String join(String path, String name) {
    return path.isEmpty() ? name : path + "." + name;
  }

  public static boolean isGlobal(String path) {
    return !path.startsWith(MODULE) && !path.startsWith(IMPORTS);
  }

  /** The path without its last name. */
  static String parent(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('.')));
  }

  static String first(String path) {
    int dot = path.indexOf('.');
    return dot < 0 ? path : path.substring(0, dot);
  }

  /** The path without its first name. */
  static String rest(String path) {
    int dot = path.indexOf('.');
    return dot < 0 ? "" : path.substring(dot + 1);
  }

  /** Whether a path is another, or lies below it. */
  static boolean within(String path, String outer) {
    return path.startsWith(outer)
        && (path.length() == outer.length() || path.charAt(outer.length()) == '.');
  }

  /**
   * The canonical spelling of a path: {@code $.fn.a} becomes {@code jQuery.fn.a}. A bare {@code $}
   * stays, since other libraries define it too.
   */
  public static String key(String path) {
    return path.startsWith("$.") ? "jQuery" + path.substring(1) : path;
  }

  /** The path as its file spells it. */
  static String shown(String path) {
    return isGlobal(path) ? path : rest(path);
  }

  /** Whether a property's name can be part of a path. */
  static boolean isName(String name) {
    return !name.isEmpty()
        && Character.isJavaIdentifierStart(name.codePointAt(0))
        && name.indexOf('.') < 0;
  }
}
