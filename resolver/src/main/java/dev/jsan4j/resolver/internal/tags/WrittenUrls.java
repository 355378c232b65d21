package dev.jsan4j.resolver.internal.tags;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.dialect.ModuleDialect;
import dev.jsan4j.resolver.internal.dialect.UrlCall;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.FileLoader;
import dev.jsan4j.resolver.internal.text.Html;
import dev.jsan4j.resolver.internal.text.Uris;
import dev.jsan4j.syntax.internal.css.CssEscapes;
import dev.jsan4j.syntax.internal.css.CssUrls;
import dev.jsan4j.syntax.internal.css.Stylesheet;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Leads the URLs in an unbundled file to the files that a bake would take. No import map applies in
 * a stylesheet, in {@code new URL()} or in a worker, so there a browser alone cannot follow one
 * into a package or through an alias.
 */
public final class WrittenUrls {
  /** What a file spells out: a URL, or else the specifier of an import. */
  private record Written(boolean isUrl, @Nullable String text) {}

  private WrittenUrls() {}

  /** Whether an edge leads to a local file by a URL that a browser resolves by itself. */
  public static boolean isUrl(Edge edge) {
    return edge.to != null
        && (edge.request.wantsUrl() || edge.request.kind() == Request.Kind.STYLE);
  }

  /** The served URL of an edge's file, with the query and fragment that were written. */
  public static String withSuffix(String served, Edge edge) {
    String written = edge.request.target();
    return Uris.withQuery(served, written.substring(Uris.endOfPath(written)));
  }

  /**
   * A file's own text with other URLs and specifiers in it.
   *
   * @param urlOf gives the URL to write for an edge, or null to leave it
   * @throws dev.jsan4j.resolver.internal.model.StaleException if the file has changed
   */
  public static String rewrite(
      Vertex file, FileLoader loader, Function<Edge, @Nullable String> urlOf) {
    Map<Written, String> urls = new HashMap<>();
    for (Edge edge : file.edges) {
      String url = isUrl(edge) || StandIns.isImport(edge) ? urlOf.apply(edge) : null;
      if (url != null) {
        urls.put(new Written(isUrl(edge), edge.request.target()), url);
      }
    }
    return urls.isEmpty()
        ? loader.text(file.scanned).toString()
        : Workers.call(() -> replace(loader.parse(file.scanned), urls));
  }

  private static String replace(ParsedFile parsed, Map<Written, String> urls) {
    Stylesheet sheet = parsed.sheet();
    SortedMap<Integer, Written> places = sheet == null ? placesIn(parsed) : placesIn(sheet);
    String text = parsed.text().toString();
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Map.Entry<Integer, Written> place : places.entrySet()) {
      String url = urls.get(place.getValue());
      int start = place.getKey();
      if (url == null || start < copied) {
        continue;
      }
      char first = text.charAt(start);
      boolean quoted = "\"'`".indexOf(first) >= 0;
      // A string that a definition put in place of a name has no quotes in the text.
      if (quoted || sheet != null) {
        String literal = sheet == null ? Html.quote(url) : CssEscapes.quote(url);
        result.append(text, copied, start).append(quoted ? literal : "url(" + literal + ")");
        copied = after(text, start + 1, quoted ? first : ')');
      }
    }
    return result.append(text, copied, text.length()).toString();
  }

  private static SortedMap<Integer, Written> placesIn(Stylesheet sheet) {
    SortedMap<Integer, Written> places = new TreeMap<>();
    sheet.imports.forEach(rule -> places.put(rule.pos(), new Written(true, rule.url().strip())));
    CssUrls.in(sheet.rules)
        .forEach(token -> places.put(token.pos, new Written(true, token.value().strip())));
    return places;
  }

  private static SortedMap<Integer, Written> placesIn(ParsedFile script) {
    SortedMap<Integer, Written> places = new TreeMap<>();
    for (Stmt statement : script.program().body) {
      Stmt.From from = ModuleDialect.from(statement);
      if (from != null) {
        places.put(from.specifier().pos, new Written(false, from.specifier().value));
      }
    }
    new Walker() {
      @Override
      protected void enter(Expr e) {
        UrlCall url = UrlCall.of(e);
        if (url != null && !url.isIgnoredIn(script)) {
          places.put(url.call().args.get(0).pos, new Written(true, url.path()));
        } else if (e instanceof Expr.ImportCall call) {
          places.put(call.specifier.pos, new Written(false, Trees.string(call.specifier)));
        }
      }
    }.stmts(script.program().body);
    return places;
  }

  /** The offset after the next such character that is not escaped, or else the text's end. */
  private static int after(String text, int from, char closer) {
    int at = from;
    while (at < text.length() && text.charAt(at) != closer) {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(at + 1, text.length());
  }

  /** Throws if a browser would not come to an edge's file by what is written. */
  static void requireFollowable(Edge edge, SourceUrls urls) {
    Vertex from = requireNonNull(edge.from);
    String written = edge.request.target().replace('\\', '/');
    String path = written.substring(0, Uris.endOfPath(written));
    String right = urls.file(requireNonNull(edge.to));
    boolean found =
        (isUrl(edge) || path.startsWith("."))
            && Uris.decode(Uris.resolve(urls.file(from), path))
                .equals(Uris.decode(Uris.resolve(right, right.replaceFirst(".*/", ""))));
    // The server may have the roots at its top as well as at the prefix.
    if (!found && !path.startsWith("/")) {
      throw Problem.error(
              Code.NEEDS_BUNDLE,
              edge.request.place(),
              "unbundled, a browser cannot find " + edge.to + " by what is written here",
              "write its whole relative path, bake the page, or use the servlet helper")
          .failureIn(from.file.shown());
    }
  }
}
