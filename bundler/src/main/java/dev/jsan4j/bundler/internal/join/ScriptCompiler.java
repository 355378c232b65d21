package dev.jsan4j.bundler.internal.join;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.bundler.internal.chunk.BakeOptions;
import dev.jsan4j.bundler.internal.link.ScriptImports;
import dev.jsan4j.bundler.internal.lower.TargetCheck;
import dev.jsan4j.bundler.internal.print.Origin;
import dev.jsan4j.bundler.internal.print.Piece;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.dialect.AmdScripts;
import dev.jsan4j.resolver.internal.dialect.Definitions;
import dev.jsan4j.resolver.internal.dialect.Dialect;
import dev.jsan4j.resolver.internal.dialect.Dialects;
import dev.jsan4j.resolver.internal.dialect.ModuleDialect;
import dev.jsan4j.resolver.internal.dialect.Runtimes;
import dev.jsan4j.resolver.internal.model.AmdFile;
import dev.jsan4j.resolver.internal.model.Memo;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.syntax.internal.parse.Parser;
import dev.jsan4j.syntax.internal.scope.Binder;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.SourceText;
import dev.jsan4j.syntax.internal.tree.SyntaxError;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Compiles one classic script into a {@link Piece}, unless a cache has it. It is thread-safe. A
 * call that may parse must run on a {@link Workers} thread, for its deep stack.
 */
public final class ScriptCompiler {
  private static final String DIRECTIVE = "\"use strict\";";
  private static final Map<String, Piece> RUNTIMES = new ConcurrentHashMap<>();

  final Workspace workspace;
  private final BakeOptions options;

  /** Whether the output goes into a bundle, where dialects remove or rewrite their loader calls. */
  private final boolean bundling;

  /**
   * The files that go first. Their dependencies are not bundled, so their loader calls must stay.
   */
  private final Set<Path> raw = new HashSet<>();

  public ScriptCompiler(BakeOptions options, Workspace workspace) {
    this(options, workspace, true);
  }

  private ScriptCompiler(BakeOptions options, Workspace workspace, boolean bundling) {
    this.options = options;
    this.workspace = workspace;
    this.bundling = bundling;
    for (Path file : options.first()) {
      raw.add(file.toAbsolutePath().normalize());
    }
  }

  /** A compiler whose output replaces the one source file, and so keeps its loader calls. */
  public static ScriptCompiler unbundled(BakeOptions options, Workspace workspace) {
    return new ScriptCompiler(options, workspace, false);
  }

  private String key(ScannedFile scanned, ScriptForm form) {
    return (!bundling ? "script " : raw.contains(scanned.path) ? "raw " : "bundled ")
        + options.key()
        + form.key();
  }

  /** The compiled script, if the memory cache has it. */
  @Nullable CompiledScript remembered(ScannedFile scanned, ScriptForm form) {
    return scanned.memo.get(new Memo.Key<>(CompiledScript.class, key(scanned, form)));
  }

  /**
   * Compiles a file. If the caller passes its tree, that is modified and must not be used again.
   */
  public CompiledScript compile(ScannedFile scanned, ScriptForm form, @Nullable ParsedFile parsed) {
    CompiledScript compiled = cached(scanned, form);
    if (compiled == null && bundling && form.equals(ScriptForm.ALONE)) {
      // Most libraries need no rewriting to be joined. Reusing that result saves a second parse.
      CompiledScript joined = cached(scanned, ScriptForm.JOINED);
      compiled = joined != null && !joined.reshaped() ? joined : null;
    }
    if (compiled == null) {
      compiled =
          compile(
              parsed != null ? parsed : workspace.loader.parse(scanned),
              form,
              raw.contains(scanned.path));
      if (workspace.cache.isOn()) {
        workspace.cache.put(diskKey(scanned, form), compiled.pack());
      }
    }
    if (bundling) {
      scanned.memo.put(new Memo.Key<>(CompiledScript.class, key(scanned, form)), compiled);
    }
    return compiled;
  }

  private @Nullable CompiledScript cached(ScannedFile scanned, ScriptForm form) {
    CompiledScript known = remembered(scanned, form);
    byte[] stored = known == null ? workspace.cache.get(diskKey(scanned, form)) : null;
    return stored != null ? CompiledScript.unpack(stored) : known;
  }

  private String diskKey(ScannedFile scanned, ScriptForm form) {
    String name = String.valueOf(scanned.path.getFileName());
    return key(scanned, form)
        + workspace.settings.textKey()
        + scanned.version
        + name.substring(name.lastIndexOf('.') + 1);
  }

  private CompiledScript compile(ParsedFile parsed, ScriptForm form, boolean isRaw) {
    List<Problem> problems = new ArrayList<>(0);
    Program program = parsed.program();
    AmdFile amd = form.deferral() == null ? null : form.deferral().amd();
    if (amd != null && amd.text()) {
      Piece piece = snippet(AmdScripts.text(amd, parsed.text()));
      return new CompiledScript(piece, ScriptGlobals.of(program, List.of()), problems, true);
    }
    ScriptGlobals globals =
        ScriptGlobals.of(program, bundling ? BundlingHazards.find(parsed, problems) : List.of());
    int base = 0;
    boolean reshaped = false;
    if (options.strict() && !program.strict) {
      try {
        program = workspace.loader.withDefines(parseStrictly(parsed.text()));
        base = DIRECTIVE.length();
      } catch (SyntaxError error) {
        problems.add(
            Problem.error(
                Code.SYNTAX,
                parsed.place(error.pos - DIRECTIVE.length()),
                error.reason,
                "the output is to be strict"));
      }
    }
    if (bundling) {
      for (Dialect dialect : isRaw ? List.<Dialect>of() : Dialects.ALL) {
        dialect.bundle(new ParsedFile(parsed.text(), program));
      }
      if (!form.imports().isEmpty()) {
        new ScriptImports(
                form.imports(), ModuleDialect.ignoredIn(new ParsedFile(parsed.text(), program)))
            .stmts(program.body);
      }
    }
    if (options.hasTarget() && !fitsTarget(program, parsed, base, problems)) {
      return new CompiledScript(Piece.of(""), globals, problems, false);
    }
    if (bundling) {
      reshaped = reshape(program, form);
      if (reshaped || !form.imports().isEmpty()) {
        Binder.bind(program);
      }
    }
    Definitions definitions = new Definitions(program);
    for (String path : form.reflected()) {
      definitions.keepParameters(path.substring(path.lastIndexOf('.') + 1));
    }
    BakeOptions.Demands demands = options.transform(program, form.alone());
    globals.reflected().addAll(demands.reflected());
    // Strict output has its directive once, at the top.
    program.strict &= !(bundling && options.strict());
    return new CompiledScript(
        options
            .print(program, List.of(new Origin("", parsed.text(), base, parsed.program().comments)))
            .needing(demands.helpers()),
        globals,
        problems,
        // A script that stands alone holds its own helpers, so it cannot reuse this form.
        reshaped || !demands.helpers().isEmpty());
  }

  /** Adds the problems of syntax that is too new, and tells whether all of it can be lowered. */
  private boolean fitsTarget(Program program, ParsedFile parsed, int base, List<Problem> problems) {
    List<Problem> found =
        new TargetCheck(options.target(), bundling)
            .of(program.body, program.strict, pos -> parsed.place(pos - base));
    problems.addAll(TargetCheck.withoutNotes(found));
    return found.stream().noneMatch(problem -> problem.severity() == Diagnostic.Severity.ERROR);
  }

  /** Rewrites a tree so that it can be joined with other scripts, and tells whether it changed. */
  private boolean reshape(Program program, ScriptForm form) {
    if (form.alone() && form.deferral() == null) {
      return false;
    }
    if (!form.guarded().isEmpty()) {
      new LaterDeclarations(form.guarded()).stmts(program.body);
    }
    if (form.deferral() != null) {
      DeferredForm.apply(program, form.deferral(), form.undeclared());
      return true;
    }
    if (program.strict && !options.strict()) {
      StrictForm.apply(program, form.undeclared());
      return true;
    }
    return SloppyForm.apply(program, form.undeclared()) || !form.guarded().isEmpty();
  }

  private static Program parseStrictly(SourceText text) {
    String source = text.toString();
    return Parser.parse(
        (DIRECTIVE + (source.startsWith("#!") ? "//" + source.substring(2) : source)).toCharArray(),
        Parser.Goal.SCRIPT);
  }

  Piece snippet(String code) {
    return options.printSnippet(code);
  }

  /** One of the {@link Runtimes}, without comments or mappings. */
  Piece runtime(String name) {
    String key = "runtime " + name + options.key();
    Piece piece = RUNTIMES.get(key);
    if (piece == null) {
      byte[] stored = workspace.cache.get(key);
      piece =
          stored != null
              ? Piece.of(new String(stored, UTF_8))
              : options.printSnippet(Runtimes.source(name));
      if (stored == null) {
        workspace.cache.put(key, piece.code());
      }
      RUNTIMES.put(key, piece);
    }
    return piece;
  }
}
