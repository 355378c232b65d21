package dev.jsan4j.tester.internal.find;

import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.model.Memo;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.scan.FileLoader;
import dev.jsan4j.syntax.internal.parse.Parser;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.SyntaxError;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the text of some scripts shows of their test framework. */
public final class Signs {
  private static final Memo.Key<Signs> KEY = new Memo.Key<>(Signs.class, "test-signs");
  private static final Pattern TEST_SIMPLE = Pattern.compile("Test[./](Simple|More|Builder)\\b.*");

  /** A file that does not parse is a test if it has one of these, so that its error is seen. */
  private static final Pattern LOOKS_LIKE_A_TEST =
      Pattern.compile(
          "\\b(StartTest|describe|suite)\\s*\\(|\\bQUnit\\.|Test\\.(Simple|More|Builder)"
              + "|['\"](tape|qunit|mocha|@sisyphus/sisyphus)['\"]");

  /** The signs that name no one framework. */
  public enum Mark {
    /** It calls {@code describe}, which Jasmine and Mocha both have. */
    DESCRIBE,
    /** It calls Mocha's {@code suite}. */
    TDD,
    LIKE_JASMINE,
    LIKE_MOCHA,
    /** It starts its framework, so the runner must not. */
    STARTS_ITSELF,
    /** It sets Mocha up, so the runner must not. */
    SETS_UP,
    /** It tests whether it runs as CommonJS. */
    GUARDS_REQUIRE,
    /** It lists tests for Test.Harness, Test.Run or Siesta. */
    HARNESS,
    /** It uses {@code JSAN} with no test for it, and so cannot run without one. */
    NEEDS_JSAN,
    /** It has a top-level {@code await}. */
    AWAITS,
    /** It does not parse, and its text looks like a test. */
    BROKEN_TEST
  }

  private static final Map<String, Mark> GLOBALS =
      Map.ofEntries(
          Map.entry("jasmine", Mark.LIKE_JASMINE),
          Map.entry("spyOn", Mark.LIKE_JASMINE),
          Map.entry("expect", Mark.LIKE_JASMINE),
          Map.entry("beforeAll", Mark.LIKE_JASMINE),
          Map.entry("afterAll", Mark.LIKE_JASMINE),
          Map.entry("mocha", Mark.LIKE_MOCHA),
          Map.entry("chai", Mark.LIKE_MOCHA),
          Map.entry("context", Mark.LIKE_MOCHA),
          Map.entry("before", Mark.LIKE_MOCHA),
          Map.entry("after", Mark.LIKE_MOCHA),
          Map.entry("mocha.run", Mark.STARTS_ITSELF),
          Map.entry("mocha.setup", Mark.SETS_UP),
          Map.entry("mocha.ui", Mark.SETS_UP),
          Map.entry("QUnit.config.autostart", Mark.STARTS_ITSELF));

  private final Set<Framework> frameworks = new LinkedHashSet<>();
  private final Set<Mark> marks = EnumSet.noneOf(Mark.class);
  private boolean describes;

  /** The signs of a file, which are kept for as long as its content stays. */
  public static Signs of(ScannedFile scanned, FileLoader loader) {
    Signs known = scanned.memo.get(KEY);
    if (known != null) {
      return known;
    }
    Signs signs = new Signs();
    for (Request request : scanned.scan.requests) {
      signs.note(request.wantsScript() ? null : Framework.imported(request.target()));
      signs.note(request.wantsScript() ? Framework.owning(request.target()) : null);
      signs.note(TEST_SIMPLE.matcher(request.target()).matches() ? Framework.TEST_SIMPLE : null);
    }
    if (scanned.scan.broken) {
      signs.guess(TestFinder.textOf(scanned.path));
    } else {
      Workers.call(() -> signs.read(loader.parse(scanned).program()));
    }
    scanned.memo.put(KEY, signs);
    return signs;
  }

  /** The signs of a script that stands in a page. */
  static Signs ofInline(String code) {
    Signs signs = new Signs();
    Program program = parse(code);
    if (program == null) {
      signs.guess(code);
    } else {
      Workers.call(() -> signs.read(program));
    }
    return signs;
  }

  /** The tree of a script, unless it has a syntax error. */
  static @Nullable Program parse(String code) {
    try {
      return Workers.call(() -> Parser.parse(code.toCharArray(), Parser.Goal.DETECT));
    } catch (SyntaxError e) {
      return null;
    }
  }

  private Signs read(Program program) {
    Finder finder = new Finder();
    finder.stmts(program.body);
    if (finder.usesJsan && !finder.guardsJsan) {
      marks.add(Mark.NEEDS_JSAN);
    }
    if (program.topLevelAwait) {
      marks.add(Mark.AWAITS);
    }
    return this;
  }

  private void guess(String code) {
    if (LOOKS_LIKE_A_TEST.matcher(code).find()) {
      marks.add(Mark.BROKEN_TEST);
    }
  }

  void note(@Nullable Framework framework) {
    if (framework != null) {
      frameworks.add(framework);
    }
  }

  /** Adds the signs of a further script. The first that shows a test decides on the framework. */
  void addAll(Signs other) {
    describes |=
        !showsTest()
            && other.showsTest()
            && other.frameworks.isEmpty()
            && !other.has(Mark.BROKEN_TEST);
    frameworks.addAll(other.frameworks);
    marks.addAll(other.marks);
  }

  public boolean has(Mark mark) {
    return marks.contains(mark);
  }

  /** The first framework that it names and that could run it. */
  public @Nullable Framework framework() {
    return frameworks.stream()
        .filter(each -> !describes || each == Framework.JASMINE || each == Framework.MOCHA)
        .findFirst()
        .orElse(null);
  }

  boolean showsTest() {
    return !frameworks.isEmpty() || has(Mark.DESCRIBE) || has(Mark.TDD) || has(Mark.BROKEN_TEST);
  }

  private final class Finder extends Walker {
    boolean usesJsan;
    boolean guardsJsan;

    @Override
    protected void enter(Expr e) {
      if (e instanceof Expr.Call call) {
        call(call);
      } else if (e instanceof Expr.Unary unary && unary.op == Op.TYPEOF) {
        guardsJsan |= pathOf(unary.operand).equals("JSAN");
        if (pathOf(unary.operand).matches("require|module|exports")) {
          marks.add(Mark.GUARDS_REQUIRE);
        }
      } else if (e instanceof Expr.Ident || e instanceof Expr.Member) {
        String path = pathOf(e);
        usesJsan |= e instanceof Expr.Ident && path.equals("JSAN");
        guardsJsan |= e instanceof Expr.Member && path.equals("JSAN");
        if (GLOBALS.containsKey(path)) {
          marks.add(GLOBALS.get(path));
        }
        note(path.equals("QUnit") ? Framework.QUNIT : null);
        note(TEST_SIMPLE.matcher(path).matches() ? Framework.TEST_SIMPLE : null);
      }
    }

    private void call(Expr.Call call) {
      String path = pathOf(call.head);
      if (path.matches("[sS]tartTest")) {
        note(Framework.START_TEST);
      } else if (path.matches("[xf]?describe(\\.only|\\.skip)?")) {
        marks.add(Mark.DESCRIBE);
      } else if (path.matches("suite(\\.only|\\.skip)?")) {
        marks.add(Mark.TDD);
      } else if (HarnessPlan.listsTests(call)) {
        marks.add(Mark.HARNESS);
      } else if (HarnessPlan.isCall(call, "execute", "(?i).*env")) {
        marks.add(Mark.STARTS_ITSELF);
      }
    }

    /** The global that an expression reads, unless the file declares that name itself. */
    private static String pathOf(Expr e) {
      String path = Trees.globalPath(e);
      Expr root = e;
      while (path != null && root instanceof Expr.Link link) {
        root = link.head;
      }
      return path == null || (root instanceof Expr.Ident name && name.symbol.declarations > 0)
          ? ""
          : path;
    }
  }
}
