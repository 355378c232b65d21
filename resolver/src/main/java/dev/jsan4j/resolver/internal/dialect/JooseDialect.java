package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Fact;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.text.Uris;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The dependencies that JooseX.Namespace.Depended reads from {@code Class}, {@code Role}, {@code
 * Module} and {@code use}.
 */
public final class JooseDialect implements Dialect {
  /** What marks this dialect's requests. */
  static final String NAME = JooseDialect.class.getSimpleName();

  /**
   * The global functions that declare the name which they are given. JooseX.Meta.Lazy adds {@code
   * LazyClass} and {@code LazyRole} to Joose's own, and JooseX.Bridge.Ext adds {@code ExtClass}.
   */
  public static final List<String> HELPERS =
      List.of("Class", "Role", "Module", "Singleton", "LazyClass", "LazyRole", "ExtClass");

  /** The key of a fact for each class that a file declares: its name, a space and its version. */
  static final String DECLARES = "joose.class";

  /** The key of the fact that a file names Joose. */
  static final String MENTIONED = "joose";

  /**
   * The key of a fact for each global, such as {@code Class}, that a file defines and that has the
   * name of a Joose function without being one.
   */
  static final String LOOKALIKE = "joose.lookalike";

  /**
   * The key of the fact that a file asks for a class built into Joose, or for a version of a class
   * that it declares itself.
   */
  private static final String NEEDS_RUNTIME = "joose.unusual";

  /** The runtime's global function, which is told the names that a bundle holds. */
  private static final String ANNOUNCE = "jsanJoose";

  @Override
  public String declaration(String module, String path) {
    return "use: " + DeclarationWriter.quoted(module);
  }

  @Override
  public boolean declarationStandsAlone() {
    return false;
  }

  @Override
  public boolean isUsedBy(Vertex file) {
    return file.scanned.scan.fact(DECLARES) != null;
  }

  @Override
  public void scan(ParsedFile file, Scan scan) {
    Program program = file.program();
    if (program.words.test("Joose")) {
      scan.facts.add(new Fact(MENTIONED, "", SourcePosition.NONE));
    } else {
      for (String function : JooseFinder.FUNCTIONS) {
        if (TopLevel.definesGlobal(program, function)) {
          scan.facts.add(
              new Fact(LOOKALIKE, function.toLowerCase(Locale.ROOT), SourcePosition.NONE));
        }
      }
    }
    JooseFinder finder = JooseFinder.search(program);
    if (finder == null) {
      return;
    }
    Map<String, String> here = new HashMap<>();
    for (JooseFinder.Declared declared : finder.declared) {
      here.merge(
          declared.name(), declared.version(), (first, later) -> first.isEmpty() ? later : first);
      scan.facts.add(
          new Fact(
              DECLARES, declared.name() + " " + declared.version(), file.place(declared.pos())));
    }
    for (JooseFinder.Asked asked : finder.asked) {
      JooseDescriptor descriptor = asked.descriptor();
      SourcePosition place = file.place(descriptor.pos());
      String own =
          descriptor.type() == JooseDescriptor.Type.CLASS ? here.get(descriptor.token()) : null;
      if (own == null && !descriptor.isBuiltIn()) {
        scan.requests.add(descriptor.toRequest(asked.caller(), place));
      } else if (own == null || !descriptor.version().isEmpty()) {
        scan.facts.add(new Fact(NEEDS_RUNTIME, "", SourcePosition.NONE));
        Problem old =
            JooseChecks.tooOld(
                descriptor.token(),
                descriptor.version(),
                own == null ? "" : own,
                "this file",
                place);
        if (old != null) {
          scan.problems.add(old);
        }
      }
    }
    for (Expr name : finder.computed) {
      scan.problems.add(
          Problem.warning(
              Code.COMPUTED_NAME,
              file.place(name.pos),
              "this name is computed, so its file is not included",
              "Joose fetches it when the page runs"));
    }
  }

  /**
   * Starts the file by telling the runtime what the bundle holds for it, which Joose would
   * otherwise fetch again.
   */
  @Override
  public void bundle(ParsedFile file) {
    JooseFinder finder = JooseFinder.search(file.program());
    if (finder == null || finder.asked.isEmpty()) {
      return;
    }
    Set<String> tokens = new LinkedHashSet<>();
    for (JooseFinder.Asked asked : finder.asked) {
      JooseDescriptor descriptor = asked.descriptor();
      if (!descriptor.isBuiltIn() && !Uris.isAbsolute(descriptor.token())) {
        tokens.add(descriptor.token());
      }
    }
    List<Expr> arguments = new ArrayList<>();
    for (String token : tokens) {
      arguments.add(new Expr.Str(Node.NOWHERE, token));
    }
    Expr type = new Expr.Unary(Node.NOWHERE, Op.TYPEOF, new Expr.Ident(Node.NOWHERE, ANNOUNCE));
    Expr present = new Expr.Binary(type, Op.EQ, new Expr.Str(Node.NOWHERE, "function"));
    Expr call = new Expr.Call(new Expr.Ident(Node.NOWHERE, ANNOUNCE), arguments);
    file.program().body.add(0, Trees.statement(new Expr.Binary(present, Op.AND, call)));
  }

  @Override
  public List<Edge> excuse(Graph graph, List<Diagnostic> diagnostics) {
    return JooseChecks.excuse(graph, diagnostics);
  }

  @Override
  public List<Diagnostic> check(Graph graph) {
    List<Diagnostic> diagnostics = new ArrayList<>(0);
    JooseChecks.versions(graph, diagnostics);
    JooseChecks.cycles(graph, diagnostics);
    return diagnostics;
  }

  @Override
  public boolean needsGlobalScope() {
    return true;
  }

  /** Joose loads the modules in a class's {@code require} list before it builds the class. */
  @Override
  public boolean preloadsRequires() {
    return true;
  }

  /** Keeps Joose's loader from fetching or refusing what the page has loaded. */
  @Override
  public String runtime() {
    return "joose.js";
  }

  /**
   * Whether Joose's loader would fetch again, or refuse, something that the page has loaded for
   * this file.
   */
  @Override
  public boolean needsRuntime(Vertex file) {
    for (Edge edge : file.edges) {
      if (edge.request.dialect().equals(NAME)
          && (!JooseDescriptor.versionOf(edge.request).isEmpty()
              || edge.target instanceof Target.Remote
              || edge.request.kind() == Request.Kind.REQUIRE
              || (edge.to != null
                  && JooseChecks.declaration(edge.to, edge.request.target()) == null))) {
        return true;
      }
    }
    return file.scanned.scan.fact(NEEDS_RUNTIME) != null;
  }
}
