package dev.jsan4j.bundler.internal.join;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.bundler.internal.chunk.BakeOptions;
import dev.jsan4j.bundler.internal.link.ScriptImports;
import dev.jsan4j.bundler.internal.print.Origin;
import dev.jsan4j.bundler.internal.print.Piece;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.dialect.Definitions;
import dev.jsan4j.resolver.internal.dialect.Dialect;
import dev.jsan4j.resolver.internal.dialect.Dialects;
import dev.jsan4j.resolver.internal.dialect.Runtimes;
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
 * Turns one file into a {@link Piece}, unless a cache has it. Thread-safe; what parses needs a
 * {@link Workers} thread.
 */
public final class ScriptCompiler {
  private static final String DIRECTIVE = "\"use strict\";";
  private static final Map<String, Piece> RUNTIMES = new ConcurrentHashMap<>();

  final Workspace workspace;
  private final BakeOptions options;

  /** Whether output goes into a bundle, where some declarations of dependencies have no place. */
  private final boolean bundling;

  /** The files that go first. What they ask for is not bundled, so they must go on asking. */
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

  /**
   * A compiler whose output stands in for the one file, and still asks for what that file asks for.
   */
  public static ScriptCompiler unbundled(BakeOptions options, Workspace workspace) {
    return new ScriptCompiler(options, workspace, false);
  }

  private String key(ScannedFile unit, ScriptForm variant) {
    return (!bundling ? "script " : raw.contains(unit.path) ? "raw " : "bundled ")
        + options.key()
        + variant.key();
  }

  /** The result, if memory has it. */
  @Nullable CompiledScript remembered(ScannedFile unit, ScriptForm variant) {
    return unit.memo.get(new Memo.Key<>(CompiledScript.class, key(unit, variant)));
  }

  /** Compiles a unit. A tree of it, if the caller has one, is used up. */
  public CompiledScript compile(ScannedFile unit, ScriptForm variant, @Nullable ParsedFile parsed) {
    CompiledScript compiled = cached(unit, variant);
    if (compiled == null && bundling && variant.equals(ScriptForm.ALONE)) {
      // Joining leaves most libraries as they are, so they need no second parse.
      CompiledScript joined = cached(unit, ScriptForm.JOINED);
      compiled = joined != null && !joined.reshaped() ? joined : null;
    }
    if (compiled == null) {
      compiled =
          compile(
              parsed != null ? parsed : workspace.loader.parse(unit),
              variant,
              raw.contains(unit.path));
      if (workspace.cache.isOn()) {
        workspace.cache.put(diskKey(unit, variant), compiled.pack());
      }
    }
    if (bundling) {
      unit.memo.put(new Memo.Key<>(CompiledScript.class, key(unit, variant)), compiled);
    }
    return compiled;
  }

  private @Nullable CompiledScript cached(ScannedFile unit, ScriptForm variant) {
    CompiledScript known = remembered(unit, variant);
    byte[] stored = known == null ? workspace.cache.get(diskKey(unit, variant)) : null;
    return stored != null ? CompiledScript.unpack(stored) : known;
  }

  private String diskKey(ScannedFile unit, ScriptForm variant) {
    String name = String.valueOf(unit.path.getFileName());
    return key(unit, variant)
        + workspace.settings.textKey()
        + unit.hash
        + name.substring(name.lastIndexOf('.') + 1);
  }

  private CompiledScript compile(ParsedFile parsed, ScriptForm variant, boolean isRaw) {
    List<Problem> problems = new ArrayList<>(0);
    Program program = parsed.program();
    ScriptGlobals globals =
        ScriptGlobals.of(program, bundling ? BundlingHazards.find(parsed, problems) : List.of());
    int base = 0;
    boolean reshaped = false;
    if (options.strict() && !program.strict) {
      try {
        program = parseStrictly(parsed.text());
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
      if (!variant.imports().isEmpty()) {
        new ScriptImports(variant.imports()).stmts(program.body);
      }
      reshaped = reshape(program, variant);
      if (reshaped || !variant.imports().isEmpty()) {
        Binder.bind(program);
      }
    }
    Definitions definitions = new Definitions(program);
    for (String path : variant.reflected()) {
      definitions.keepParameters(path.substring(path.lastIndexOf('.') + 1));
    }
    globals.reflected().addAll(options.shrink(program));
    // Strict output has its directive once, at the top.
    program.strict &= !(bundling && options.strict());
    return new CompiledScript(
        options.print(
            program, List.of(new Origin("", parsed.text(), base, parsed.program().comments))),
        globals,
        problems,
        reshaped);
  }

  /** Makes a tree fit to stand among others, and tells whether that changed it. */
  private boolean reshape(Program program, ScriptForm variant) {
    if (variant.alone() && variant.deferral() == null) {
      return false;
    }
    if (!variant.guarded().isEmpty()) {
      new LaterDeclarations(variant.guarded()).stmts(program.body);
    }
    if (variant.deferral() != null) {
      DeferredForm.apply(program, variant.deferral(), variant.undeclared());
      return true;
    }
    if (program.strict && !options.strict()) {
      StrictForm.apply(program, variant.undeclared());
      return true;
    }
    return SloppyForm.apply(program, variant.undeclared()) || !variant.guarded().isEmpty();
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
