package dev.jsan4j.resolver.internal.trace;

import dev.jsan4j.resolver.internal.cache.DiskCache;
import dev.jsan4j.resolver.internal.cache.Fingerprint;
import dev.jsan4j.resolver.internal.cache.Packer;
import dev.jsan4j.resolver.internal.cache.Unpacker;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.CycleGroup;
import dev.jsan4j.resolver.internal.model.DepthFirst;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.StaleException;
import dev.jsan4j.resolver.internal.model.Verdict;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.Workspace;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps verdicts in the disk cache, so that a cached run loads neither the {@link CycleAnalyzer}
 * nor the parser.
 */
public final class VerdictCache {
  private VerdictCache() {}

  /**
   * A verdict for each of these knots.
   *
   * @throws StaleException if a file has changed since the graph was built
   */
  public static List<Verdict> of(Workspace workspace, Graph graph, List<CycleGroup> knots) {
    DiskCache cache = workspace.cache;
    if (knots.isEmpty()) {
      return List.of();
    }
    if (!cache.isOn()) {
      return CycleAnalyzer.verdicts(workspace, graph, knots);
    }
    String key = "verdicts " + graph.settings.textKey() + fingerprint(knots);
    byte[] stored = cache.get(key);
    if (stored != null) {
      return read(new Unpacker(stored), knots);
    }
    List<Verdict> verdicts = CycleAnalyzer.verdicts(workspace, graph, knots);
    Packer out = new Packer();
    for (Verdict verdict : verdicts) {
      out.number(verdict.kind().ordinal()).number(verdict.knot().members().indexOf(verdict.file()));
      verdict.place().write(out);
      out.text(verdict.reason()).texts(verdict.details());
    }
    cache.put(key, out.toBytes());
    return verdicts;
  }

  private static List<Verdict> read(Unpacker in, List<CycleGroup> knots) {
    List<Verdict> verdicts = new ArrayList<>();
    for (CycleGroup knot : knots) {
      verdicts.add(
          new Verdict(
              knot,
              Verdict.Kind.values()[in.count()],
              knot.members().get(in.count()),
              SourcePosition.read(in),
              in.text(),
              in.texts()));
    }
    return verdicts;
  }

  /** Covers the knots and all that they need, and no file that only uses them. */
  private static String fingerprint(List<CycleGroup> knots) {
    Packer all = new Packer();
    DepthFirst search =
        new DepthFirst() {
          @Override
          protected void leave(Vertex file) {
            all.text(file.toString())
                .text(file.file.name())
                .text(file.unit.hash)
                .number(file.format.ordinal())
                .flag(file.unit.scan.broken);
            for (Edge edge : file.edges) {
              all.text(String.valueOf(edge.needed()));
            }
          }
        };
    for (CycleGroup knot : knots) {
      all.number(knot.members().size());
      for (Vertex member : knot.members()) {
        all.text(member.toString());
      }
      search.walk(List.of(knot.edges().get(0).asEntry()));
    }
    return Fingerprint.of(all.toBytes());
  }
}
