package dev.jsan4j.resolver.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.dialect.AmdConfig;
import dev.jsan4j.resolver.internal.dialect.AmdDialect;
import dev.jsan4j.resolver.internal.model.DepthFirst;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Vertex;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives each page of a graph its {@link AmdWalk}, since each has a config of its own. */
final class AmdPages {
  private final GraphBuilder builder;
  private final GraphDraft draft;

  /** Pages share files, and so would repeat their faults. */
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

  private AmdPages(GraphBuilder builder) {
    this.builder = builder;
    draft = builder.draft;
  }

  /**
   * Follows the AMD requests of a draft whose other requests are located.
   *
   * @param sizes how many entries each page has; empty if the entries are loose files, as those of
   *     a check are
   */
  static Set<Diagnostic> follow(GraphBuilder builder, List<Integer> sizes) {
    AmdPages pages = new AmdPages(builder);
    if (sizes.isEmpty()) {
      pages.looseFiles();
    } else {
      int start = 0;
      for (int size : sizes) {
        pages.page(builder.draft.entries.subList(start, start + size));
        start += size;
      }
    }
    AmdInstances.merge(builder.draft);
    return pages.diagnostics;
  }

  /**
   * Older applications have a {@code require} or {@code define} of their own. The scripts that call
   * it are not AMD, and must stay as they are.
   */
  private void dropOtherCallers(List<Vertex> scripts) {
    Set<String> own = new HashSet<>();
    scripts.forEach(script -> own.addAll(script.scanned.scan.values(AmdDialect.OWN_FUNCTION)));
    for (Vertex script : scripts) {
      if (own.contains(
          script.scanned.scan.fact(AmdDialect.DEFINES) != null ? "define" : "require")) {
        draft.amdCallers.remove(script);
      }
    }
  }

  private void page(List<Edge> entries) {
    dropOtherCallers(scripts(entries));
    List<Vertex> callers = scripts(entries).stream().filter(draft.amdCallers::containsKey).toList();
    if (callers.isEmpty()) {
      return;
    }
    Vertex main = callers.stream().filter(AmdPages::isMain).findFirst().orElse(callers.get(0));
    AmdWalk walk = new AmdWalk(builder, main.file, diagnostics);
    // An AMD file may name a classic script in another dialect, and that may call the loader.
    Set<Vertex> seen = new HashSet<>();
    for (boolean more = true; more; ) {
      List<Vertex> scripts = scripts(entries).stream().filter(seen::add).toList();
      scripts.stream().filter(script -> !isModule(script)).forEach(walk::knows);
      scripts.stream().filter(this::isCaller).forEach(walk::follow);
      scripts.stream().filter(this::isModule).forEach(script -> walk.start(script.file));
      replace(entries, script -> isModule(script) ? walk.reached(script.file) : null);
      more = !scripts.isEmpty() && !walk.foreign.isEmpty();
      builder.follow(walk.foreign);
      walk.foreign.clear();
    }
    finish(walk);
  }

  /**
   * Takes each script with a config for a page. The other files count as modules where such a page
   * reaches them, and otherwise get the config of the nearest one.
   */
  private void looseFiles() {
    List<Vertex> scripts = scripts(draft.entries);
    // Among loose files, a library with such a function must not hide an application's config.
    if (scripts.stream().noneMatch(AmdPages::hasConfig)) {
      dropOtherCallers(scripts);
    }
    List<Vertex> mains = new ArrayList<>(scripts.stream().filter(this::isCaller).toList());
    mains.sort(
        Comparator.comparing((Vertex each) -> !hasConfig(each))
            .thenComparing(each -> each.file.path().getNameCount()));
    Map<Vertex, AmdWalk> walks = new LinkedHashMap<>();
    Function<Vertex, @Nullable Vertex> reached =
        script ->
            walks.values().stream()
                .map(walk -> walk.reached(script.file))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    scripts.stream().filter(this::isModule).forEach(mains::add);
    for (Vertex script : mains) {
      if (reached.apply(script) != null) {
        continue;
      }
      AmdWalk walk = hasConfig(script) ? null : nearest(script, walks);
      if (walk == null) {
        walk = new AmdWalk(builder, script.file, diagnostics);
        for (Vertex other : scripts) {
          if (hasConfig(other) && !draft.amdCallers.containsKey(other)) {
            walk.knows(other);
          }
        }
        walks.put(script, walk);
      }
      if (isModule(script)) {
        walk.start(script.file);
      } else {
        walk.knows(script);
        walk.follow(script);
      }
    }
    for (AmdWalk walk : walks.values()) {
      finish(walk);
    }
    replace(draft.entries, reached);
  }

  /** The walk whose main script shares the most folders with a script. */
  private static @Nullable AmdWalk nearest(Vertex script, Map<Vertex, AmdWalk> walks) {
    for (Path dir = script.file.path().getParent(); dir != null; dir = dir.getParent()) {
      for (Map.Entry<Vertex, AmdWalk> each : walks.entrySet()) {
        Vertex main = each.getKey();
        if (hasConfig(main)
            ? main.file.path().startsWith(dir)
            : dir.equals(main.file.path().getParent())) {
          return each.getValue();
        }
      }
    }
    return null;
  }

  private void finish(AmdWalk walk) {
    walk.finish();
    builder.follow(walk.foreign);
    if (walk.isTooLarge()) {
      diagnostics.add(GraphBuilder.tooManyFiles());
    }
  }

  private static boolean hasConfig(Vertex script) {
    return script.scanned.scan.fact(AmdConfig.SETTING) != null;
  }

  private static boolean isMain(Vertex script) {
    return script.scanned.scan.requests.stream().anyMatch(each -> each.kind() == Request.Kind.AMD);
  }

  /** Whether a script has an anonymous {@code define}, which works only where a loader runs it. */
  private boolean isModule(Vertex script) {
    return draft.amdCallers.containsKey(script)
        && script.scanned.scan.values(AmdDialect.DEFINES).contains("");
  }

  private boolean isCaller(Vertex script) {
    return draft.amdCallers.containsKey(script) && !isModule(script);
  }

  /** The classic scripts that some entries reach, in the order in which they load. */
  private List<Vertex> scripts(List<Edge> entries) {
    List<Vertex> scripts = new ArrayList<>();
    new DepthFirst() {
      @Override
      protected @Nullable Vertex follow(Edge edge) {
        return draft.current(edge).to;
      }

      @Override
      protected void leave(Vertex vertex) {
        if (vertex.format == Format.SCRIPT && vertex.amd == null) {
          scripts.add(vertex);
        }
      }
    }.walk(entries);
    return scripts;
  }

  /** Points each edge that leads to a classic script at the module that takes its place, if any. */
  private void replace(List<Edge> entries, Function<Vertex, @Nullable Vertex> modules) {
    new DepthFirst() {
      @Override
      protected @Nullable Vertex follow(Edge edge) {
        Edge now = draft.current(edge);
        boolean classic = now.to != null && now.to.amd == null && now.to.format == Format.SCRIPT;
        Vertex module = classic ? modules.apply(requireNonNull(now.to)) : null;
        if (module != null) {
          draft.point(edge, now.target, module);
        }
        return draft.current(edge).to;
      }
    }.walk(entries);
  }
}
