package dev.jsan4j.resolver.internal.trace;

import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.trace.Definers.Definer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The globals that a page's classic scripts take from each other while they load. */
public final class PageNeeds {
  /** Bounds the time for a page in which every file calls into a large library. */
  private static final int MOST_FOLLOWED = 2_000_000;

  /** A UMD file that finds one of these sets no global, so a test of it asks for no order. */
  private static final Set<String> LOADERS = Set.of("define", "require", "module", "exports");

  /** How sure it is that a file fails without a global, from most to least. */
  public enum Certainty {
    /** The file itself uses it. */
    DIRECT,
    /** Another file's function uses it, and this file calls that function. */
    CALLED,
    /** The file tests for it, catches its absence, or adds to an object that it would replace. */
    OPTIONAL
  }

  /**
   * A global that any one of some files provides.
   *
   * @param pos the offset of the use in the user, or of the call that leads to it
   * @param definers in the page's given order
   */
  public record Need(
      Vertex user, int pos, int line, String name, Certainty certainty, List<Definer> definers) {}

  private record Callee(Vertex file, int function) {}

  private final List<Need> found = new ArrayList<>();
  private final Definers definers = new Definers();
  private final Map<String, List<Definer>> atLoad = new HashMap<>();
  private final Set<Callee> called = new HashSet<>();
  private final Deque<Callee> waiting = new ArrayDeque<>();

  /** How surely the current file is known to need each name. */
  private final Map<String, Certainty> asked = new HashMap<>();

  private int followed;

  private PageNeeds() {}

  /** The needs of these scripts, by file and then in the order in which they arise. */
  public static List<Need> of(Workspace workspace, List<Vertex> scripts) {
    Traces.load(workspace, scripts);
    PageNeeds needs = new PageNeeds();
    needs.definers.add(scripts);
    scripts.forEach(needs::collect);
    return needs.found;
  }

  private void collect(Vertex user) {
    called.clear();
    asked.clear();
    Trace trace = Traces.of(user);
    for (Trace.Use use : trace.uses) {
      if (use.atLoad()) {
        examine(user, use, use, use.caught() ? Certainty.OPTIONAL : Certainty.DIRECT);
        follow(user, use);
      }
    }
    for (Trace.Use seen : trace.seenAtLoad.values()) {
      if (!LOADERS.contains(DottedPaths.first(seen.path()))) {
        examine(user, seen, seen, Certainty.OPTIONAL);
      }
    }
    for (Trace.Definition own : trace.definitions.values()) {
      // `var App = {}` would discard what an earlier `App = App || {}` has been given.
      if (own.kind() == Trace.Kind.NAMESPACE) {
        List<Definer> creators =
            others(own.path(), user).stream()
                .filter(each -> each.definition().kind().overwrites())
                .toList();
        if (!creators.isEmpty()) {
          found.add(
              new Need(user, own.pos(), own.line(), own.path(), Certainty.OPTIONAL, creators));
        }
      }
    }
  }

  /** Examines the uses in the functions of other files that one use calls. */
  private void follow(Vertex user, Trace.Use cause) {
    for (Callee callee = waiting.poll();
        callee != null && ++followed < MOST_FOLLOWED;
        callee = waiting.poll()) {
      Trace trace = Traces.of(callee.file);
      for (int function : trace.calls.getOrDefault(callee.function, Set.of())) {
        call(callee.file, function);
      }
      for (Trace.Use use : trace.usesIn(callee.function)) {
        followed++;
        examine(
            user,
            cause,
            use,
            cause.caught() || use.caught() ? Certainty.OPTIONAL : Certainty.CALLED);
      }
    }
    waiting.clear();
  }

  private void call(Vertex file, int function) {
    if (function > 0 && called.add(new Callee(file, function))) {
      waiting.add(new Callee(file, function));
    }
  }

  private void examine(Vertex user, Trace.Use cause, Trace.Use use, Certainty certainty) {
    for (String prefix : KnownGlobals.prefixes(use.path())) {
      boolean exact = prefix.equals(DottedPaths.key(use.path()));
      Trace.Definition own = Traces.of(user).definitions.get(prefix);
      if (own != null
          && own.kind().atLoad()
          && own.kind() != Trace.Kind.PATCH
          && !Traces.of(user).presumed.contains(prefix)) {
        boolean earlier = own.step() < cause.step() && own.kind() != Trace.Kind.DECLARED;
        if (earlier && exact && use != cause && use.access() == Trace.Access.CALL) {
          call(user, own.function());
        }
        // A file that reads a name and then sets it keeps or replaces whatever was there.
        if (earlier || (exact && use.access() != Trace.Access.CALL)) {
          if (own.kind().isPlaceholder()) {
            continue;
          }
          return;
        }
      }
      List<Definer> others = others(prefix, user);
      if (others.isEmpty()) {
        continue;
      }
      if (exact && use.access() == Trace.Access.CALL && others.size() == 1) {
        call(others.get(0).file(), others.get(0).definition().function());
      }
      Certainty known = asked.get(prefix);
      if (known == null || certainty.compareTo(known) < 0) {
        asked.put(prefix, certainty);
        found.add(new Need(user, cause.pos(), cause.line(), prefix, certainty, others));
      }
    }
  }

  /** The other files that give a path a value while they load. */
  private List<Definer> others(String path, Vertex user) {
    List<Definer> all = atLoad.computeIfAbsent(path, this::giving);
    return Traces.of(user).definitions.containsKey(path)
        ? all.stream().filter(each -> each.file() != user).toList()
        : all;
  }

  private List<Definer> giving(String path) {
    List<Definer> all = new ArrayList<>(definers.of(path));
    all.removeIf(
        each ->
            !each.definition().kind().atLoad() || Traces.of(each.file()).presumed.contains(path));
    if (all.stream().anyMatch(each -> each.definition().kind() != Trace.Kind.DECLARED)) {
      all.removeIf(each -> each.definition().kind() == Trace.Kind.DECLARED);
    }
    return all;
  }
}
