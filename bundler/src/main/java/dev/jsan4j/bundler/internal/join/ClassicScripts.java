package dev.jsan4j.bundler.internal.join;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.JsanRuntime;
import dev.jsan4j.bundler.internal.chunk.BakeOptions;
import dev.jsan4j.bundler.internal.chunk.NamedEntry;
import dev.jsan4j.bundler.internal.link.ScriptImports;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.dialect.AmdScripts;
import dev.jsan4j.resolver.internal.dialect.Dialects;
import dev.jsan4j.resolver.internal.dialect.Runtimes;
import dev.jsan4j.resolver.internal.dialect.TemplateComments;
import dev.jsan4j.resolver.internal.locate.Locator;
import dev.jsan4j.resolver.internal.model.AmdFile;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Entry;
import dev.jsan4j.resolver.internal.model.Fact;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.LateScript;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.FileLoader;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The classic scripts of one bake: the files that go first, the runtimes, and the graph's own. */
public final class ClassicScripts {
  public final List<Script.Local> first = new ArrayList<>();

  private final BakeOptions options;
  private final Workspace workspace;
  private final List<Diagnostic> diagnostics;
  private final Map<Path, Script.Local> files = new HashMap<>();
  private final Map<List<Object>, Script.Local> amdFiles = new HashMap<>();
  private final Map<String, Script> runtimes = new HashMap<>();
  private final Map<String, Script> exporters = new HashMap<>();
  private final Map<String, Script> remotes = new HashMap<>();

  private final Map<Script, Script> calls = new HashMap<>();

  public ClassicScripts(BakeOptions options, Workspace workspace, List<Diagnostic> diagnostics) {
    this.options = options;
    this.workspace = workspace;
    this.diagnostics = diagnostics;
    for (Path path : options.first()) {
      SourceFile file = workspace.roots.file(path);
      ScannedFile scanned = Workers.call(() -> workspace.loader.load(file.path()).scanned());
      diagnostics.addAll(problemsAlone(scanned, file.shown(), true));
      if (scanned.scan.module) {
        diagnostics.add(
            Problem.error(
                    Code.MODULE_FROM_SCRIPT,
                    "an ES module cannot go first, since modules run after all classic scripts")
                .in(file.shown()));
      }
      if (FileType.isStylesheet(file.name(), workspace.settings)) {
        diagnostics.add(
            Problem.error(
                    Code.BAD_ENTRY,
                    "only a script can go first; name a stylesheet first in its entry instead")
                .in(file.shown()));
      }
      first.add(script(file, scanned));
    }
  }

  /**
   * The problems in a file's own text, such as syntax errors, leaving out those of its
   * dependencies.
   */
  public static List<Diagnostic> problemsAlone(ScannedFile scanned, Path shown, boolean classic) {
    List<Diagnostic> found = new ArrayList<>(0);
    for (Problem problem : scanned.scan.problems) {
      if (problem.code() == Code.ENCODING
          || problem.code() == Code.CSS_SYNTAX
          || (scanned.scan.broken
              && (problem.code() == Code.SYNTAX || problem.in(shown).isError()))) {
        found.add(Diagnostics.strictly(problem.in(shown)));
      } else if (problem.code() == Code.DEFINED_NAME) {
        found.add(problem.in(shown));
      }
    }
    for (Problem problem : TemplateComments.warnings(scanned.scan)) {
      found.add(problem.in(shown));
    }
    Fact stray = scanned.scan.fact(FileLoader.TOP_LEVEL_RETURN);
    if (stray != null && classic && !scanned.scan.broken) {
      found.add(
          Problem.error(Code.SYNTAX, stray.place(), "return stands outside a function", "")
              .in(shown));
    }
    return found;
  }

  private Script.Local script(SourceFile file, ScannedFile scanned) {
    Script.Local script = files.get(file.path());
    if (script == null) {
      script = new Script.Local(file, scanned);
      files.put(file.path(), script);
    }
    return script;
  }

  /** The script of a vertex. A file may be a classic script on one page, and AMD on another. */
  private Script.Local script(Vertex vertex) {
    AmdFile amd = vertex.amd;
    if (amd == null) {
      return script(vertex.file, vertex.scanned);
    }
    return amdFiles.computeIfAbsent(
        List.of(vertex.file.path(), amd),
        key -> {
          Script.Local script = new Script.Local(vertex.file, vertex.scanned);
          script.deferral = new DeferredForm.Deferral(amd);
          return script;
        });
  }

  private Script snippet(String code) {
    return exporters.computeIfAbsent(code, Script.Exporter::new);
  }

  /** Marks a script to run only once it is imported. */
  public void defer(Vertex file, LateScript late) {
    Script.Local script = script(file.file, file.scanned);
    if (script.deferral == null) {
      script.deferral = new DeferredForm.Deferral(file.identity);
    }
    script.deferral.shadowed().addAll(late.shadowed());
  }

  /** The classic scripts that a page of these files runs, in order. */
  public List<Script> of(List<Vertex> order, NamedEntry entry) {
    boolean exporting =
        options.runtime() == JsanRuntime.AUTO || options.runtime() == JsanRuntime.EXPORTING;
    Map<Vertex, String> exports = exporting ? Runtimes.exporters(entry.edges()) : Map.of();
    Set<Script> scripts = new LinkedHashSet<>(first);
    for (String name : runtimesFor(order)) {
      scripts.add(runtimes.computeIfAbsent(name, Script.Own::new));
    }
    for (Vertex vertex : order) {
      if (vertex.format == Format.SCRIPT) {
        if (AmdScripts.needsRuntime(vertex)) {
          scripts.add(runtimes.computeIfAbsent(AmdScripts.RUNTIME, Script.Own::new));
          AmdScripts.before(vertex).forEach(code -> scripts.add(snippet(code)));
        }
        Script.Local script = script(vertex);
        script.imports.putAll(ScriptImports.idsOf(vertex));
        scripts.add(script);
        String exporter = exports.get(vertex);
        if (exporter != null) {
          scripts.add(snippet(exporter));
        }
      }
    }
    String start = AmdScripts.after(entry.edges(), order);
    if (start != null) {
      scripts.add(snippet(start));
    }
    Set<Script> late = new HashSet<>();
    entry.late().keySet().forEach(file -> late.add(script(file.file, file.scanned)));
    first.forEach(late::remove);
    List<Script> all = new ArrayList<>();
    for (Script script : scripts) {
      all.add(script);
      if (script instanceof Script.Local local
          && local.deferral != null
          && local.deferral.amd() == null
          && !late.contains(local)) {
        calls.putIfAbsent(local, new Script.Call(local.deferral));
        all.add(calls.get(local));
      }
    }
    return all;
  }

  /** Like {@link #of}, with each absolute URL that needs a tag at its place. */
  public List<Script> withRemotes(NamedEntry entry) {
    List<Edge> steps = Graph.stepsOf(entry.edges());
    Map<Script, List<Script>> before = new HashMap<>();
    List<Script> waiting = new ArrayList<>();
    for (Edge step : steps) {
      if (step.target instanceof Target.Remote remote
          && step.request.wantsScript()
          && Dialects.named(step.request.dialect()).remoteScriptLoader() == null) {
        waiting.add(remotes.computeIfAbsent(remote.url(), Script.Remote::new));
      } else if (!waiting.isEmpty() && step.to != null && step.to.format == Format.SCRIPT) {
        before.put(script(step.to), waiting);
        waiting = new ArrayList<>();
      }
    }
    List<Script> all = new ArrayList<>();
    for (Script script : of(Graph.filesOf(steps), entry)) {
      all.addAll(before.getOrDefault(script, List.of()));
      all.add(script);
    }
    all.addAll(waiting);
    return all;
  }

  /** Warns of each script at an absolute URL, which a single bundle has no tag for. */
  public void reportRemotes(Graph graph) {
    for (Edge step : graph.steps) {
      if (step.target instanceof Target.Remote remote && step.request.wantsScript()) {
        String loader = Dialects.named(step.request.dialect()).remoteScriptLoader();
        diagnostics.add(
            Problem.warning(
                    Code.REMOTE_URL,
                    step.request.place(),
                    Diagnostics.brief(remote.url()) + " is not in the bundle",
                    loader != null
                        ? loader + " fetches it when it runs"
                        : "give it a script tag before the bundle's, or copy it into a root")
                .in(requireNonNull(step.from).file.shown()));
      }
    }
  }

  private List<String> runtimesFor(List<Vertex> order) {
    if (options.runtime() == JsanRuntime.NONE) {
      return List.of();
    }
    List<String> names = new ArrayList<>(Runtimes.neededBy(order));
    if (options.runtime() != JsanRuntime.AUTO) {
      names.remove(Runtimes.JSAN);
      names.add(0, options.runtime() == JsanRuntime.MOCK ? Runtimes.JSAN_MOCK : Runtimes.JSAN);
    }
    return names;
  }

  /** The scripts that the user wants in files of their own. Call it after {@link #of}. */
  public Set<Script> separate(Graph graph) {
    Set<Script> separate = new HashSet<>();
    Locator locator = new Locator(workspace, new DiskSnapshot(workspace.disk));
    for (String name : options.separate()) {
      Target target = locator.locate(new Entry(name, null));
      Script script = target instanceof Target.Local local ? files.get(local.file().path()) : null;
      for (int i = 0; script == null && i < graph.all.size(); i++) {
        if (graph.all.get(i).file.name().equals(name)
            || graph.all.get(i).file.shown().toString().equals(name)) {
          Vertex vertex = graph.all.get(i);
          script = vertex.amd != null ? script(vertex) : files.get(vertex.file.path());
        }
      }
      if (script != null) {
        separate.add(script);
      } else if (target instanceof Target.Missing missing) {
        diagnostics.add(
            Problem.error(
                    missing.code(),
                    SourcePosition.NONE,
                    missing.message() + " to keep separate",
                    missing.hint())
                .in(null));
      } else {
        diagnostics.add(
            Problem.warning(
                    Code.BAD_ENTRY,
                    SourcePosition.NONE,
                    name + " is not a classic script of any entry, so it cannot be kept separate",
                    "")
                .in(null));
      }
    }
    return separate;
  }
}
