package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.model.CycleGroup;
import dev.jsan4j.resolver.internal.model.Fact;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.resolver.internal.model.Verdict;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.syntax.internal.tree.Program;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * AMD, as RequireJS reads it: {@code define}, {@code require([…])} and {@code require.config}. An
 * id means nothing without its page's config, so these requests are not located one by one, but by
 * a walk of each page.
 */
public final class AmdDialect implements Dialect {
  public static final String NAME = AmdDialect.class.getSimpleName();

  /** The globals of a loader. */
  public static final Set<String> GLOBALS = Set.of("define", "require", "requirejs");

  /**
   * The key of the fact that a file calls the loader without testing for it. It then needs one even
   * where a tag or a group names it, which a UMD file does not.
   */
  public static final String NEEDS_LOADER = "amd-needs-loader";

  /** The asker of an id that is given to the global {@code require}. No module has this id. */
  static final String GLOBAL = "!";

  /**
   * The key of the fact that a file makes a global {@code define} or {@code require} that is not
   * AMD's. The value is the name.
   */
  public static final String OWN_FUNCTION = "amd-own-function";

  /** The key of a fact for each {@code define}. The value is its id, or empty if it has none. */
  public static final String DEFINES = "amd-defines";

  /** The key of the fact that a factory takes {@code exports}, which is there early in a cycle. */
  static final String EXPORTS = "amd-exports";

  /** The key of the fact that a file tests for {@code define} but not for {@code define.amd}. */
  static final String LOOSE_TEST = "amd-loose-test";

  /** The key of a fact for each thing that cannot be followed. The value is the message. */
  static final String UNFOLLOWED = "amd-unfollowed";

  /** The key of the fact that a file sets {@code require} to a config before the loader runs. */
  static final String PRESET = "amd-preset";

  /** The id of the {@code define} that made a request. It is empty for the file's own module. */
  public static String askerOf(Request request) {
    return request.detail().isEmpty() ? "" : request.detail().substring(1);
  }

  /** Whether a request is made by a plain {@code require}, whose ids are relative to no module. */
  public static boolean isGlobal(Request request) {
    return askerOf(request).equals(GLOBAL);
  }

  @Override
  public String declaration(String module, String path) {
    String id = FileType.stem(path.replaceFirst("^/", ""), FileType.Kind.JAVASCRIPT);
    return "define([" + DeclarationWriter.quoted(id) + ", …], …)";
  }

  @Override
  public boolean declarationStandsAlone() {
    return false;
  }

  @Override
  public void scan(ParsedFile file, Scan scan) {
    Program program = file.program();
    if (program.words.test("define")
        || program.words.test("require")
        || program.words.test("requirejs")) {
      AmdCalls.read(file, scan);
    }
  }

  @Override
  public List<String> beforeMinifying(Program program) {
    if (program.words.test("define") && program.words.test("require")) {
      AmdFactories.keepRequires(program);
    }
    return List.of();
  }

  /** Whether a file runs at its place on the page, and calls the loader as it does. */
  public static boolean callsLoader(Vertex file) {
    return file.callsAmd && file.scanned.scan.fact(PRESET) == null;
  }

  /** The verdict on a cycle of AMD modules, whose loader gives undefined for a late one. */
  public static Verdict judge(CycleGroup cycle) {
    return cycle.members().stream().allMatch(file -> file.scanned.scan.fact(EXPORTS) != null)
        ? Verdict.atFirstEdge(cycle, Verdict.Kind.SAFE, "each AMD module in it takes exports")
        : Verdict.atFirstEdge(
            cycle,
            Verdict.Kind.UNKNOWN,
            "an AMD module that does not take exports is undefined until its factory has run");
  }

  @Override
  public List<Diagnostic> check(Graph graph) {
    Set<Diagnostic> found = new LinkedHashSet<>();
    boolean started = false;
    for (Vertex vertex : graph.all) {
      Scan scan = vertex.scanned.scan;
      Fact needs = scan.fact(NEEDS_LOADER);
      Fact loose = scan.fact(LOOSE_TEST);
      List<Problem> problems = new ArrayList<>(0);
      if (vertex.amd != null || vertex.callsAmd) {
        started |= callsLoader(vertex);
        unfollowed(scan, problems);
      } else if (needs != null && vertex.format != Format.SCRIPT && !vertex.file.isVendored()) {
        problems.add(
            Problem.warning(
                Code.MODULE_FROM_SCRIPT,
                needs.place(),
                "AMD is not followed in an ES module or a CommonJS file",
                "use import or require() here, or move the call into a classic script"));
      } else if (loose != null
          && started
          && vertex.format == Format.SCRIPT
          && graph.entries.stream().anyMatch(entry -> entry.to == vertex)) {
        problems.add(
            Problem.warning(
                Code.MODULE_FROM_SCRIPT,
                loose.place(),
                "after an AMD script this file finds a define function, and may set no global",
                "list it before the AMD scripts, or require it"));
      }
      problems.forEach(problem -> found.add(problem.in(vertex.file.shown())));
    }
    return List.copyOf(found);
  }

  private static void unfollowed(Scan scan, List<Problem> problems) {
    for (Fact fact : scan.facts) {
      if (fact.key().equals(UNFOLLOWED)) {
        problems.add(
            Problem.warning(
                Code.COMPUTED_NAME,
                fact.place(),
                fact.value(),
                "write it as a literal; a module that is not bundled needs RequireJS on the page"));
      }
    }
  }
}
