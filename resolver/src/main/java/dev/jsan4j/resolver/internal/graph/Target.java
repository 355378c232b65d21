package dev.jsan4j.resolver.internal.graph;

import dev.jsan4j.resolver.internal.report.Code;
import dev.jsan4j.resolver.internal.source.SourceFile;

/** What a request leads to. */
public sealed interface Target {
  /**
   * A file to load.
   *
   * @param effectFree whether its package says that it may be left out when none of its exports is
   *     used
   */
  record Local(SourceFile file, boolean effectFree) implements Target {
    public Local(SourceFile file) {
      this(file, false);
    }
  }

  /** An absolute URL, which the browser loads. */
  record Remote(String url) implements Target {}

  /** A global that stands in for a package, such as {@code jQuery} or {@code Vendor.charts}. */
  record Global(String path) implements Target {}

  /** Nothing, and rightly so: an empty module, or a name that the page already has. */
  record Nothing() implements Target {}

  /** Nothing, with the reason. */
  record Missing(Code code, String message, String hint) implements Target {}
}
