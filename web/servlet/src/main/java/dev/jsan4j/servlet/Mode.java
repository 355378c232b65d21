package dev.jsan4j.servlet;

/** Where a page's scripts come from. */
public enum Mode {
  /**
   * {@link #BAKED} if there is a manifest when the application starts, and else {@link #SOURCE}.
   */
  AUTO,
  /** A tag for each source file, as it is at that moment. */
  SOURCE,
  /** Tags for the manifest's bundles. A name that is not baked falls back to its sources. */
  BAKED
}
