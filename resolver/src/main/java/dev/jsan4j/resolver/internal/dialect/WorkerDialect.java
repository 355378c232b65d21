package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Fact;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.text.Uris;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A worker's top-level {@code importScripts("a.js", "b.js")}. */
public final class WorkerDialect implements Dialect {
  private static final String FUNCTION = "importScripts";

  /**
   * The detail of a request that follows other code. A bundle runs the imported file before that
   * code, which the file may have needed.
   */
  private static final String LATE = "late";

  /** The key of a fact for each file that any call names, top-level or not. */
  private static final String NAMED = "worker.named";

  @Override
  public String declaration(String module, String path) {
    return FUNCTION + "(" + DeclarationWriter.quoted(path) + ");";
  }

  @Override
  public boolean isUsedBy(Vertex file) {
    return !MetaDialect.isPlatformTest(file) && !named(file).isEmpty();
  }

  @Override
  public void scan(ParsedFile file, Scan scan) {
    if (!applies(file.program())) {
      return;
    }
    new Walker() {
      @Override
      protected void enter(Expr e) {
        if (e instanceof Expr.Call call && isImport(call)) {
          for (Expr argument : call.args) {
            String url = Trees.string(argument);
            if (url != null && isFile(url)) {
              scan.facts.add(new Fact(NAMED, url, SourcePosition.NONE));
            }
          }
        }
      }
    }.stmts(file.program().body);
    boolean late = false;
    for (Stmt statement : TopLevel.statements(file.program())) {
      List<Expr.Call> calls = imports(statement);
      late |= calls.isEmpty() && !isInert(statement);
      for (Expr.Call call : calls) {
        for (Expr argument : call.args) {
          String url = Trees.string(argument);
          SourcePosition place = file.place(argument.pos);
          if (url == null) {
            scan.problems.add(
                Problem.warning(
                    Code.COMPUTED_NAME,
                    place,
                    "this URL is computed, so its file is not included",
                    "the worker loads it when it runs"));
          } else if (isFile(url) || Uris.isAbsolute(url)) {
            scan.requests.add(
                new Request(
                    Request.Kind.PATH, url, place, name(), late && isFile(url) ? LATE : ""));
          }
          late |= !isFile(url);
        }
      }
    }
  }

  @Override
  public void bundle(ParsedFile file) {
    if (!applies(file.program())) {
      return;
    }
    for (Iterator<Stmt> statements = TopLevel.statements(file.program()).iterator();
        statements.hasNext(); ) {
      Stmt statement = statements.next();
      boolean spent = false;
      for (Expr.Call call : imports(statement)) {
        call.args.removeIf(argument -> isFile(Trees.string(argument)));
        if (call.args.isEmpty()) {
          spent =
              !(((Stmt.Expression) statement).value instanceof Expr.Sequence sequence)
                  || drop(call, sequence, (Stmt.Expression) statement);
        }
      }
      if (spent) {
        statements.remove();
      }
    }
  }

  /** Takes a call out of a statement that has more, and tells whether it was all that was left. */
  private static boolean drop(Expr.Call call, Expr.Sequence sequence, Stmt.Expression statement) {
    sequence.items.remove(call);
    if (sequence.items.size() == 1) {
      statement.value = sequence.items.get(0);
    }
    return sequence.items.isEmpty();
  }

  @Override
  public void checkBundle(Graph graph, List<Diagnostic> diagnostics) {
    for (Vertex vertex : graph.all) {
      for (Edge edge : vertex.edges) {
        if (isOurs(edge) && edge.request.detail().equals(LATE)) {
          diagnostics.add(
              Problem.warning(
                      Code.LATE_IMPORT,
                      edge.request.place(),
                      "in a bundle, "
                          + Diagnostics.brief(edge.request.target())
                          + " runs before all of this file",
                      "if it needs what comes before it here, move that to a file of its own and import it first")
                  .in(vertex.file.shown()));
          break;
        }
      }
    }
  }

  /** Warns if an entry that imports scripts became several files, since a worker has one URL. */
  @Override
  public void checkOutput(List<Edge> entry, int files, List<Diagnostic> diagnostics) {
    for (Edge start : entry) {
      Vertex file = start.to;
      if (files > 1 && file != null && file.edges.stream().anyMatch(this::isOurs)) {
        diagnostics.add(
            Problem.warning(
                    Code.BAD_ENTRY,
                    SourcePosition.NONE,
                    "this worker is split into " + files + " files, and none runs alone",
                    "bake it by itself, or have a worker call importScripts for each, in order")
                .in(file.file.shown()));
      }
    }
  }

  /**
   * The root-relative paths that a file passes to {@code importScripts}, even within a function or
   * an {@code if}.
   */
  public static List<String> named(Vertex vertex) {
    List<String> paths = new ArrayList<>(0);
    for (String url : vertex.scanned.scan.values(NAMED)) {
      String path = url.replaceFirst("(?s)[?#].*", "");
      String whole = path.startsWith("/") ? path : vertex.file.name() + "/../" + path;
      String normal = whole.indexOf(0) < 0 && !path.startsWith("//") ? normalize(whole) : null;
      if (normal != null) {
        paths.add(normal);
      }
    }
    return paths;
  }

  /** A path without its dot segments and first slash, or null if it leads above the root. */
  private static @Nullable String normalize(String path) {
    Deque<String> names = new ArrayDeque<>();
    for (String name : path.split("[/\\\\]", -1)) {
      if (name.equals("..")) {
        if (names.pollLast() == null) {
          return null;
        }
      } else if (!name.isEmpty() && !name.equals(".")) {
        names.add(name);
      }
    }
    return String.join("/", names);
  }

  @Override
  public String remoteScriptLoader() {
    return "the worker";
  }

  private boolean isOurs(Edge edge) {
    return edge.request.dialect().equals(name());
  }

  private static boolean applies(Program program) {
    return !program.module
        && program.words.test(FUNCTION)
        && !TopLevel.definesGlobal(program, FUNCTION);
  }

  private static List<Expr.Call> imports(Stmt statement) {
    List<Expr.Call> calls = TopLevel.calls(statement);
    calls.removeIf(call -> !isImport(call));
    return calls;
  }

  private static boolean isImport(Expr.Call call) {
    return FUNCTION.equals(Trees.globalPath(call.head))
        || (call.head instanceof Expr.Member member
            && member.name.equals(FUNCTION)
            && member.head.kind == Expr.Kind.THIS);
  }

  /** Whether a URL has neither a host nor a scheme such as {@code data:}. */
  private static boolean isFile(@Nullable String url) {
    return url != null && !url.startsWith("//") && !url.matches("(?s)[A-Za-z][A-Za-z0-9+.-]*:.*");
  }

  private static boolean isInert(Stmt statement) {
    if (statement instanceof Stmt.Variables variables) {
      return variables.declarators.stream().allMatch(declarator -> declarator.init == null);
    }
    return statement.kind == Stmt.Kind.EMPTY || statement.kind == Stmt.Kind.FUNCTION;
  }
}
