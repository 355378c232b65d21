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
   * A verdict for each of these cycles.
   *
   * @throws StaleException if a file has changed since the graph was built
   */
  public static List<Verdict> of(Workspace workspace, Graph graph, List<CycleGroup> groups) {
    DiskCache cache = workspace.cache;
    if (groups.isEmpty()) {
      return List.of();
    }
    if (!cache.isOn()) {
      return CycleAnalyzer.verdicts(workspace, graph, groups);
    }
    String key = "verdicts " + graph.settings.textKey() + fingerprint(groups);
    byte[] stored = cache.get(key);
    if (stored != null) {
      return read(new Unpacker(stored), groups);
    }
    List<Verdict> verdicts = CycleAnalyzer.verdicts(workspace, graph, groups);
    Packer out = new Packer();
    for (Verdict verdict : verdicts) {
      out.number(verdict.kind().ordinal())
          .number(verdict.group().members().indexOf(verdict.file()));
      verdict.place().write(out);
      out.text(verdict.reason()).texts(verdict.details());
    }
    cache.put(key, out.toBytes());
    return verdicts;
  }

  private static List<Verdict> read(Unpacker in, List<CycleGroup> groups) {
    List<Verdict> verdicts = new ArrayList<>();
    for (CycleGroup group : groups) {
      verdicts.add(
          new Verdict(
              group,
              Verdict.Kind.values()[in.count()],
              group.members().get(in.count()),
              SourcePosition.read(in),
              in.text(),
              in.texts()));
    }
    return verdicts;
  }

  /**
   * A hash of the cycles and all their dependencies. Files that only depend on a cycle cannot
   * change its verdict, and are left out.
   */
  private static String fingerprint(List<CycleGroup> groups) {
    Packer all = new Packer();
    DepthFirst search =
        new DepthFirst() {
          @Override
          protected void leave(Vertex file) {
            all.text(file.toString())
                .text(file.file.name())
                .text(file.scanned.version)
                .number(file.format.ordinal())
                .flag(file.scanned.scan.broken);
            for (Edge edge : file.edges) {
              all.text(String.valueOf(edge.needed()));
            }
          }
        };
    for (CycleGroup group : groups) {
      all.number(group.members().size());
      for (Vertex member : group.members()) {
        all.text(member.toString());
      }
      search.walk(List.of(group.edges().get(0).asEntry()));
    }
    return Fingerprint.of(all.toBytes());
  }
}
