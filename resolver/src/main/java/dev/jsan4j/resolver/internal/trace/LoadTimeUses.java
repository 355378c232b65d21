package dev.jsan4j.resolver.internal.trace;

import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.trace.Definers.Definer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The names that a cycle's files use at load time, each with the files that define it. A use is
 * harmful if it can run before all of those.
 */
final class LoadTimeUses {
  /** The most uses to follow into other files' functions, for one cycle. */
  private static final int MOST_FOLLOWED = 500_000;

  /**
   * The definitions of a name.
   *
   * @param files the {@link IndexedCycle} indexes of the members that define it, and of the outside
   *     files that define it or depend on a file that does
   */
  record Supply(String name, List<Definer> definers, BitSet files) {}

  /**
   * A use that fails if its member runs before every file of the supply.
   *
   * @param cause the use in the member itself: {@code use}, or the call of another file's function
   *     that leads to it
   * @param file the file that holds {@code use}
   */
  record Need(int member, Trace.Use cause, Vertex file, Trace.Use use, Supply supply) {}

  private record Callee(Vertex file, int function) {}

  final List<Need> found = new ArrayList<>();

  /** The members that use a global which no member is sure to define. */
  final BitSet unexplained = new BitSet();

  private final IndexedCycle cycle;
  private final Definers definers;
  private final Supplier<Reachability> reach;
  private final ReExports exports;
  private final Map<String, Supply> supplies = new HashMap<>();
  private final Set<Callee> called = new HashSet<>();
  private final Deque<Callee> waiting = new ArrayDeque<>();
  private final Set<Supply> asked = Collections.newSetFromMap(new IdentityHashMap<>());
  private int followed;

  LoadTimeUses(
      IndexedCycle cycle, Definers definers, Supplier<Reachability> reach, ReExports exports) {
    this.cycle = cycle;
    this.definers = definers;
    this.reach = reach;
    this.exports = exports;
    for (int member = 0; member < cycle.members; member++) {
      Vertex file = cycle.files.get(member);
      called.clear();
      asked.clear();
      for (Trace.Use use : Traces.of(file).uses) {
        if (use.atLoad() && !use.caught()) {
          examine(member, use, file, use);
          follow(member, use);
        }
      }
    }
  }

  /** Whether every call was followed. */
  boolean isComplete() {
    return followed < MOST_FOLLOWED;
  }

  private void follow(int member, Trace.Use cause) {
    for (Callee callee = waiting.poll();
        callee != null && ++followed < MOST_FOLLOWED;
        callee = waiting.poll()) {
      Trace trace = Traces.of(callee.file);
      for (int function : trace.calls.getOrDefault(callee.function, Set.of())) {
        call(callee.file, function);
      }
      for (Trace.Use use : trace.usesIn(callee.function)) {
        followed++;
        if (!use.caught()) {
          examine(member, cause, callee.file, use);
        }
      }
    }
    waiting.clear();
  }

  private void call(Vertex file, int function) {
    if (function > 0 && cycle.isMember(file) && called.add(new Callee(file, function))) {
      waiting.add(new Callee(file, function));
    }
  }

  private void examine(int member, Trace.Use cause, Vertex file, Trace.Use use) {
    Supply supply =
        DottedPaths.isGlobal(use.path())
            ? global(member, cause, use)
            : binding(member, cause, file, use);
    if (supply == null || !asked.add(supply)) {
      return;
    }
    for (int to : cycle.next[member]) {
      if (to >= cycle.members && supply.files.get(to)) {
        return;
      }
    }
    found.add(new Need(member, cause, file, use, supply));
  }

  private @Nullable Supply global(int member, Trace.Use cause, Trace.Use use) {
    Vertex user = cycle.files.get(member);
    List<String> prefixes = KnownGlobals.prefixes(use.path());
    for (String prefix : prefixes) {
      boolean exact = prefix.equals(DottedPaths.key(use.path()));
      Supply supply = supplyOf(prefix, exact);
      List<Definer> all = supply.definers;
      if (all.isEmpty()) {
        continue;
      }
      if (exact
          && use.access() == Trace.Access.CALL
          && all.size() == 1
          && (all.get(0).file() != user || cause != use)) {
        call(all.get(0).file(), all.get(0).definition().function());
      }
      if (!exact && !all.get(0).definition().kind().overwrites()) {
        unexplained.set(member);
      }
      Trace.Definition own = Traces.of(user).definitions.get(prefix);
      if (own != null && supply.files.get(member)) {
        boolean earlier = own.step() < cause.step() && own.kind() != Trace.Kind.DECLARED;
        // A file that reads a name and then sets it keeps or replaces whatever was there.
        if (earlier || (exact && use.access() == Trace.Access.READ)) {
          return null;
        }
        if (all.size() == 1) {
          continue;
        }
      }
      // A classic script runs before any module, unless it needs the global of one.
      return user.format == Format.MODULE
              && all.stream().anyMatch(each -> each.file().format == Format.SCRIPT)
          ? null
          : supply;
    }
    if (!prefixes.isEmpty()) {
      unexplained.set(member);
    }
    return null;
  }

  private Supply supplyOf(String prefix, boolean exact) {
    String key = exact ? prefix : prefix + ".";
    Supply supply = supplies.get(key);
    if (supply == null) {
      List<Definer> all = new ArrayList<>();
      for (Definer definer : definers.of(prefix)) {
        if (definer.definition().kind().atLoad()
            && (cycle.number(definer.file()) >= 0
                || reach.get().needs(cycle.files.get(0), definer.file()))) {
          all.add(definer);
        }
      }
      // No file defines the whole path. A file that only writes `A = A || {}` cannot be its source,
      // so count just the files that give the prefix a real value.
      if (!exact && all.stream().anyMatch(each -> each.definition().kind().overwrites())) {
        all.removeIf(each -> each.definition().kind().isPlaceholder());
      }
      supply = supply(prefix, all);
      supplies.put(key, supply);
    }
    return supply;
  }

  private Supply supply(String name, List<Definer> all) {
    BitSet files = new BitSet();
    for (Definer definer : all) {
      if (cycle.isMember(definer.file())) {
        files.set(cycle.number(definer.file()));
        continue;
      }
      for (int out = cycle.members; out < cycle.files.size(); out++) {
        if (!files.get(out) && reach.get().needs(cycle.files.get(out), definer.file())) {
          files.set(out);
        }
      }
    }
    return new Supply(name, all, files);
  }

  private @Nullable Supply binding(int member, Trace.Use cause, Vertex file, Trace.Use use) {
    Vertex user = cycle.files.get(member);
    String path = DottedPaths.rest(use.path());
    ReExports.Source source = new ReExports.Source(file, path);
    if (use.path().startsWith(DottedPaths.IMPORTS)) {
      Trace.Binding binding = Traces.of(file).imports.get(DottedPaths.first(path));
      Vertex to = binding == null ? null : exports.target(file, binding.specifier());
      source =
          binding == null || to == null || (file == user && !cycle.isMember(to))
              ? null
              : exports.find(file, binding, DottedPaths.rest(path));
    }
    if (source == null || (source.file() == user && file == user)) {
      return null;
    }
    Map<String, Trace.Definition> definitions = Traces.of(source.file()).definitions;
    Trace.Definition whole = definitions.get(DottedPaths.join(DottedPaths.MODULE, source.path()));
    if (whole != null && use.access() == Trace.Access.CALL) {
      call(source.file(), whole.function());
    }
    String name = DottedPaths.first(source.path());
    Trace.Definition top = definitions.get(DottedPaths.join(DottedPaths.MODULE, name));
    if (top == null
        || !top.kind().atLoad()
        || top.kind() == Trace.Kind.HOISTED
        || (source.file() == user && top.step() < cause.step())
        || (use.access() == Trace.Access.PROBE && top.kind() != Trace.Kind.LEXICAL)) {
      return null;
    }
    Definer definer = new Definer(source.file(), top);
    String shown = name.equals("default") ? DottedPaths.first(path) : name;
    return supplies.computeIfAbsent(
        source.file().index + ":" + shown, key -> supply(shown, List.of(definer)));
  }
}
