package dev.jsan4j.web;

/**
 * The file that one URL names.
 *
 * @param immutable whether the URL has the current content's hash, so that it may be cached for
 *     ever
 */
record ServedFile(String name, ResponseBody body, boolean immutable) {
  String type() {
    boolean json = name.endsWith(".json") || name.endsWith(".map");
    return json ? "application/json" : "text/javascript;charset=UTF-8";
  }
}
