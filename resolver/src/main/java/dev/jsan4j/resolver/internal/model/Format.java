package dev.jsan4j.resolver.internal.model;

/** How a file runs. */
public enum Format {
  /** A classic script, whose top-level names are globals. */
  SCRIPT,
  MODULE,
  COMMONJS,
  JSON,
  STYLESHEET,
  /** A file that output names by URL, such as an image. It is copied, and never parsed. */
  ASSET,
  /** A file that a module imports as a string, which is its {@code FileLoader.text}. */
  TEXT;

  /** Whether a file has a place in the order of a page's scripts and modules. */
  public boolean runs() {
    return this != STYLESHEET && this != ASSET && this != TEXT;
  }

  /** Whether a file is an ES module, or is made into one. */
  public boolean isModular() {
    return runs() && this != SCRIPT;
  }
}
