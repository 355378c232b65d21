package dev.jsan4j.resolver.internal.model;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.text.Html;
import dev.jsan4j.syntax.internal.parse.ReservedWords;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What a request leads to. */
public sealed interface Target {
  /**
   * A file to load.
   *
   * @param effectFree whether its package says that it may be left out when none of its exports is
   *     used
   * @param packaged if it belongs to an installed package, how that runs files without module
   *     syntax
   */
  record Local(SourceFile file, boolean effectFree, @Nullable Format packaged) implements Target {
    public Local(SourceFile file) {
      this(file, false, null);
    }
  }

  /** An absolute URL, which the browser loads. */
  record Remote(String url) implements Target {}

  /** A global that stands in for a package, such as {@code jQuery} or {@code Vendor.charts}. */
  record Global(String path) implements Target {
    /**
     * JavaScript that reads the global. A plain name is used where possible, because a top-level
     * {@code let} or {@code class} is not a property of {@code globalThis}.
     */
    public String expression() {
      String[] parts = path.split("\\.", -1);
      boolean plain =
          Arrays.stream(parts).allMatch(ReservedWords::isAsciiName)
              && !ReservedWords.isReserved(parts[0]);
      return plain ? path : "globalThis[" + Html.quote(path) + "]";
    }
  }

  /** No file, and no error: an empty module, or a name that the page already has. */
  record Nothing() implements Target {}

  /**
   * An AMD id that the page has without a file to load.
   *
   * @param global its value, or null for a classic script that the page runs anyway
   */
  record Provided(String id, @Nullable Global global) implements Target {}

  /**
   * No file was found, which is an error.
   *
   * @param cause a fault in another file, which is reported once in place of each request that it
   *     stops
   */
  record Missing(Code code, String message, String hint, @Nullable Diagnostic cause)
      implements Target {
    public Missing(Code code, String message, String hint) {
      this(code, message, hint, null);
    }
  }
}
