package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Fact;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** {@code JSAN.use("A.B")} and {@code JSAN.require("A.B")}, also on {@code new JSAN()}. */
final class JsanDialect implements Dialect {
  /** The key of the fact that a file does not run without the global {@code JSAN}. */
  static final String NEEDED = "jsan";

  /** The key of the fact that a file asks for names from the module that is its value. */
  private static final String IMPORTS = "jsan-imports";

  /** The key of the fact that a file sets one of the {@link #EXPORT_LISTS}. */
  private static final String EXPORTS = "jsan-exports";

  /** The key of the fact that a file has code for a page without {@code JSAN}. */
  private static final String FALLBACK = "jsan-fallback";

  private static final List<String> EXPORT_LISTS = List.of("EXPORT", "EXPORT_OK", "EXPORT_TAGS");

  /** How many steps of aliases and chained calls are followed back to {@code JSAN}. */
  private static final int DEEPEST = 32;

  @Override
  public String runtime() {
    return Runtimes.JSAN;
  }

  @Override
  public void scan(ParsedFile file, Scan scan) {
    Predicate<String> words = file.program().words;
    boolean mayExport = false;
    for (String list : EXPORT_LISTS) {
      mayExport |= words.test(list);
    }
    if (!mayExport && !words.test("JSAN")) {
      return;
    }
    Finder finder = new Finder();
    finder.stmts(file.program().body);
    for (Expr.Call call : finder.calls) {
      Expr argument = finder.nameIn(call);
      if (argument == null) {
        continue;
      }
      String name = Trees.string(argument);
      if (name != null) {
        scan.requests.add(
            new Request(Request.Kind.NAME, name, file.place(argument.pos), name(), ""));
        if (mayImport(call)) {
          scan.facts.add(new Fact(IMPORTS, name, SourcePosition.NONE));
        }
      } else if (!finder.definesLoader) {
        scan.problems.add(
            Problem.warning(
                Code.COMPUTED_NAME,
                file.place(argument.pos),
                "this module name is computed, so its file is not included",
                "name each module that it may be in a JSAN.use of its own"));
      }
    }
    JsanGuards guards = new JsanGuards(file.program(), e -> finder.isLoader(e, DEEPEST));
    note(scan, NEEDED, guards.isNeeded());
    note(scan, FALLBACK, guards.hasFallback());
    note(scan, EXPORTS, finder.exports);
  }

  private static void note(Scan scan, String key, boolean holds) {
    if (holds) {
      scan.facts.add(new Fact(key, "", SourcePosition.NONE));
    }
  }

  private static boolean mayImport(Expr.Call call) {
    return !"require".equals(Trees.propertyName(call.head))
        && !(call.args.size() == 2
            && call.args.get(1) instanceof Expr.ArrayLit names
            && names.elements.isEmpty());
  }

  /**
   * Whether a file needs the runtime. One that only tests for {@code JSAN} does not, and libraries
   * stop exporting themselves when they find it. The exception is a guarded {@code use} of a module
   * whose names nothing else would export.
   */
  @Override
  public boolean needsRuntime(Vertex file) {
    Scan scan = file.scanned.scan;
    if (scan.fact(NEEDED) != null) {
      return true;
    }
    for (Edge edge : file.edges) {
      if (edge.to != null
          && hasExports(edge.to)
          && edge.to.scanned.scan.fact(FALLBACK) == null
          && scan.values(IMPORTS).contains(edge.request.target())) {
        return true;
      }
    }
    return false;
  }

  /** Whether a file sets a list of names for {@code JSAN.use} to export. */
  static boolean hasExports(Vertex file) {
    return file.scanned.scan.fact(EXPORTS) != null;
  }

  private static boolean isJsan(Expr e) {
    return Trees.isGlobal(e, "JSAN")
        || (e instanceof Expr.Link link
            && "JSAN".equals(Trees.propertyName(e))
            && Trees.isGlobalObject(link.head));
  }

  private static final class Finder extends Walker {
    final List<Expr.Call> calls = new ArrayList<>();

    boolean exports;

    /** Whether the file is a loader itself, whose own calls pass names along. */
    boolean definesLoader;

    /** What each variable is given: by its declaration, an assignment or a wrapper's call. */
    private final Map<Symbol, List<Expr>> values = new HashMap<>();

    private final Map<Symbol, Boolean> loaders = new HashMap<>();

    /** What names the module that a call loads, or null if it loads none. */
    @Nullable Expr nameIn(Expr.Call call) {
      if (loads(call.head)) {
        return argument(call, 0);
      }
      String method = Trees.propertyName(call.head);
      if (method == null) {
        return null;
      }
      Expr receiver = ((Expr.Link) call.head).head;
      return switch (method) {
        case "call" -> loads(receiver) ? argument(call, 1) : null;
        case "apply" -> loads(receiver) ? first(argument(call, 1)) : null;
        case "forEach", "map" -> loads(argument(call, 0)) ? argument(call, 0) : null;
        default -> null;
      };
    }

    private static Expr argument(Expr.Call call, int index) {
      return index < call.args.size() ? call.args.get(index) : call;
    }

    private static Expr first(Expr list) {
      return list instanceof Expr.ArrayLit array && !array.elements.isEmpty()
          ? array.elements.get(0)
          : list;
    }

    /** Whether an expression is the loader's {@code use} or {@code require}. */
    private boolean loads(Expr e) {
      Expr function = valueOf(e);
      return isLoading(function) && isLoader(((Expr.Link) function).head, DEEPEST);
    }

    /** The one value that a variable is given, or else the expression itself. */
    private Expr valueOf(Expr e) {
      List<Expr> given = e instanceof Expr.Ident name ? values.get(name.symbol) : null;
      return given != null && given.size() == 1 ? given.get(0) : e;
    }

    /** Whether an expression is {@code JSAN} or an instance of it, under any name. */
    private boolean isLoader(Expr e, int depth) {
      if (isJsan(e)) {
        return true;
      }
      if (depth == 0) {
        return false;
      }
      if (e instanceof Expr.New construct) {
        return isLoader(construct.callee, depth - 1);
      }
      if (e instanceof Expr.Call call && "addRepository".equals(Trees.propertyName(call.head))) {
        return isLoader(((Expr.Link) call.head).head, depth - 1);
      }
      if (e instanceof Expr.Binary either && (either.op == Op.OR || either.op == Op.NULLISH)) {
        return isLoader(either.head, depth - 1) || isLoader(either.right, depth - 1);
      }
      if (e instanceof Expr.Member member) {
        return member.name.equals("JSAN") && isGlobalObject(member.head);
      }
      return e instanceof Expr.Ident name && holdsLoader(name.symbol, depth - 1);
    }

    /** Wrappers take the global object as {@code this}, or as a parameter of any name. */
    private boolean isGlobalObject(Expr e) {
      Expr value = valueOf(e);
      return value.kind == Expr.Kind.THIS || Trees.isGlobalObject(value);
    }

    private boolean holdsLoader(Symbol variable, int depth) {
      // Recording false first ends the recursion for a variable that is assigned to itself.
      Boolean known = loaders.putIfAbsent(variable, false);
      if (known != null) {
        return known;
      }
      List<Expr> given = values.getOrDefault(variable, List.of());
      boolean loader = !given.isEmpty();
      for (Expr value : given) {
        loader = loader && isLoader(value, depth);
      }
      loaders.put(variable, loader);
      return loader;
    }

    @Override
    protected void enter(Expr e) {
      if (e instanceof Expr.Call call) {
        calls.add(call);
        passArguments(call);
      } else if (e instanceof Expr.Assign assign) {
        definesLoader |= isLoading(assign.target) && isJsan(((Expr.Link) assign.target).head);
        give(assign.target, assign.value);
        noteExports(Trees.propertyName(assign.target));
      }
    }

    @Override
    protected void property(Property property) {
      noteExports(property.name());
      super.property(property);
    }

    private void noteExports(@Nullable String property) {
      exports |= property != null && EXPORT_LISTS.contains(property);
    }

    private static boolean isLoading(Expr member) {
      String name = Trees.propertyName(member);
      return "use".equals(name) || "require".equals(name);
    }

    /** Binds the arguments of an immediately invoked function to its parameters. */
    private void passArguments(Expr.Call call) {
      int skipped = "call".equals(Trees.propertyName(call.head)) ? 1 : 0;
      Expr callee = skipped == 0 ? call.head : ((Expr.Link) call.head).head;
      if (callee instanceof Expr.Function wrapper) {
        for (int i = 0; i < wrapper.params.size() && i + skipped < call.args.size(); i++) {
          give(wrapper.params.get(i), call.args.get(i + skipped));
        }
      }
    }

    @Override
    protected void declarator(Declarator declarator) {
      super.declarator(declarator);
      give(declarator.target, declarator.init);
    }

    private void give(Expr target, @Nullable Expr value) {
      if (target instanceof Expr.Ident name && value != null) {
        values.computeIfAbsent(name.symbol, symbol -> new ArrayList<>(1)).add(value);
      }
    }
  }
}
