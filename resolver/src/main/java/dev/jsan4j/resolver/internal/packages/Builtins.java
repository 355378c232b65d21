package dev.jsan4j.resolver.internal.packages;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import java.util.List;

/** The modules that Node.js has and a browser has not. */
final class Builtins {
  private static final List<String> NAMES =
      List.of(
          ("assert async_hooks buffer child_process cluster console constants crypto dgram"
                  + " diagnostics_channel dns domain events fs http http2 https inspector module net os path perf_hooks process"
                  + " punycode querystring readline repl stream string_decoder sys timers tls trace_events tty url util v8 vm wasi"
                  + " worker_threads zlib")
              .split(" ", -1));

  private Builtins() {}

  static boolean has(String name) {
    return NAMES.contains(name);
  }

  static UnresolvedException error(String specifier) {
    String name = Diagnostics.brief(specifier);
    return new UnresolvedException(
        Code.NODE_BUILTIN,
        name + " is a Node.js built-in module, which a browser does not have",
        "install a package that stands in for it, and name that with --alias " + name + "=PACKAGE");
  }
}
