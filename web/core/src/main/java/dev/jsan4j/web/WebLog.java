package dev.jsan4j.web;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import java.lang.System.Logger.Level;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Writes to the host's log. A warning is written once, or every request would repeat it. */
final class WebLog {
  private static final int REMEMBERED = 1_000;

  private final Host host;
  private final Set<String> logged = ConcurrentHashMap.newKeySet();

  WebLog(Host host) {
    this.host = host;
  }

  void info(String message) {
    host.log(Level.INFO, message);
  }

  void error(String message) {
    host.log(Level.ERROR, message);
  }

  /** Logs a failure, and returns it for the caller to throw. */
  JsanException error(JsanException failure) {
    error(String.valueOf(failure.getMessage()));
    return failure;
  }

  void once(Diagnostic diagnostic) {
    if (logged.size() > REMEMBERED) {
      logged.clear();
    }
    String message = diagnostic.toString();
    if (logged.add(message)) {
      host.log(
          switch (diagnostic.severity()) {
            case ERROR -> Level.ERROR;
            case WARNING -> Level.WARNING;
            case NOTE -> Level.INFO;
          },
          message);
    }
  }
}
