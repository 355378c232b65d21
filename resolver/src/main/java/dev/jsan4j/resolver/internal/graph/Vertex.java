package dev.jsan4j.resolver.internal.graph;

import dev.jsan4j.resolver.internal.scan.Unit;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.List;

/**
 * A file in one graph. A file that runs in two formats has two. Only {@link GraphBuilder} changes
 * one.
 */
public final class Vertex {
  public final Unit unit;
  public final Format format;

  /** The file as the first edge to reach it names it. */
  public SourceFile file;

  /** Its requests, in the order in which they are followed. */
  public final List<Edge> edges = new ArrayList<>();

  /** Its place in {@link Graph#all}. */
  public int index = -1;

  Vertex(Unit unit, Format format, SourceFile file) {
    this.unit = unit;
    this.format = format;
    this.file = file;
  }

  @Override
  public String toString() {
    return file.shown().toString();
  }
}
