package dev.jsan4j.resolver.internal.model;

import dev.jsan4j.resolver.internal.source.SourceFile;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file in one graph. A file that runs in two formats has two vertices, and so has a module that
 * is imported with two queries. Immutable.
 */
public final class Vertex {
  public final ScannedFile scanned;
  public final Format format;

  /** The query and fragment of its URL, such as {@code ?rows}; nearly always empty. */
  public final String query;

  /**
   * Its file's name and its query, after a number that tells the graph's files of that name apart.
   * It holds no absolute path, so output may depend on it.
   */
  public final String identity;

  /** The file as the first edge to reach it names it. */
  public final SourceFile file;

  /** Its requests, in the order in which they are followed. */
  public final List<Edge> edges;

  /** Whether its default import of CommonJS is {@code module.exports}, whatever that holds. */
  public final boolean importsAsNode;

  /** Its place in {@link Graph#all}. */
  public final int index;

  /** Set if an AMD loader runs it. */
  public final @Nullable AmdFile amd;

  /** Whether it is a classic script that calls an AMD loader at its place on the page. */
  public final boolean callsAmd;

  /**
   * A vertex that keeps a read-only view of {@code edges}. Edges and vertices refer to each other,
   * so the caller fills the list afterwards, and drops it before it shares the vertex.
   */
  public Vertex(
      ScannedFile scanned,
      Format format,
      SourceFile file,
      String query,
      boolean importsAsNode,
      List<Edge> edges,
      String identity,
      int index,
      @Nullable AmdFile amd,
      boolean callsAmd) {
    this.callsAmd = callsAmd;
    this.amd = amd;
    this.importsAsNode = importsAsNode;
    this.edges = Collections.unmodifiableList(edges);
    this.identity = identity;
    this.index = index;
    this.query = query;
    this.scanned = scanned;
    this.format = format;
    this.file = file;
  }

  @Override
  public String toString() {
    return file.shown().toString();
  }
}
