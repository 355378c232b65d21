package dev.jsan4j.resolver.internal.dialect;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Fact;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.text.Uris;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The files that a module names with {@code new URL("./x", import.meta.url)}. A script or a
 * stylesheet is {@link Request.Kind#STANDALONE}, since a mere copy would lack what it imports.
 */
public final class AssetDialect implements Dialect {
  // The letters of a request's detail, one for each way in which its file uses the URL.
  private static final String CLASSIC_WORKER = "c";
  private static final String MODULE_WORKER = "m";
  private static final String OTHER_USE = "u";

  // The keys of facts about URLs that work unbundled, and that a bundle cannot follow.
  private static final String COMPUTED = "url.computed";
  private static final String FOLDER = "url.folder";
  private static final String SERVICE_WORKER = "url.service-worker";

  private static final String IGNORE_HINT = "or mark it /* webpackIgnore: true */";
  private static final String SCRIPT = ".*\\.([cm]?[jt]s|[jt]sx|coffee)";

  /** The queries by which Vite would import a file as something other than its URL. */
  private static final String VITE_QUERY =
      "[?&](raw|inline|worker|sharedworker|react|component)(?![^&#])";

  /** Whether a standalone file is started with {@code type: "module"}. */
  public static boolean isModuleWorker(Request request) {
    return request.detail().contains(MODULE_WORKER);
  }

  /**
   * Whether a standalone file's URL goes straight to the constructor of a worker, and nowhere else.
   */
  public static boolean isOnlyWorker(Request request) {
    return !request.detail().contains(OTHER_USE);
  }

  @Override
  public void scan(ParsedFile file, Scan scan) {
    if (!file.program().bindings.hasImportMeta) {
      return;
    }
    Specifiers found = new Specifiers(file, name());
    Map<Expr, String> uses = new HashMap<>();
    new Walker() {
      @Override
      protected void enter(Expr e) {
        UrlCall worker = UrlCall.ofWorker(e);
        if (worker != null) {
          uses.put(
              worker.call(),
              UrlCall.moduleOption((Expr.New) e) != null ? MODULE_WORKER : CLASSIC_WORKER);
        }
        if (e instanceof Expr.Call call
            && !call.args.isEmpty()
            && "navigator.serviceWorker.register".equals(Trees.globalPath(call.head))) {
          uses.put(call.args.get(0), SERVICE_WORKER);
        }
        UrlCall url = UrlCall.of(e);
        if (url != null && !url.isIgnoredIn(file)) {
          add(url, uses.getOrDefault(e, OTHER_USE), file, scan, found);
        }
      }
    }.stmts(file.program().body);
    found.addTo(scan);
  }

  private static void add(UrlCall url, String use, ParsedFile file, Scan scan, Specifiers found) {
    int pos = url.call().args.get(0).pos;
    String written = url.path();
    if (written == null) {
      scan.facts.add(new Fact(COMPUTED, "", file.place(pos)));
      return;
    }
    String path = written.substring(0, Uris.endOfPath(written));
    if (path.isEmpty() || Uris.hasScheme(path) || path.startsWith("//")) {
      return;
    }
    if (("/" + path).matches("(?s).*/\\.{0,2}")) {
      if (!path.startsWith("/")) {
        scan.facts.add(new Fact(FOLDER, written, file.place(pos)));
      }
    } else if (use.equals(SERVICE_WORKER)) {
      scan.facts.add(new Fact(SERVICE_WORKER, written, file.place(pos)));
    } else {
      boolean standalone =
          !use.equals(OTHER_USE) || path.matches(SCRIPT) || FileType.isStylesheet(path);
      found.add(standalone ? Request.Kind.STANDALONE : Request.Kind.ASSET, written, pos, use);
    }
  }

  /**
   * Only a missing worker of the user's own is an error. Any other URL may name what the server
   * makes, or stand in a branch for Node.js.
   */
  @Override
  public List<Edge> excuse(Graph graph, List<Diagnostic> diagnostics) {
    List<Edge> excused = new ArrayList<>(0);
    for (Edge edge : Dialects.missing(graph, name())) {
      if (((Target.Missing) edge.target).code() == Code.MISSING_MODULE
          && (!isOnlyWorker(edge.request) || requireNonNull(edge.from).file.isVendored())) {
        excused.add(edge);
        diagnostics.add(StyleDialect.missingAsset(edge));
      }
    }
    return excused;
  }

  @Override
  public List<Diagnostic> check(Graph graph) {
    List<Diagnostic> found = new ArrayList<>(0);
    for (Vertex file : graph.all) {
      for (Edge edge : file.edges) {
        if (edge.to != null && edge.to.format == Format.ASSET && edge.request.isSpecifier()) {
          Matcher query = Pattern.compile(VITE_QUERY).matcher(edge.request.target());
          if (query.find()) {
            found.add(
                Problem.error(
                        Code.BAD_IMPORT,
                        edge.request.place(),
                        "the query "
                            + query.group(1)
                            + " is not supported, and this import would give a URL",
                        "drop it, and say how to read the extension with --loader")
                    .in(file.file.shown()));
          }
        } else if (edge.isStandalone()
            && isOnlyWorker(edge.request)
            && (requireNonNull(edge.to).format == Format.JSON
                || edge.to.format == Format.STYLESHEET)) {
          found.add(
              Problem.error(
                      Code.BAD_IMPORT,
                      edge.request.place(),
                      edge.to + " is not a script, so a worker cannot run it",
                      "")
                  .in(file.file.shown()));
        }
      }
    }
    return found;
  }

  @Override
  public void checkBundle(Graph graph, List<Diagnostic> diagnostics) {
    for (Vertex file : graph.all) {
      for (Fact fact : file.scanned.scan.facts) {
        Problem problem =
            switch (fact.key()) {
              case COMPUTED ->
                  Problem.warning(
                      Code.COMPUTED_NAME,
                      fact.place(),
                      "this URL is computed, so its file is not copied, and it starts at the output folder",
                      "import the files with import.meta.glob, " + IGNORE_HINT);
              case FOLDER ->
                  Problem.warning(
                      Code.OWN_URL,
                      fact.place(),
                      "this URL names a folder, whose files are not copied, and it starts at the output folder",
                      "give each file a new URL() of its own, " + IGNORE_HINT);
              case SERVICE_WORKER ->
                  Problem.error(
                      Code.OWN_URL,
                      fact.place(),
                      "a service worker needs a fixed URL in or above the folder of its pages",
                      "bake it by itself with -o, and register that URL");
              default -> null;
            };
        if (problem != null) {
          diagnostics.add(problem.in(file.file.shown()));
        }
      }
    }
  }
}
