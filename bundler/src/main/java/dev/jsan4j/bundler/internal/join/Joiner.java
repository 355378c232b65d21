package dev.jsan4j.bundler.internal.join;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.chunk.Chunk;
import dev.jsan4j.bundler.internal.chunk.Inputs;
import dev.jsan4j.bundler.internal.chunk.PieceCodec;
import dev.jsan4j.bundler.internal.print.Piece;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Concatenates classic scripts into chunks, so that they behave as if each had its own script tag.
 */
public final class Joiner {
  private record Run(List<Script> scripts, Chunk chunk) {}

  private final ScriptCompiler compiler;
  private final List<Diagnostic> diagnostics;
  private final List<Run> runs = new ArrayList<>();
  private final Map<Script.Local, ScriptForm> forms = new LinkedHashMap<>();
  private final Map<Script.Local, CompiledScript> compiled = new ConcurrentHashMap<>();
  private final Set<Script> separate;

  /**
   * Makes a joiner.
   *
   * @param separate the scripts that the user keeps in files of their own
   */
  public Joiner(ScriptCompiler compiler, List<Diagnostic> diagnostics, Set<Script> separate) {
    this.compiler = compiler;
    this.diagnostics = diagnostics;
    this.separate = separate;
  }

  /**
   * Queues scripts for {@link #join} to put into a chunk.
   *
   * @param alone whether the chunk will hold one script and nothing else
   */
  public void add(List<Script> scripts, Chunk chunk, boolean alone) {
    runs.add(new Run(scripts, chunk));
    for (Script script : scripts) {
      if (script instanceof Script.Local local) {
        forms.put(local, (alone ? ScriptForm.ALONE : ScriptForm.JOINED).of(local));
      }
    }
  }

  /** Fills the chunks, and checks each page's order for names that clash. */
  public void join(Collection<List<Script>> pages) {
    compileAll();
    for (Script.Local script : forms.keySet()) {
      for (Problem problem : compiled(script).problems()) {
        if (problem.code() != Code.OWN_URL || !separate.contains(script)) {
          diagnostics.add(problem.in(script.file.shown()));
        }
      }
    }
    Set<String> reported = new HashSet<>();
    for (List<Script> page : pages) {
      reportClashes(locals(page), reported);
    }
    if (Diagnostics.failed(diagnostics)) {
      return;
    }
    boolean changed = false;
    for (Run run : runs) {
      changed |= chooseForms(locals(run.scripts()));
    }
    changed |= keepReflectedParameters();
    if (changed) {
      compileAll();
    }
    for (Run run : runs) {
      for (Script script : run.scripts()) {
        append(script, run.chunk());
      }
    }
  }

  private void append(Script script, Chunk chunk) {
    if (script instanceof Script.Local local) {
      chunk.pieces.add(PieceCodec.from(Inputs.id(local.file), compiled(local).piece()));
      chunk.sources.add(local.file);
    } else if (script instanceof Script.Call call) {
      chunk.pieces.add(Piece.of(call.code + "\n"));
    } else if (script instanceof Script.Own own) {
      chunk.pieces.add(Workers.call(() -> compiler.runtime(own.name)));
      chunk.runtimes.add(own.name);
    } else if (script instanceof Script.Exporter exporter) {
      chunk.pieces.add(Workers.call(() -> compiler.snippet(exporter.code)));
    }
  }

  private CompiledScript compiled(Script.Local script) {
    return requireNonNull(compiled.get(script));
  }

  private static List<Script.Local> locals(List<Script> scripts) {
    List<Script.Local> locals = new ArrayList<>();
    for (Script script : scripts) {
      if (script instanceof Script.Local local) {
        locals.add(local);
      }
    }
    return locals;
  }

  private void compileAll() {
    Workers workers = new Workers();
    forms.forEach(
        (script, form) -> {
          CompiledScript known = compiler.remembered(script.scanned, form);
          if (known != null) {
            compiled.put(script, known);
          } else {
            workers.add(
                script.scanned.stamp().size(),
                () -> compiled.put(script, compiler.compile(script.scanned, form, null)));
          }
        });
    workers.finish();
  }

  /**
   * Joining hoists every file's declarations to the start of the bundle. This picks a {@link
   * ScriptForm} for each file where that would show, and tells whether there was any.
   */
  private boolean chooseForms(List<Script.Local> run) {
    Set<String> laterLexical = new HashSet<>();
    for (Script.Local script : run) {
      laterLexical.addAll(compiled(script).globals().lexical().keySet());
    }
    Set<String> probed = new HashSet<>();
    Set<String> declared = new HashSet<>();
    boolean changed = false;
    for (Script.Local script : run) {
      ScriptGlobals globals = compiled(script).globals();
      for (String name : globals.lexical().keySet()) {
        laterLexical.remove(name);
      }
      SortedSet<String> guarded = new TreeSet<>();
      for (String name : globals.free()) {
        if (laterLexical.contains(name)) {
          guarded.add(name);
        }
      }
      SortedSet<String> undeclared = new TreeSet<>();
      for (String name : globals.variables().keySet()) {
        if (probed.contains(name) && !declared.contains(name)) {
          undeclared.add(name);
        } else {
          declared.add(name);
        }
      }
      probed.addAll(globals.probed());
      if (!guarded.isEmpty() || !undeclared.isEmpty()) {
        forms.put(
            script,
            new ScriptForm(
                false, guarded, undeclared, script.imports, script.deferral, new TreeSet<>()));
        changed = true;
      }
    }
    return changed;
  }

  /** Finds the files that may define a function whose parameter names another file relies on. */
  private boolean keepReflectedParameters() {
    SortedSet<String> all = new TreeSet<>();
    for (Script.Local script : forms.keySet()) {
      all.addAll(compiled(script).globals().reflected());
    }
    boolean changed = false;
    for (Map.Entry<Script.Local, ScriptForm> each : forms.entrySet()) {
      ScriptGlobals globals = compiled(each.getKey()).globals();
      SortedSet<String> paths = new TreeSet<>(all);
      paths.removeIf(path -> globals.reflected().contains(path) || !globals.mayDefine(path));
      if (!paths.isEmpty()) {
        each.setValue(each.getValue().reflecting(paths));
        changed = true;
      }
    }
    return changed;
  }

  private void reportClashes(List<Script.Local> page, Set<String> reported) {
    Map<String, Script.Local> lexical = new HashMap<>();
    Map<String, Script.Local> variables = new HashMap<>();
    for (Script.Local script : page) {
      ScriptGlobals globals = compiled(script).globals();
      for (String name : globals.variables().keySet()) {
        clash(name, lexical.get(name), script, reported);
        variables.putIfAbsent(name, script);
      }
      for (String name : globals.lexical().keySet()) {
        clash(name, lexical.getOrDefault(name, variables.get(name)), script, reported);
        lexical.putIfAbsent(name, script);
      }
    }
  }

  private void clash(
      String name, Script.@Nullable Local earlier, Script.Local later, Set<String> reported) {
    if (earlier == null || !reported.add(name + " " + later.file.path())) {
      return;
    }
    String other = earlier.file.shown() + ":" + placeOf(name, earlier).line();
    diagnostics.add(
        Problem.error(
                Code.LEXICAL_CLASH,
                placeOf(name, later),
                name + " is already declared at " + other,
                "classic scripts share one scope, so a browser would refuse this whole file; rename one, or declare both with var")
            .in(later.file.shown()));
  }

  private SourcePosition placeOf(String name, Script.Local script) {
    ScriptGlobals globals = compiled(script).globals();
    return SourcePosition.of(
        compiler.workspace.loader.text(script.scanned),
        requireNonNull(globals.lexical().getOrDefault(name, globals.variables().get(name))));
  }
}
