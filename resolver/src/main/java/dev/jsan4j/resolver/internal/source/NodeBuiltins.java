package dev.jsan4j.resolver.internal.source;

import java.util.List;

/** The modules that Node.js has and a browser has not. */
public final class NodeBuiltins {
  private static final List<String> NAMES =
      List.of(
          ("assert async_hooks buffer child_process cluster console constants crypto dgram"
                  + " diagnostics_channel dns domain events fs http http2 https inspector module net os path perf_hooks process"
                  + " punycode querystring readline repl stream string_decoder sys timers tls trace_events tty url util v8 vm wasi"
                  + " worker_threads zlib")
              .split(" ", -1));

  private NodeBuiltins() {}

  public static boolean has(String name) {
    return NAMES.contains(name);
  }
}
