package dev.jsan4j.resolver;

import java.nio.file.Path;
import java.util.List;

/**
 * Files that all depend on each other, directly or not.
 *
 * @param files the files, in the order in which they load
 * @param edges every declaration by which one of them asks for another
 */
public record Cycle(List<Path> files, List<Cycle.Edge> edges) {
  /** Copies the lists. */
  public Cycle {
    files = List.copyOf(files);
    edges = List.copyOf(edges);
  }

  /**
   * One declaration.
   *
   * @param from the file that holds it
   * @param line its line, from 1
   * @param to the file that it asks for
   */
  public record Edge(Path from, int line, Path to) {}
}
