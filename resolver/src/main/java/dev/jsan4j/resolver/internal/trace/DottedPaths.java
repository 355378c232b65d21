package dev.jsan4j.resolver.internal.trace;

/**
 * Dotted paths. {@code A.b} starts at the global object, whose own path is empty; {@code :.a.b} at
 * the top of a module; and {@code @.a.b} at a name that the module imports, or at what a {@code
 * require} returns.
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
   * One spelling for {@code $.fn.a} and {@code jQuery.fn.a}. Others define a bare {@code $} too.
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
