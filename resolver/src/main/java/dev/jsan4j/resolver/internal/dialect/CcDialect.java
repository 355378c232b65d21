package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Fact;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** cc.loader's {@code cc.module("a").requires("b").parent("c")}. */
public final class CcDialect implements Dialect {
  /** The key of the fact that a file needs the {@code cc} runtime. */
  private static final String MENTIONED = "cc";

  /** The key of a fact for each module that a file defines. A computed name is empty. */
  public static final String MODULE = "cc.module";

  /**
   * The key of a fact for each module that the preceding {@link #MODULE} requires, even one in the
   * same file.
   */
  static final String NEED = "cc.need";

  static final String NAME = CcDialect.class.getSimpleName();

  /**
   * The detail of a {@code cc.require}. A missing module is no error there, since the callback is
   * told of it.
   */
  static final String OPTIONAL = "optional";

  private static final Set<String> ENDINGS = Set.of("defines", "empty", "set", "jClass");

  @Override
  public String declaration(String module, String path) {
    return ".requires(" + DeclarationWriter.quoted(module) + ")";
  }

  @Override
  public boolean declarationStandsAlone() {
    return false;
  }

  @Override
  public boolean isUsedBy(Vertex file) {
    return file.scanned.scan.fact(MODULE) != null;
  }

  /** Defines cc.loader's global {@code cc}. */
  @Override
  public String runtime() {
    return "cc.js";
  }

  @Override
  public boolean needsRuntime(Vertex file) {
    return file.scanned.scan.fact(MENTIONED) != null;
  }

  @Override
  public void scan(ParsedFile file, Scan scan) {
    Program program = file.program();
    if (!program.words.test("cc")
        || !(program.words.test("module") || program.words.test("require"))
        || !(program.bindings.mentions("cc")
            || program.words.test("defines")
            || program.words.test("requires"))) {
      return;
    }
    Finder finder = new Finder();
    finder.stmts(program.body);
    if (!finder.mentioned || finder.ownLoader) {
      return;
    }
    scan.facts.add(new Fact(MENTIONED, "", SourcePosition.NONE));
    for (Module module : finder.modules.values()) {
      record(module, finder.modules.keySet(), file, scan);
    }
    for (Stmt statement : TopLevel.statements(program)) {
      for (Expr.Call call : TopLevel.calls(statement)) {
        String name = isCall(call, "cc.require") ? Trees.string(call.args.get(0)) : null;
        if (name != null && !finder.modules.containsKey(name)) {
          scan.requests.add(
              new Request(
                  Request.Kind.NAME, name, file.place(call.args.get(0).pos), NAME, OPTIONAL));
        }
      }
    }
  }

  private static void record(Module module, Set<String> here, ParsedFile file, Scan scan) {
    SourcePosition place = file.place(module.pos);
    scan.facts.add(new Fact(MODULE, module.name, place));
    if (module.dropped && !module.ended) {
      scan.problems.add(
          Problem.warning(
              Code.WRONG_MODULE,
              place,
              "this module never finishes loading",
              "end it with defines, empty, set or jClass"));
    }
    for (Expr need : module.needs) {
      String name = Trees.string(need);
      SourcePosition at = file.place(need.pos);
      if (name == null) {
        scan.problems.add(
            Problem.warning(
                Code.COMPUTED_NAME,
                at,
                "this module name is computed, so its file is not included",
                "give requires each name as a string of its own"));
        continue;
      }
      scan.facts.add(new Fact(NEED, name, at));
      if (!here.contains(name)) {
        scan.requests.add(new Request(Request.Kind.NAME, name, at, NAME, ""));
      }
    }
  }

  @Override
  public List<Edge> excuse(Graph graph, List<Diagnostic> diagnostics) {
    return CcChecks.excuse(graph);
  }

  @Override
  public List<Diagnostic> check(Graph graph) {
    return CcChecks.check(graph);
  }

  /** The root in which a file would be the module of this name, if there is one. */
  public static @Nullable Path rootOf(Path file, String module) {
    String[] parts = module.split("\\.", -1);
    Path at = file;
    for (int i = parts.length - 1; i >= 0 && at != null; i--) {
      String name = DisplayText.nameOf(at);
      if (!parts[i].equals(i == parts.length - 1 ? name.replaceFirst("\\.[^.]*$", "") : name)) {
        return null;
      }
      at = at.getParent();
    }
    return at;
  }

  private static boolean isCall(Expr.Call call, String path) {
    return !call.args.isEmpty()
        && call.head instanceof Expr.Member member
        && path.endsWith(member.name)
        && path.equals(Trees.globalPath(member));
  }

  /** All that a file says about one module. */
  private static final class Module {
    final String name;
    final int pos;
    final List<Expr> needs = new ArrayList<>();
    boolean ended;

    /** Whether a statement discards the module's value, so that no later code can finish it. */
    boolean dropped;

    Module(String name, int pos) {
      this.name = name;
      this.pos = pos;
    }
  }

  private static final class Finder extends Walker {
    final Map<String, Module> modules = new LinkedHashMap<>();
    boolean mentioned;

    /** Whether the file defines {@code cc.module}, which may then mean anything. */
    boolean ownLoader;

    /** The calls and variables whose value is a module. */
    private final IdentityHashMap<Object, Module> holders = new IdentityHashMap<>();

    @Override
    protected Expr leave(Expr e) {
      if (e instanceof Expr.Call call && call.head instanceof Expr.Member method) {
        mentioned |= isCall(call, "cc.require");
        Module module = isCall(call, "cc.module") ? start(call.args.get(0)) : heldBy(method.head);
        if (module != null) {
          holders.put(call, module);
          module.ended |= ENDINGS.contains(method.name);
          if (method.name.equals("requires") || method.name.equals("parent")) {
            module.needs.addAll(call.args);
          }
        }
      } else if (e instanceof Expr.Assign assign) {
        ownLoader |= "cc.module".equals(Trees.globalPath(assign.target));
        hold(assign.target, assign.value);
      }
      return e;
    }

    @Override
    protected Stmt leave(Stmt s) {
      if (s instanceof Stmt.Expression statement && holders.get(statement.value) != null) {
        holders.get(statement.value).dropped = true;
      }
      return s;
    }

    @Override
    protected void declarator(Declarator declarator) {
      super.declarator(declarator);
      if (declarator.init != null) {
        hold(declarator.target, declarator.init);
      }
    }

    private void hold(Expr target, Expr value) {
      ownLoader |=
          JooseDescriptor.member(value, "module") != null && "cc".equals(Trees.globalPath(target));
      if (target instanceof Expr.Ident name) {
        Module module = heldBy(value);
        if (module == null) {
          holders.remove(name.symbol);
        } else {
          holders.put(name.symbol, module);
        }
      }
    }

    private @Nullable Module heldBy(Expr e) {
      return holders.get(e instanceof Expr.Ident name ? name.symbol : e);
    }

    private Module start(Expr argument) {
      mentioned = true;
      String name = Objects.requireNonNullElse(Trees.string(argument), "");
      return modules.computeIfAbsent(name, key -> new Module(key, argument.pos));
    }
  }
}
