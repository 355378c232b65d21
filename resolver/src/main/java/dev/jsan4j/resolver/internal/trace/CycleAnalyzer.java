package dev.jsan4j.resolver.internal.trace;

import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.dialect.DeclarationWriter;
import dev.jsan4j.resolver.internal.model.CycleGroup;
import dev.jsan4j.resolver.internal.model.DepthFirst;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Verdict;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.trace.Definers.Definer;
import dev.jsan4j.resolver.internal.trace.LoadTimeUses.Need;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Gives cycles their {@link Verdict}s. Any member may be the way in, since a new page can ask for
 * any of them. Files outside a cycle are traced only if its members leave a use in doubt.
 */
public final class CycleAnalyzer {
  /** Edges that are followed, over all the ways into one knot. */
  private static final long MOST_STEPS = 100_000_000;

  private static final int HARMS_SHOWN = 4;

  private record Harm(Need need, int start) {}

  private final Workspace workspace;
  private final Graph graph;
  private final BiPredicate<Vertex, Integer> excused;
  private final ReExports exports;
  private final Definers everyone = new Definers();
  private final List<Vertex> reached = new ArrayList<>();
  private final DepthFirst search =
      new DepthFirst() {
        @Override
        protected void leave(Vertex vertex) {
          reached.add(vertex);
        }
      };
  private @Nullable Reachability reach;

  private CycleAnalyzer(Workspace workspace, Graph graph, BiPredicate<Vertex, Integer> excused) {
    this.excused = excused;
    this.workspace = workspace;
    this.graph = graph;
    exports = new ReExports(workspace);
  }

  /**
   * A verdict for each of these knots.
   *
   * @throws StaleException if a file has changed since the graph was built
   */
  static List<Verdict> verdicts(Workspace workspace, Graph graph, List<CycleGroup> knots) {
    List<Vertex> files = new ArrayList<>();
    for (CycleGroup knot : knots) {
      if (knot.members().size() > 1) {
        files.addAll(knot.members());
      }
    }
    Traces.load(workspace, files);
    CycleAnalyzer judge = new CycleAnalyzer(workspace, graph, (file, line) -> false);
    // One deep thread serves all the files that are traced on the way.
    return Workers.call(() -> knots.stream().map(judge::verdict).toList());
  }

  /** Judges a knot again, as if the uses at some files and lines were not there. */
  public static Verdict without(
      BiPredicate<Vertex, Integer> excused, Workspace workspace, Graph graph, CycleGroup knot) {
    return Workers.call(() -> new CycleAnalyzer(workspace, graph, excused).verdict(knot));
  }

  private Reachability reach() {
    if (reach == null) {
      reach = new Reachability(graph);
    }
    return reach;
  }

  private Verdict verdict(CycleGroup knot) {
    if (knot.members().size() == 1) {
      return Verdict.atFirstEdge(knot, Verdict.Kind.SAFE, "it still runs once");
    }
    for (Vertex member : knot.members()) {
      if (member.unit.scan.broken) {
        return Verdict.atFirstEdge(knot, Verdict.Kind.UNKNOWN, member + " does not parse");
      }
    }
    IndexedCycle ring = new IndexedCycle(knot);
    List<Vertex> commonJs =
        knot.members().stream().filter(member -> member.format == Format.COMMONJS).toList();
    if (commonJs.size() == ring.members) {
      return new RequireCycle(ring, excused).verdict(knot, workspace.loader);
    }
    if (!commonJs.isEmpty()) {
      return Verdict.atFirstEdge(
          knot, Verdict.Kind.UNKNOWN, commonJs.get(0) + " is CommonJS, and others in it are not");
    }
    Definers members = new Definers();
    members.add(knot.members());
    LoadTimeUses needs = new LoadTimeUses(ring, members, this::reach, exports);
    if (ring.files.size() > ring.members
        && (needs.found.stream().anyMatch(need -> DottedPaths.isGlobal(need.use().path()))
            || needs.unexplained.stream().anyMatch(member -> mayLackOutsider(ring, member)))) {
      search.walk(List.of(knot.edges().get(0).asEntry()));
      Traces.load(workspace, reached);
      everyone.add(reached);
      reached.clear();
      needs = new LoadTimeUses(ring, everyone, this::reach, exports);
    }
    return tryWaysIn(knot, ring, needs);
  }

  /** Whether a script relies on the other members for some file outside the knot. */
  private boolean mayLackOutsider(IndexedCycle ring, int member) {
    BitSet own = new BitSet();
    for (int to : ring.next[member]) {
      own.set(to, to >= ring.members);
    }
    for (int out = own.nextClearBit(ring.members);
        out < ring.files.size();
        out = own.nextClearBit(out + 1)) {
      Vertex outsider = ring.files.get(out);
      if (own.stream().noneMatch(to -> reach().needs(ring.files.get(to), outsider))) {
        return ring.files.get(member).format == Format.SCRIPT;
      }
    }
    return false;
  }

  private Verdict tryWaysIn(CycleGroup knot, IndexedCycle ring, LoadTimeUses needs) {
    // The way in runs last, so a definer is the likeliest to show harm.
    Set<Integer> starts = new LinkedHashSet<>();
    for (Need need : needs.found) {
      starts.add(need.supply().files().nextSetBit(0) % ring.members);
    }
    for (int member = 0; member < ring.members; member++) {
      starts.add(member);
    }
    List<Need> open = new ArrayList<>(needs.found);
    open.removeIf(need -> excused.test(ring.files.get(need.member()), need.cause().line()));
    List<Harm> harms = new ArrayList<>();
    long steps = 0;
    int tried = 0;
    for (int start : starts) {
      if (open.isEmpty() || harms.size() >= HARMS_SHOWN || steps > MOST_STEPS) {
        break;
      }
      int[] time = ring.order(start);
      IdentityHashMap<LoadTimeUses.Supply, Integer> earliest = new IdentityHashMap<>();
      List<Need> spared = new ArrayList<>();
      for (Need need : open) {
        int first =
            earliest.computeIfAbsent(
                need.supply(),
                supply -> supply.files().stream().map(file -> time[file]).min().orElse(0));
        if (time[need.member()] <= first) {
          harms.add(new Harm(need, start));
        } else {
          spared.add(need);
        }
      }
      steps += ring.edges + 16L * open.size();
      open = spared;
      tried++;
    }
    if (!harms.isEmpty()) {
      return harmful(knot, ring, needs, harms);
    }
    if (!needs.isComplete() || (!open.isEmpty() && tried < starts.size())) {
      return Verdict.tooLarge(knot);
    }
    return Verdict.safe(knot);
  }

  private Verdict harmful(
      CycleGroup knot, IndexedCycle ring, LoadTimeUses needs, List<Harm> harms) {
    Need need = harms.get(0).need;
    Vertex user = ring.files.get(need.member());
    Definer definer = definerFor(ring, need);
    List<String> details = new ArrayList<>();
    if (need.use() != need.cause()) {
      details.add("this call leads to the use, at " + need.file() + ":" + need.use().line());
    }
    if (definer.file() == user) {
      details.add(definer.where() + " defines it, but after the call: move the definition up");
    } else {
      details.add(
          definer.where()
              + " defines it, but runs later when the cycle is entered at "
              + ring.files.get(harms.get(0).start));
      details.add(
          ring.isMember(definer.file())
              ? CycleBreaker.advice(ring, needs, need.member(), ring.number(definer.file()))
              : "add "
                  + new DeclarationWriter(List.of(user)).line(user, definer.file())
                  + " to this file");
    }
    Set<String> others = new LinkedHashSet<>();
    for (Harm other : harms.subList(1, Math.min(HARMS_SHOWN, harms.size()))) {
      others.add(
          ring.files.get(other.need.member())
              + ":"
              + other.need.cause().line()
              + " also uses "
              + Diagnostics.brief(other.need.supply().name())
              + " before "
              + definerFor(ring, other.need).where()
              + " defines it");
    }
    details.addAll(others);
    SourcePosition place = SourcePosition.of(workspace.loader.text(user.unit), need.cause().pos());
    return new Verdict(
        knot,
        Verdict.Kind.HARMFUL,
        user,
        place,
        Diagnostics.brief(need.supply().name()) + " is used before it is defined",
        details);
  }

  private static Definer definerFor(IndexedCycle ring, Need need) {
    return need.supply().definers().stream()
        .min(
            Comparator.comparing((Definer each) -> each.file() == ring.files.get(need.member()))
                .thenComparing(each -> !ring.isMember(each.file()))
                .thenComparing(each -> each.file().file.name()))
        .orElseThrow();
  }
}
