package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ImportUse;
import dev.jsan4j.resolver.internal.model.Match;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.Roots;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Calls that ask for a {@link FileSet}. The dialects of {@code import()} and {@code require()} find
 * the templates, and this one finds {@code require.context} and {@code import.meta.glob}.
 */
public final class SetDialect implements Dialect {
  static final String NAME = SetDialect.class.getSimpleName();

  private static final String ENSURE = "require.ensure";
  private static final List<String> FUNCTIONS =
      List.of(
          ContextSet.REQUIRE_CONTEXT,
          ContextSet.WEBPACK_CONTEXT,
          GlobSet.GLOB,
          GlobSet.GLOB_EAGER,
          ENSURE);

  /** Whether a request is a set, or one of a set's members. */
  public static boolean owns(Request request) {
    return request.dialect().equals(NAME);
  }

  /**
   * Fails if a file has a set that needs its code rewritten, which unbundled tags cannot do. A
   * template needs only an import map, and CommonJS gets its {@code require} from a runtime.
   */
  public static void checkUnbundled(Vertex file) {
    for (Request request : file.scanned.scan.requests) {
      FileSet set = owns(request) ? FileSet.of(request) : null;
      if (set instanceof GlobSet
          || (set instanceof ContextSet
              && (file.format == Format.MODULE
                  || (file.format == Format.COMMONJS
                      && set.memberKind() != Request.Kind.REQUIRE)))) {
        throw Problem.error(
                Code.NEEDS_BUNDLE,
                request.place(),
                "unbundled, a browser cannot run this " + set.label(),
                "bake the page, with --watch while you work; or use import() of a template, which needs no bundle")
            .failureIn(file.file.shown());
      }
    }
  }

  /**
   * The request for a set. That of a context counts as a {@code require} in any mode, since it
   * calls one.
   */
  static Request request(FileSet set, SourcePosition place, String usage) {
    Request.Kind kind = set instanceof ContextSet ? Request.Kind.REQUIRE : set.memberKind();
    // The target is relative, so that a certain call makes an entry CommonJS as require("./a")
    // does.
    return new Request(
        kind,
        "./",
        place,
        NAME,
        set.detail(ImportUse.BINDINGS.when(true) + ImportUse.MEMBER.when(true) + usage));
  }

  @Override
  public void scan(ParsedFile file, Scan scan) {
    Program program = file.program();
    if (!((program.words.test("context") || program.words.test("ensure"))
            && program.bindings.mentions("require"))
        && !(program.module
            && Stream.of("glob", "globEager", "webpackContext").anyMatch(program.words))) {
      return;
    }
    LoadCalls loads = LoadCalls.in(program.body);
    Set<Expr> called = new HashSet<>();
    new Walker() {
      @Override
      protected void enter(Expr e) {
        if (e instanceof Expr.Call call && FUNCTIONS.contains(SetArguments.function(call.head))) {
          called.add(call.head);
          if (!loads.dead.contains(call)) {
            follow(call, file, scan);
          }
        } else if (FUNCTIONS.contains(SetArguments.function(e))
            && !called.contains(e)
            && !SetArguments.function(e).equals(ENSURE)) {
          scan.problems.add(
              Problem.warning(
                  Code.COMPUTED_NAME,
                  file.place(e.pos),
                  SetArguments.function(e) + " is not called here, and as a value it is undefined",
                  "call it directly, with literal arguments"));
        }
      }
    }.stmts(program.body);
  }

  private static void follow(Expr.Call call, ParsedFile file, Scan scan) {
    SourcePosition place = file.place(call.pos);
    try {
      FileSet set = FileSet.spelledBy(call);
      if (set == null) {
        scan.problems.add(
            Problem.warning(
                Code.BAD_IMPORT,
                place,
                ENSURE + " is not supported, so this call throws",
                "use import()"));
      } else {
        boolean context = set instanceof ContextSet;
        scan.requests.add(
            request(
                set,
                place,
                ImportUse.UNGUARDED.when(true)
                    + ImportUse.CERTAIN.when(context)
                    + ImportUse.IMMEDIATE.when(context)
                    + ImportUse.EXPORTS.when(context)));
      }
    } catch (BadSetException e) {
      // As in webpack, a computed context is only a warning, since a package may never reach it.
      scan.problems.add(
          e.code == Code.COMPUTED_NAME
                  && SetArguments.function(call.head).equals(ContextSet.REQUIRE_CONTEXT)
              ? Problem.warning(e.code, place, e.reason, e.hint)
              : Problem.error(e.code, place, e.reason, e.hint));
    }
  }

  @Override
  public List<Match> expand(Request request, SourceFile from, Roots roots, DiskSnapshot snapshot) {
    FileSet set = FileSet.of(request);
    try {
      return set.specifiers(new SetFolders(from, roots, snapshot)).stream()
          .map(
              specifier ->
                  new Match(
                      new Request(
                          set.memberKind(), specifier, request.place(), NAME, request.detail()),
                      null))
          .toList();
    } catch (BadSetException e) {
      return List.of(new Match(request, new Target.Missing(e.code, e.reason, e.hint)));
    }
  }

  /** Vite puts the imports of an eager glob above all that the file has. */
  @Override
  public boolean loadsFirst(Request request) {
    return request.kind() == Request.Kind.IMPORT;
  }

  @Override
  public List<Diagnostic> check(Graph graph) {
    List<Diagnostic> diagnostics = new ArrayList<>(0);
    for (Vertex vertex : graph.all) {
      for (Request request : vertex.scanned.scan.requests) {
        if (owns(request)) {
          check(vertex, request)
              .forEach(problem -> diagnostics.add(problem.in(vertex.file.shown())));
        }
      }
    }
    return diagnostics;
  }

  private static List<Problem> check(Vertex file, Request request) {
    FileSet set = FileSet.of(request);
    boolean require = request.kind() == Request.Kind.REQUIRE;
    if (require && file.format != Format.COMMONJS && !ImportUse.CERTAIN.in(request)) {
      return List.of();
    }
    if (require && file.format == Format.SCRIPT) {
      return List.of(
          Problem.warning(
              Code.MODULE_FROM_SCRIPT,
              request.place(),
              "this file runs as a classic script, so this "
                  + set.label()
                  + " is not followed and may throw",
              "make the file an entry, or import it"));
    }
    if (set instanceof TemplateSet template
        && (!require || ImportUse.UNGUARDED.in(request))
        && set.membersIn(file).isEmpty()) {
      return List.of(
          Problem.warning(
              Code.COMPUTED_NAME,
              request.place(),
              "no file matches "
                  + Diagnostics.brief(template.shown())
                  + ", so this "
                  + set.label()
                  + " is left as it is",
              require
                  ? "the call throws"
                  : "if the browser is to load the file, mark the call /* webpackIgnore: true */"));
    }
    return List.of();
  }
}
