package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.Fact;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ImportUse;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code require("literal")}. Every call counts where a file runs as CommonJS, and in an ES module
 * those that are {@linkplain ImportUse#CERTAIN certain}. A call has no edge if it is computed and
 * no {@link TemplateSet}, if {@code NODE_ENV} rules it out, or if its file is missing and the
 * failure is caught.
 */
public final class CommonJsDialect implements Dialect {
  static final String NAME = CommonJsDialect.class.getSimpleName();

  /**
   * The key of the fact that a file has {@code module}, {@code exports} or {@code require} among
   * its globals.
   */
  public static final String MENTIONED = "commonjs";

  /**
   * The key of the fact that a file uses one of them at its top level with no guard, so that it
   * would throw as a classic script.
   */
  public static final String NEEDED = "commonjs-only";

  /** The key of the fact that a file calls {@code module.require}. */
  public static final String BY_METHOD = "module-require";

  /**
   * The key of the fact that a file may define a global {@code require}, {@code module} or {@code
   * exports}. The value is the name.
   */
  static final String DEFINES = "commonjs-defines";

  /**
   * The key of a fact for each {@code require} of a computed name. The value is the letter of
   * {@link ImportUse#CERTAIN} if the call is certain, and else empty.
   */
  static final String COMPUTED = "computed-require";

  /** The key of the fact that a file declares top-level names. The value is the first of them. */
  static final String DECLARES = "commonjs-declares";

  private static final List<String> NAMES = List.of("require", "module", "exports");

  @Override
  public void scan(ParsedFile file, Scan scan) {
    Program program = file.program();
    boolean requires = mentions(program, "require");
    if (program.module) {
      if (requires) {
        calls(file, LoaderUse.in(program.body), scan);
      }
      return;
    }
    if (requires || mentions(program, "module") || mentions(program, "exports")) {
      scan.facts.add(new Fact(MENTIONED, "", SourcePosition.NONE));
      for (Stmt statement : program.body) {
        if (needsCommonJs(statement)) {
          scan.facts.add(new Fact(NEEDED, "", file.place(statement.pos)));
          break;
        }
      }
      for (Symbol symbol : program.bindings.global.symbols) {
        if (symbol.kind == Symbol.Kind.FREE) {
          continue;
        }
        if (NAMES.contains(symbol.name)) {
          scan.facts.add(new Fact(DEFINES, symbol.name, SourcePosition.NONE));
        } else if (scan.fact(DECLARES) == null) {
          scan.facts.add(new Fact(DECLARES, symbol.name, SourcePosition.NONE));
        }
      }
    }
    // Program.words holds no strings, so it would miss module["require"].
    if (program.words.test("require") || mentions(program, "module")) {
      LoaderUse use = LoaderUse.in(program.body);
      if (use.definesRequire) {
        scan.facts.add(new Fact(DEFINES, "require", SourcePosition.NONE));
      }
      if (scan.fact(MENTIONED) != null) {
        calls(file, use, scan);
      }
    }
  }

  /**
   * The one argument, if this calls the free {@code require} or {@code module.require}. So does
   * {@code new require("x").Y()}, whose {@code new} belongs to {@code require}.
   */
  public static @Nullable Expr required(Expr e) {
    List<Expr> args =
        e instanceof Expr.Call call && (LoadCalls.isFree(call.head, "require") || isMethod(call))
            ? call.args
            : e instanceof Expr.New made && LoadCalls.isFree(made.callee, "require")
                ? made.args
                : List.of();
    return args.size() == 1 ? args.get(0) : null;
  }

  private static boolean isMethod(Expr e) {
    return e instanceof Expr.Call call
        && call.head instanceof Expr.Link method
        && LoadCalls.isFree(method.head, "module")
        && "require".equals(Trees.propertyName(method));
  }

  private static boolean mentions(Program program, String name) {
    return program.words.test(name) && program.bindings.mentions(name);
  }

  private void calls(ParsedFile file, LoaderUse use, Scan scan) {
    LoadCalls loads = LoadCalls.in(file.program().body);
    Specifiers found = new Specifiers(file, name());
    for (Expr e : loads.calls) {
      Expr argument = required(e);
      // An array is AMD's form, which a file keeps for another loader.
      if (argument == null || loads.dead.contains(e) || argument instanceof Expr.ArrayLit) {
        continue;
      }
      // Packages test for module.require to reach Node.js's built-ins unseen by bundlers.
      boolean unguarded = !loads.guarded.contains(e) && !(isMethod(e) && use.isConditional(e));
      String certain = ImportUse.CERTAIN.when(unguarded && use.isCertain(e));
      for (Expr choice : choices(argument)) {
        String specifier = Trees.string(choice);
        TemplateSet set = TemplateSet.of(Request.Kind.REQUIRE, choice);
        String usage =
            ImportUse.UNGUARDED.when(unguarded)
                + certain
                + ImportUse.IMMEDIATE.when(use.isImmediate(e));
        if (set != null) {
          scan.requests.add(SetDialect.request(set, file.place(choice.pos), usage));
        } else if (specifier != null) {
          found.add(
              Request.Kind.REQUIRE, specifier, choice.pos, ImportUse.BINDINGS.when(true) + usage);
        } else if (unguarded) {
          scan.facts.add(new Fact(COMPUTED, certain, file.place(choice.pos)));
        }
      }
      if (unguarded && isMethod(e) && scan.fact(BY_METHOD) == null) {
        scan.facts.add(new Fact(BY_METHOD, "", SourcePosition.NONE));
      }
    }
    found.addTo(scan);
  }

  /** The values that an argument such as {@code old ? "./a" : "./b"} chooses from. */
  private static List<Expr> choices(Expr argument) {
    if (!(argument instanceof Expr.Conditional choice)) {
      return List.of(argument);
    }
    List<Expr> choices = new ArrayList<>(choices(choice.yes));
    choices.addAll(choices(choice.no));
    return choices;
  }

  private static boolean needsCommonJs(Stmt statement) {
    if (statement instanceof Stmt.Variables variables) {
      for (Declarator declarator : variables.declarators) {
        if (needsCommonJs(declarator.init)) {
          return true;
        }
      }
    }
    return statement instanceof Stmt.Expression expression && needsCommonJs(expression.value);
  }

  /**
   * Whether an expression starts with {@code require("literal")}, or assigns to {@code
   * module.exports} or to a property of it or of {@code exports}.
   */
  private static boolean needsCommonJs(@Nullable Expr e) {
    Expr start = e instanceof Expr.Assign assign ? assign.target : e;
    while (start instanceof Expr.Link link) {
      if (link instanceof Expr.Call call && LoadCalls.isFree(link.head, "require")) {
        return call.args.size() == 1 && Trees.string(call.args.get(0)) != null;
      }
      if (e instanceof Expr.Assign
          && (LoadCalls.isFree(link.head, "exports")
              || (LoadCalls.isFree(link.head, "module")
                  && "exports".equals(Trees.propertyName(link))))) {
        return true;
      }
      start = link.head;
    }
    return false;
  }

  @Override
  public List<Diagnostic> check(Graph graph) {
    return CommonJsChecks.report(graph);
  }
}
