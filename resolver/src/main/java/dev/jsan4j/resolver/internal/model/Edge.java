package dev.jsan4j.resolver.internal.model;

import dev.jsan4j.resolver.internal.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** A request or an entry, and where it leads. Immutable. */
public final class Edge {
  /** The file that asks, or null for an entry. */
  public final @Nullable Vertex from;

  public final Request request;
  public final Target target;

  /** The file, if the target is a local one. */
  public final @Nullable Vertex to;

  /** For an entry, the order of its page, if that was inferred. */
  public final @Nullable PageOrder inferred;

  /** An edge that leads nowhere. */
  public Edge(@Nullable Vertex from, Request request) {
    this(from, request, new Target.Nothing(), null);
  }

  public Edge(@Nullable Vertex from, Request request, Target target, @Nullable Vertex to) {
    this(from, request, target, to, null);
  }

  private Edge(
      @Nullable Vertex from,
      Request request,
      Target target,
      @Nullable Vertex to,
      @Nullable PageOrder inferred) {
    this.inferred = inferred;
    this.from = from;
    this.request = request;
    this.target = target;
    this.to = to;
  }

  /**
   * The file that must load before the one that asks. It is null for an {@code import()}, and for a
   * target that is not a local file.
   */
  public @Nullable Vertex needed() {
    return request.kind() == Request.Kind.FOLLOWER ? null : loaded();
  }

  /** The file that loads at once with the one that asks, before it or after it. */
  public @Nullable Vertex loaded() {
    return isLazy() || isStandalone() || request.kind() == Request.Kind.STUB ? null : to;
  }

  /** Whether it leads to a file that loads apart from the page, such as a worker's. */
  public boolean isStandalone() {
    return to != null && request.kind() == Request.Kind.STANDALONE;
  }

  /** Whether it leads to a file that loads only when an {@code import()} is called. */
  public boolean isLazy() {
    return to != null && request.kind() == Request.Kind.DYNAMIC_IMPORT;
  }

  /**
   * Whether this imports CommonJS as Node.js does, so that the default import is {@code
   * module.exports} even if that sets {@code __esModule}.
   */
  public boolean ignoresEsModuleMark() {
    return from != null
        && (from.importsAsNode || ImportUse.EXPORTS.in(request))
        && to != null
        && to.format == Format.COMMONJS
        && request.kind() != Request.Kind.REQUIRE;
  }

  /** An edge from no file to the same place, for a walk to start at. */
  public Edge asEntry() {
    return new Edge(null, request, target, to);
  }

  /** This entry, in a page whose classic scripts run in the given order. */
  public Edge inOrder(PageOrder order) {
    return new Edge(from, request, target, to, order);
  }

  /** The file and line of the request, for messages. */
  public String where() {
    return from == null ? "the page" : from.file.shown() + ":" + request.place().line();
  }

  /** The name of what an entry's edge leads to: a module's dotted name, or a file's base name. */
  public String entryName() {
    SourceFile file = ((Target.Local) target).file();
    return request.kind() == Request.Kind.NAME ? file.module() : file.baseName();
  }
}
