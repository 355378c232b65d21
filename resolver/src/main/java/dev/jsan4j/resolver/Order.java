package dev.jsan4j.resolver;

/** The order in which a classic script's dependencies are taken. */
public enum Order {
  /** As the file declares them, which is what JSAN.js does in a browser. */
  DECLARED,
  /** By name, which is what JSAN::ServerSide does. */
  SORTED,
  /**
   * As declared, and then each of a page's classic scripts after those whose globals it uses while
   * it loads. No file is added to the page.
   */
  INFERRED
}
