package dev.jsan4j.resolver.internal.model;

import dev.jsan4j.resolver.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.List;

/**
 * A file in one graph. A file that runs in two formats has two, and so has a module that is
 * imported with two queries. Only {@link GraphBuilder} changes one.
 */
public final class Vertex {
  public final ScannedFile unit;
  public final Format format;

  /** The query and fragment of its URL, such as {@code ?rows}; nearly always empty. */
  public final String query;

  /**
   * Its file's name and its query, after a number that tells the graph's files of that name apart.
   * It holds no absolute path, so output may depend on it.
   */
  public String identity = "";

  /** The file as the first edge to reach it names it. */
  public SourceFile file;

  /** Its requests, in the order in which they are followed. */
  public final List<Edge> edges = new ArrayList<>();

  /** Whether its default import of CommonJS is {@code module.exports}, whatever that holds. */
  public boolean importsAsNode;

  /** Its place in {@link Graph#all}. */
  public int index = -1;

  public Vertex(ScannedFile unit, Format format, SourceFile file, String query) {
    this.query = query;
    this.unit = unit;
    this.format = format;
    this.file = file;
  }

  @Override
  public String toString() {
    return file.shown().toString();
  }
}
