package dev.jsan4j.resolver.internal.trace;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.CycleGroup;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Verdict;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.FileLoader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Works out the verdict on a cycle of CommonJS files. A {@code require} runs its file in the middle
 * of the caller, and for a file that is still running it returns the exports assigned so far. So
 * this replays the members' traces in that order, once for each entry point.
 */
final class RequireCycle {
  /** The most uses to replay, summed over all entry points. */
  private static final long MOST_STEPS = 1_000_000;

  private static final int FINISHED = Integer.MAX_VALUE;

  /** A use, and the file that holds it. */
  private record Site(Vertex file, Trace.Use use) {}

  /**
   * A file's top level or a function that is being replayed.
   *
   * @param cause the top-level call that leads here, or null for the top level itself
   */
  private record Run(Vertex file, Iterator<Trace.Use> uses, @Nullable Site cause) {}

  /** One call of {@code require}, by its name in the file's trace. */
  private record Call(Vertex file, String name) {}

  private record Callee(Vertex file, int function) {}

  private record Harm(Site site, String reason, List<String> details) {}

  private final IndexedCycle cycle;
  private final BiPredicate<Vertex, Integer> excused;
  private final Map<Call, Vertex> targets = new HashMap<>();

  /** The calls of {@code require} that run while their file loads. */
  private final Map<Call, Trace.Use> eager = new HashMap<>();

  /** What each file does with the other members while it loads. */
  private final Map<Vertex, List<Trace.Use>> loading = new HashMap<>();

  /** The step that each file has come to, once it has started. */
  private final Map<Vertex, Integer> progress = new HashMap<>();

  /** The step that the required file had come to when each call returned. */
  private final Map<Call, Integer> returned = new LinkedHashMap<>();

  private final Set<Callee> called = new HashSet<>();
  private final Deque<Run> stack = new ArrayDeque<>();
  private long steps;

  RequireCycle(IndexedCycle cycle, BiPredicate<Vertex, Integer> excused) {
    this.cycle = cycle;
    this.excused = excused;
    for (Vertex file : cycle.files.subList(0, cycle.members)) {
      Map<String, Vertex> bySpecifier = new HashMap<>();
      for (Edge edge : file.edges) {
        Vertex to = edge.needed();
        if (to != null && cycle.isMember(to)) {
          bySpecifier.put(edge.request.target(), to);
        }
      }
      Trace trace = Traces.of(file);
      trace.imports.forEach(
          (name, binding) -> {
            Vertex to = bySpecifier.get(binding.specifier());
            if (to != null) {
              targets.put(new Call(file, name), to);
            }
          });
      List<Trace.Use> uses =
          trace.uses.stream()
              .filter(use -> use.atLoad() && use.path().startsWith(DottedPaths.IMPORTS))
              .filter(use -> targets.containsKey(callOf(file, use)))
              .toList();
      loading.put(file, uses);
      for (Trace.Use use : uses) {
        if (use.access() == Trace.Access.REQUIRE) {
          eager.put(callOf(file, use), use);
        }
      }
    }
  }

  /**
   * Whether a file uses nothing of the members that it requires while it loads, and does not
   * replace {@code module.exports} after requiring one.
   */
  private boolean onlyRequires(Vertex file) {
    Trace.Definition whole = exported(file, "");
    return requireNonNull(loading.get(file)).stream()
        .allMatch(
            use ->
                use.access() == Trace.Access.REQUIRE
                    && (whole == null || whole.step() < use.step()));
  }

  Verdict verdict(CycleGroup group, FileLoader loader) {
    // If all members only require each other, no order can do harm, and trying every entry point
    // would take quadratic time.
    if (group.members().stream().allMatch(this::onlyRequires)) {
      return Verdict.safe(group);
    }
    for (Vertex start : cycle.files.subList(0, cycle.members)) {
      if (steps > MOST_STEPS) {
        return Verdict.tooLarge(group);
      }
      Harm harm = enterAt(start);
      if (harm != null) {
        List<String> details = new ArrayList<>(harm.details);
        details.add(details.size() - 1, "that happens when the cycle is entered at " + start);
        SourcePosition place =
            SourcePosition.of(loader.text(harm.site.file.scanned), harm.site.use.pos());
        return new Verdict(
            group, Verdict.Kind.HARMFUL, harm.site.file, place, harm.reason, details);
      }
    }
    return Verdict.safe(group);
  }

  private @Nullable Harm enterAt(Vertex start) {
    progress.clear();
    returned.clear();
    called.clear();
    load(start);
    while (!stack.isEmpty()) {
      Run run = stack.getFirst();
      if (!run.uses.hasNext()) {
        stack.pop();
        if (run.cause == null) {
          progress.put(run.file, FINISHED);
        }
        continue;
      }
      steps++;
      Site site = new Site(run.file, run.uses.next());
      if (run.cause == null) {
        progress.put(run.file, site.use.step());
      }
      Harm harm = replay(site, run.cause != null ? run.cause : site);
      if (harm != null) {
        return harm;
      }
    }
    return replacedExports();
  }

  private void load(Vertex file) {
    progress.put(file, -1);
    stack.push(new Run(file, requireNonNull(loading.get(file)).iterator(), null));
  }

  private @Nullable Harm replay(Site site, Site cause) {
    String path = site.use.path();
    if (DottedPaths.within(path, CommonJsTracer.EXPORTS)) {
      return export(site.file, memberOf(path), site, cause);
    }
    Call call = callOf(site.file, site.use);
    Vertex target = path.startsWith(DottedPaths.IMPORTS) ? targets.get(call) : null;
    if (target == null) {
      return null;
    }
    if (site.use.access() == Trace.Access.REQUIRE) {
      boolean started = progress.containsKey(target);
      returned.putIfAbsent(call, started ? progressOf(target) : FINISHED);
      if (!started) {
        load(target);
      }
      return null;
    }
    Trace.Use require = eager.get(call);
    if (require != null && require.step() >= progressOf(site.file) && counts(site, cause)) {
      return harm(
          site,
          cause,
          "the exports of " + target + " are used before they are required",
          site.file + ":" + require.line() + " requires them, but has not returned by then",
          "make this call once loading is over");
    }
    return returned.containsKey(call) ? export(target, memberOf(path), site, cause) : null;
  }

  /** Replays a use of a path below a file's exports. */
  private @Nullable Harm export(Vertex owner, String member, Site site, Site cause) {
    if (!counts(site, cause)) {
      return null;
    }
    String name = DottedPaths.first(member);
    Trace.Definition top = name.isEmpty() ? null : exported(owner, name);
    Trace.Definition whole = exported(owner, "");
    if (top != null && top.step() > progressOf(owner)) {
      // Assigning the member earlier would not help if the whole object is replaced too.
      boolean replaced = whole != null && whole.step() > progressOf(owner);
      return harm(
          site,
          cause,
          "the export " + Diagnostics.brief(name) + " is used before it is assigned",
          owner + ":" + top.line() + " assigns it, but that file is still waiting for a require",
          replaced
              ? "assign module.exports before that require"
              : "assign it before that require, or use it only once loading is over");
    }
    Trace.Definition callee = exported(owner, member);
    if (callee != null
        && callee.step() < progressOf(owner)
        && site.use.access() == Trace.Access.CALL) {
      call(owner, callee.function(), cause);
    }
    return null;
  }

  private void call(Vertex file, int function, Site cause) {
    Trace trace = Traces.of(file);
    Deque<Integer> waiting = new ArrayDeque<>(List.of(function));
    for (Integer next = waiting.poll(); next != null; next = waiting.poll()) {
      if (next > 0 && called.add(new Callee(file, next))) {
        stack.push(new Run(file, trace.usesIn(next).iterator(), cause));
        waiting.addAll(trace.calls.getOrDefault(next, Set.of()));
      }
    }
  }

  /** Finds a use, at any time, of an object that its file replaced after it had been required. */
  private @Nullable Harm replacedExports() {
    for (Map.Entry<Call, Integer> each : returned.entrySet()) {
      Call call = each.getKey();
      Vertex owner = requireNonNull(targets.get(call));
      Trace.Definition whole = exported(owner, "");
      if (whole == null || whole.step() < each.getValue()) {
        continue;
      }
      for (Trace.Use use : Traces.of(call.file).uses) {
        steps++;
        Site site = new Site(call.file, use);
        if (!DottedPaths.within(use.path(), DottedPaths.join(DottedPaths.IMPORTS, call.name))
            || !counts(site, site)) {
          continue;
        }
        Trace.Definition member = exported(owner, DottedPaths.first(memberOf(use.path())));
        if (member == null || member.step() >= whole.step()) {
          return harm(
              site,
              site,
              "this uses an exports object that " + owner + " replaces",
              owner + ":" + whole.line() + " assigns module.exports after this file required it",
              "assign module.exports before that file's require, or add to exports instead");
        }
      }
    }
    return null;
  }

  private boolean counts(Site site, Site cause) {
    Trace.Access access = site.use.access();
    return (access == Trace.Access.READ || access == Trace.Access.CALL)
        && !site.use.caught()
        && !excused.test(cause.file, cause.use.line());
  }

  private static Harm harm(Site site, Site cause, String reason, String why, String advice) {
    List<String> details = new ArrayList<>(List.of(why, advice));
    if (site != cause) {
      details.add(0, "this call leads to the use, at " + site.file + ":" + site.use.line());
    }
    return new Harm(cause, reason, details);
  }

  private int progressOf(Vertex file) {
    return progress.getOrDefault(file, -1);
  }

  /** Where loading assigns a path below a file's exports, or for an empty one the whole object. */
  private static Trace.@Nullable Definition exported(Vertex file, String member) {
    String path = CommonJsTracer.EXPORTS + (member.isEmpty() ? "" : "." + member);
    Trace.Definition definition = Traces.of(file).definitions.get(path);
    return definition != null
            && definition.kind().atLoad()
            && definition.kind() != Trace.Kind.DECLARED
        ? definition
        : null;
  }

  private static Call callOf(Vertex file, Trace.Use use) {
    return new Call(file, DottedPaths.first(DottedPaths.rest(use.path())));
  }

  /** The part of a path below an exports object, be it the file's own or a required one. */
  private static String memberOf(String path) {
    return DottedPaths.rest(DottedPaths.rest(path));
  }
}
