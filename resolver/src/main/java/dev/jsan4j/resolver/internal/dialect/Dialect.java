package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.graph.Graph;
import dev.jsan4j.resolver.internal.scan.Parsed;
import dev.jsan4j.resolver.internal.scan.Scan;

/** One way for files to declare what they need. A dialect holds no state. */
public interface Dialect {
  /** What marks this dialect's {@link Request}s. */
  String name();

  /**
   * Adds what the file declares. This runs on every file, so it first rules out most by their names
   * alone.
   */
  void scan(Parsed file, Scan scan);

  /** Takes out of a classic script's tree what must not run in a bundle. */
  default void bundle(Parsed file) {}

  /** Adds to the graph's diagnostics whatever only several files together can show. */
  default void check(Graph graph) {}
}
