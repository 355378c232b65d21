package dev.jsan4j.resolver.internal.model;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import java.nio.file.Path;
import java.util.function.Supplier;

/** A file changed between its scan and a second read. The caller starts its work again. */
public final class StaleException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int ATTEMPTS = 4;
  private final transient Path file;

  public StaleException(Path file) {
    super(file + " changed while it was read", null, false, false);
    this.file = file;
  }

  /**
   * Runs the work, and starts it again if a file changed meanwhile. The last attempt fails with a
   * diagnostic.
   */
  public static <T> T retrying(Supplier<T> work) {
    for (int attempt = 1; ; attempt++) {
      try {
        return work.get();
      } catch (StaleException e) {
        if (attempt == ATTEMPTS) {
          throw Diagnostics.failure(
              Code.CHANGED_WHILE_READ, e.file, "the file keeps changing while it is read");
        }
      }
    }
  }
}
