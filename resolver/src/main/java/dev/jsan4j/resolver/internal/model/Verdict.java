package dev.jsan4j.resolver.internal.model;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import java.util.List;
import java.util.Locale;

/**
 * The result of analysing a cycle group: whether some file can use a name before it is defined.
 *
 * @param file the file to show: the one with the harmful use, or else with the first edge
 * @param reason one line
 * @param details the lines that say why, and what to do
 */
public record Verdict(
    CycleGroup group,
    Verdict.Kind kind,
    Vertex file,
    SourcePosition place,
    String reason,
    List<String> details) {
  /** The outcome. */
  public enum Kind {
    SAFE,
    HARMFUL,
    /** It has a file that does not parse, mixes CommonJS with other files, or is too large. */
    UNKNOWN;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Verdict safe(CycleGroup group) {
    return atFirstEdge(group, Kind.SAFE, "no file needs a later one while it loads");
  }

  public static Verdict tooLarge(CycleGroup group) {
    return atFirstEdge(
        group, Kind.UNKNOWN, "it is too large to try in full, though no harm has shown");
  }

  public static Verdict atFirstEdge(CycleGroup group, Kind kind, String reason) {
    Edge first = group.edges().get(0);
    return new Verdict(
        group, kind, requireNonNull(first.from), first.request.place(), reason, List.of());
  }
}
