package dev.jsan4j.resolver.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.model.DepthFirst;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.LateScript;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.FileLoader;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.trace.GlobalUse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the late scripts of one page. Classic scripts normally run before all modules. A script is
 * late, and runs among the modules, if at load time it reads a global that an earlier import sets,
 * or if it must follow another late script.
 *
 * <p>Tracing a file costs a second parse. So nothing is traced unless a module asks for a script
 * after some module has run, and no script is traced unless such a module sets a global.
 */
public final class LateScripts {
  private final Workspace workspace;
  private final Map<Vertex, LateScript> late = new LinkedHashMap<>();

  /** The first module or late script to set each path. */
  private final Map<String, Vertex> setters = new HashMap<>();

  /** The last late script to set each path. */
  private final Map<String, Vertex> scriptSetters = new HashMap<>();

  /** The first early script to set each path. */
  private final Map<String, Vertex> earlySetters = new HashMap<>();

  /** The first module that sets globals by computed names. */
  private @Nullable Vertex unnamedSetter;

  private LateScripts(Workspace workspace) {
    this.workspace = workspace;
  }

  /**
   * The late scripts of a page that has these of a graph's entries, in order.
   *
   * @param diagnostics gets a warning for each script that should be late and cannot be
   */
  public static Map<Vertex, LateScript> of(
      Workspace workspace, Graph graph, List<Edge> entries, List<Diagnostic> diagnostics) {
    for (Vertex vertex : graph.all) {
      if (vertex.format.isModular()) {
        return find(workspace, entries, diagnostics);
      }
    }
    return Map.of();
  }

  private static Map<Vertex, LateScript> find(
      Workspace workspace, List<Edge> entries, List<Diagnostic> diagnostics) {
    LateScripts scripts = new LateScripts(workspace);
    List<Edge> written = Graph.writtenOrder(entries);
    List<Vertex> files = Graph.filesOf(written);
    scripts.decide(written, heldEarly(entries, files), diagnostics);
    return scripts.late;
  }

  /**
   * The scripts that must stay early, each with the request that forces it. An entry or a {@code
   * require} reaches them with no import between, and such a caller cannot wait for modules.
   */
  private static Map<Vertex, Edge> heldEarly(List<Edge> entries, List<Vertex> files) {
    List<Edge> requests = new ArrayList<>(entries);
    for (Vertex file : files) {
      file.edges.stream()
          .filter(edge -> edge.request.kind() == Request.Kind.REQUIRE)
          .filter(edge -> file.format != Format.SCRIPT)
          .forEach(requests::add);
    }
    Map<Vertex, Edge> held = new HashMap<>();
    new DepthFirst() {
      @Override
      protected @Nullable Vertex follow(Edge edge) {
        Vertex next = super.follow(edge);
        return next != null && next.format == Format.SCRIPT ? next : null;
      }

      @Override
      protected void enter(Edge edge, Vertex vertex) {
        held.put(vertex, edge);
      }
    }.walk(requests);
    return held;
  }

  private void decide(List<Edge> written, Map<Vertex, Edge> held, List<Diagnostic> diagnostics) {
    List<Edge> steps = new ArrayList<>(written.stream().filter(step -> step.to != null).toList());
    while (!steps.isEmpty() && !isCandidate(steps.get(steps.size() - 1), held)) {
      steps.remove(steps.size() - 1);
    }
    if (steps.isEmpty()) {
      return;
    }
    List<Vertex> files = Graph.filesOf(steps);
    List<Vertex> modules = files.stream().filter(LateScripts::maySetGlobals).toList();
    GlobalUse.load(workspace, modules);
    if (modules.stream()
        .map(GlobalUse::new)
        .noneMatch(use -> use.setsUnnamed() || !use.sets().isEmpty())) {
      return;
    }
    GlobalUse.load(workspace, files.stream().filter(file -> file.format == Format.SCRIPT).toList());
    for (Edge step : steps) {
      Vertex file = requireNonNull(step.to);
      if (maySetGlobals(file)) {
        GlobalUse use = new GlobalUse(file);
        use.sets().forEach(path -> setters.putIfAbsent(path, file));
        unnamedSetter = unnamedSetter == null && use.setsUnnamed() ? file : unnamedSetter;
      } else if (file.format == Format.SCRIPT && file.amd == null) {
        Edge holder = held.get(file);
        if (holder != null && isCandidate(step, held)) {
          warnIfNeedsModule(step, holder, diagnostics);
        }
        place(file, holder == null ? predecessorOf(file) : null);
      }
    }
  }

  /**
   * Whether a step is a script that could be late, or one that a module imports but that must stay
   * early and so may need a warning.
   */
  private static boolean isCandidate(Edge step, Map<Vertex, Edge> held) {
    return requireNonNull(step.to).format == Format.SCRIPT
        && (!held.containsKey(step.to) || (step.from != null && step.from.format != Format.SCRIPT));
  }

  private static boolean maySetGlobals(Vertex file) {
    return switch (file.format) {
      case SCRIPT, JSON, STYLESHEET, ASSET, TEXT -> false;
      case COMMONJS -> true;
      // Tracing the thousands of modules of a library would be slow, so only those that name the
      // global object are traced.
      case MODULE ->
          !file.file.isVendored()
              || !file.scanned.scan.module
              || file.scanned.scan.fact(FileLoader.NAMES_GLOBAL_OBJECT) != null;
    };
  }

  private void place(Vertex script, @Nullable Vertex after) {
    GlobalUse use = new GlobalUse(script);
    if (after == null) {
      use.sets().forEach(path -> earlySetters.putIfAbsent(path, script));
      return;
    }
    Set<String> shadowed = new TreeSet<>(use.lexical());
    shadowed.retainAll(setters.keySet());
    late.put(script, new LateScript(after, shadowed));
    for (String path : use.sets()) {
      // After `var App = App || {}`, the App of an early script is still the one that others read.
      if (!earlySetters.containsKey(path) || !use.reads().contains(path)) {
        setters.putIfAbsent(path, script);
        scriptSetters.put(path, script);
      }
    }
  }

  /** The module or late script that a script has to follow, if any. */
  private @Nullable Vertex predecessorOf(Vertex script) {
    GlobalUse use = new GlobalUse(script);
    Set<String> reads = readsOf(use);
    for (String path : reads) {
      if (setters.containsKey(path)) {
        return setters.get(path);
      }
    }
    for (Edge edge : script.edges) {
      if (edge.needed() != null && late.containsKey(edge.to)) {
        return edge.to;
      }
    }
    Set<String> sets = use.sets();
    for (String path : sets) {
      // Of two scripts that define one name, the second must still win.
      if (scriptSetters.containsKey(path)) {
        return scriptSetters.get(path);
      }
    }
    return unnamedSetter != null
            && reads.stream().anyMatch(path -> !sets.contains(path) && isUnexplained(path))
        ? unnamedSetter
        : null;
  }

  private boolean isUnexplained(String path) {
    return path.indexOf('.') < 0
        && !earlySetters.containsKey(path)
        && !GlobalUse.isBuiltIn(path)
        && !Set.of("module", "exports", "define", "require", "global", "JSAN").contains(path);
  }

  /** What a script reads as it loads, itself or in the functions of early scripts that it calls. */
  private Set<String> readsOf(GlobalUse use) {
    Set<String> reads = use.reads();
    List<String> open = new ArrayList<>(use.calls());
    Set<String> followed = new HashSet<>();
    while (!open.isEmpty()) {
      String path = open.remove(open.size() - 1);
      Vertex definer = earlySetters.get(path);
      if (definer != null && followed.add(path)) {
        Set<String> more = new GlobalUse(definer).readsWhenCalled(path);
        reads.addAll(more);
        open.addAll(more);
      }
    }
    return reads;
  }

  private void warnIfNeedsModule(Edge step, Edge holder, List<Diagnostic> diagnostics) {
    Vertex script = requireNonNull(step.to);
    GlobalUse use = new GlobalUse(script);
    for (String path : readsOf(use)) {
      Vertex setter = setters.get(path);
      if (setter != null && !earlySetters.containsKey(path) && !use.sets().contains(path)) {
        diagnostics.add(
            Problem.warning(
                    Code.EARLY_SCRIPT,
                    step.request.place(),
                    script
                        + " reads "
                        + path
                        + " as it loads, but runs before "
                        + setter
                        + " sets it",
                    holder.where()
                        + " asks for it too, and cannot wait for a module; only import it, or set "
                        + path
                        + " in a classic script")
                .in(requireNonNull(step.from).file.shown()));
        return;
      }
    }
  }
}
