package dev.jsan4j.servlet.internal;

import dev.jsan4j.resolver.Diagnostic;
import java.lang.System.Logger.Level;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The server's log. It tells a warning once, and an error whenever it fails a request. */
final class WebLog {
  private static final System.Logger LOGGER = System.getLogger("dev.jsan4j.servlet");
  private static final int REMEMBERED = 1_000;

  private final Set<String> told = ConcurrentHashMap.newKeySet();

  static void info(String message) {
    LOGGER.log(Level.INFO, message);
  }

  static void error(String message) {
    LOGGER.log(Level.ERROR, message);
  }

  void once(Diagnostic diagnostic) {
    if (told.size() > REMEMBERED) {
      told.clear();
    }
    String message = diagnostic.toString();
    if (told.add(message)) {
      LOGGER.log(
          switch (diagnostic.severity()) {
            case ERROR -> Level.ERROR;
            case WARNING -> Level.WARNING;
            case NOTE -> Level.INFO;
          },
          message);
    }
  }
}
