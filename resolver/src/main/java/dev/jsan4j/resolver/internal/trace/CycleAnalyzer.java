package dev.jsan4j.resolver.internal.trace;

import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.dialect.AmdDialect;
import dev.jsan4j.resolver.internal.dialect.DeclarationWriter;
import dev.jsan4j.resolver.internal.model.CycleGroup;
import dev.jsan4j.resolver.internal.model.DepthFirst;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Request;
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
 * Works out a {@link Verdict} for each cycle. Every member is tried as the entry point, since a new
 * page can ask for any of them. Files outside the cycle are traced only if they might define a
 * global that a member uses.
 */
public final class CycleAnalyzer {
  /** The most edges to follow for one cycle, summed over all its entry points. */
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
   * A verdict for each of these cycles.
   *
   * @throws StaleException if a file has changed since the graph was built
   */
  static List<Verdict> verdicts(Workspace workspace, Graph graph, List<CycleGroup> groups) {
    List<Vertex> files = new ArrayList<>();
    for (CycleGroup group : groups) {
      if (group.members().size() > 1) {
        files.addAll(group.members());
      }
    }
    Traces.load(workspace, files);
    CycleAnalyzer analyzer = new CycleAnalyzer(workspace, graph, (file, line) -> false);
    // One thread with a large stack traces all further files, rather than a new thread for each.
    return Workers.call(() -> groups.stream().map(analyzer::verdict).toList());
  }

  /**
   * Analyzes a cycle again, ignoring the uses at the files and lines that {@code excused} accepts.
   */
  public static Verdict without(
      BiPredicate<Vertex, Integer> excused, Workspace workspace, Graph graph, CycleGroup group) {
    return Workers.call(() -> new CycleAnalyzer(workspace, graph, excused).verdict(group));
  }

  private Reachability reach() {
    if (reach == null) {
      reach = new Reachability(graph);
    }
    return reach;
  }

  private Verdict verdict(CycleGroup group) {
    if (group.members().size() == 1) {
      return Verdict.atFirstEdge(group, Verdict.Kind.SAFE, "it still runs once");
    }
    for (Vertex member : group.members()) {
      if (member.scanned.scan.broken) {
        return Verdict.atFirstEdge(group, Verdict.Kind.UNKNOWN, member + " does not parse");
      }
    }
    if (group.edges().stream().anyMatch(edge -> edge.request.kind() == Request.Kind.AMD)) {
      return AmdDialect.judge(group);
    }
    IndexedCycle cycle = new IndexedCycle(group);
    List<Vertex> commonJs =
        group.members().stream().filter(member -> member.format == Format.COMMONJS).toList();
    if (commonJs.size() == cycle.members) {
      return new RequireCycle(cycle, excused).verdict(group, workspace.loader);
    }
    if (!commonJs.isEmpty()) {
      return Verdict.atFirstEdge(
          group, Verdict.Kind.UNKNOWN, commonJs.get(0) + " is CommonJS, and others in it are not");
    }
    Definers members = new Definers();
    members.add(group.members());
    LoadTimeUses needs = new LoadTimeUses(cycle, members, this::reach, exports);
    if (cycle.files.size() > cycle.members
        && (needs.found.stream().anyMatch(need -> DottedPaths.isGlobal(need.use().path()))
            || needs.unexplained.stream()
                .anyMatch(member -> needsOutsideFileIndirectly(cycle, member)))) {
      search.walk(List.of(group.edges().get(0).asEntry()));
      Traces.load(workspace, reached);
      everyone.add(reached);
      reached.clear();
      needs = new LoadTimeUses(cycle, everyone, this::reach, exports);
    }
    return tryEntryPoints(group, cycle, needs);
  }

  /**
   * Whether a classic script reaches some file outside the cycle only through other members. That
   * file may then run too late for it.
   */
  private boolean needsOutsideFileIndirectly(IndexedCycle cycle, int member) {
    BitSet own = new BitSet();
    for (int to : cycle.next[member]) {
      own.set(to, to >= cycle.members);
    }
    for (int out = own.nextClearBit(cycle.members);
        out < cycle.files.size();
        out = own.nextClearBit(out + 1)) {
      Vertex outsider = cycle.files.get(out);
      if (own.stream().noneMatch(to -> reach().needs(cycle.files.get(to), outsider))) {
        return cycle.files.get(member).format == Format.SCRIPT;
      }
    }
    return false;
  }

  private Verdict tryEntryPoints(CycleGroup group, IndexedCycle cycle, LoadTimeUses needs) {
    // The entry point runs last, so entering at a file that defines a name is likeliest to show
    // harm.
    Set<Integer> starts = new LinkedHashSet<>();
    for (Need need : needs.found) {
      starts.add(need.supply().files().nextSetBit(0) % cycle.members);
    }
    for (int member = 0; member < cycle.members; member++) {
      starts.add(member);
    }
    List<Need> open = new ArrayList<>(needs.found);
    open.removeIf(need -> excused.test(cycle.files.get(need.member()), need.cause().line()));
    List<Harm> harms = new ArrayList<>();
    long steps = 0;
    int tried = 0;
    for (int start : starts) {
      if (open.isEmpty() || harms.size() >= HARMS_SHOWN || steps > MOST_STEPS) {
        break;
      }
      int[] time = cycle.order(start);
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
      steps += cycle.edges + 16L * open.size();
      open = spared;
      tried++;
    }
    if (!harms.isEmpty()) {
      return harmful(group, cycle, needs, harms);
    }
    if (!needs.isComplete() || (!open.isEmpty() && tried < starts.size())) {
      return Verdict.tooLarge(group);
    }
    return Verdict.safe(group);
  }

  private Verdict harmful(
      CycleGroup group, IndexedCycle cycle, LoadTimeUses needs, List<Harm> harms) {
    Need need = harms.get(0).need;
    Vertex user = cycle.files.get(need.member());
    Definer definer = definerFor(cycle, need);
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
              + cycle.files.get(harms.get(0).start));
      details.add(
          cycle.isMember(definer.file())
              ? CycleBreaker.advice(cycle, needs, need.member(), cycle.number(definer.file()))
              : "add "
                  + new DeclarationWriter(List.of(user)).line(user, definer.file())
                  + " to this file");
    }
    Set<String> others = new LinkedHashSet<>();
    for (Harm other : harms.subList(1, Math.min(HARMS_SHOWN, harms.size()))) {
      others.add(
          cycle.files.get(other.need.member())
              + ":"
              + other.need.cause().line()
              + " also uses "
              + Diagnostics.brief(other.need.supply().name())
              + " before "
              + definerFor(cycle, other.need).where()
              + " defines it");
    }
    details.addAll(others);
    SourcePosition place =
        SourcePosition.of(workspace.loader.text(user.scanned), need.cause().pos());
    return new Verdict(
        group,
        Verdict.Kind.HARMFUL,
        user,
        place,
        Diagnostics.brief(need.supply().name()) + " is used before it is defined",
        details);
  }

  private static Definer definerFor(IndexedCycle cycle, Need need) {
    return need.supply().definers().stream()
        .min(
            Comparator.comparing((Definer each) -> each.file() == cycle.files.get(need.member()))
                .thenComparing(each -> !cycle.isMember(each.file()))
                .thenComparing(each -> each.file().file.name()))
        .orElseThrow();
  }
}
