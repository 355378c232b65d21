package dev.jsan4j.resolver.internal.dialect;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Fact;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.text.Uris;
import dev.jsan4j.syntax.internal.css.CssEscapes;
import dev.jsan4j.syntax.internal.css.CssImport;
import dev.jsan4j.syntax.internal.css.CssRule;
import dev.jsan4j.syntax.internal.css.CssToken;
import dev.jsan4j.syntax.internal.css.CssUrls;
import dev.jsan4j.syntax.internal.css.CssWriter;
import dev.jsan4j.syntax.internal.css.Stylesheet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A stylesheet's {@code @import} rules, and the files that its {@code url()}s name. */
public final class StyleDialect implements Dialect {
  /** The key of the fact that a stylesheet declares cascade layers. */
  public static final String LAYERS = "css-layers";

  /** The key of the fact that a stylesheet has rules, apart from those that must come first. */
  public static final String RULES = "css-rules";

  /** The key of an {@code @layer} statement before the imports. The value is its list of names. */
  public static final String LAYER_ORDER = "css-layer-order";

  /**
   * The key of an {@code @namespace} rule. The value is its prefix, a space, and its quoted URL.
   */
  public static final String NAMESPACE = "css-namespace";

  private static final String NAME = "css";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public void scan(ParsedFile file, Scan scan) {
    Stylesheet sheet = file.sheet();
    if (sheet == null) {
      return;
    }
    for (CssImport rule : sheet.imports) {
      scan.requests.add(
          new Request(
              Request.Kind.STYLE,
              rule.url().strip(),
              file.place(rule.pos()),
              NAME,
              rule.conditions().pack()));
    }
    Set<String> seen = new HashSet<>();
    for (CssToken token : CssUrls.in(sheet.rules)) {
      String url = token.value().strip();
      if (mayNameFile(url) && seen.add(url)) {
        scan.requests.add(new Request(Request.Kind.ASSET, url, file.place(token.pos), NAME, ""));
      }
    }
    for (CssRule.At rule : sheet.layers) {
      scan.facts.add(new Fact(LAYER_ORDER, CssWriter.text(rule.prelude()), file.place(rule.pos())));
    }
    for (CssRule.At rule : sheet.namespaces) {
      List<CssToken> prelude = rule.prelude();
      if (!prelude.isEmpty()) {
        CssToken url = prelude.get(prelude.size() - 1);
        String value =
            CssWriter.text(prelude.subList(0, prelude.size() - 1))
                + " "
                + CssEscapes.quote((url.children.isEmpty() ? url : url.children.get(0)).value());
        scan.facts.add(new Fact(NAMESPACE, value, file.place(rule.pos())));
      }
    }
    if (sheet.hasLayers) {
      scan.facts.add(new Fact(LAYERS, "", SourcePosition.NONE));
    }
    if (!sheet.rules.isEmpty()) {
      scan.facts.add(new Fact(RULES, "", SourcePosition.NONE));
    }
  }

  private static boolean mayNameFile(String url) {
    return Uris.endOfPath(url) > 0 && !Uris.hasScheme(url) && !url.startsWith("//");
  }

  /** Old stylesheets often name images that are long gone, in rules that no page uses. */
  @Override
  public List<Edge> excuse(Graph graph, List<Diagnostic> diagnostics) {
    List<Edge> excused = new ArrayList<>(0);
    for (Edge edge : Dialects.missing(graph, NAME)) {
      Target.Missing missing = (Target.Missing) edge.target;
      if (edge.request.kind() == Request.Kind.ASSET && missing.code() == Code.MISSING_MODULE) {
        excused.add(edge);
        diagnostics.add(missingAsset(edge));
      }
    }
    return excused;
  }

  /** The warning for a URL that leads to no file. */
  static Diagnostic missingAsset(Edge edge) {
    Target.Missing missing = (Target.Missing) edge.target;
    return Problem.warning(
            Code.MISSING_ASSET,
            edge.request.place(),
            missing.message() + ", so the URL stays as written",
            missing.hint())
        .in(requireNonNull(edge.from).file.shown());
  }

  @Override
  public List<Diagnostic> check(Graph graph) {
    List<Diagnostic> found = new ArrayList<>(0);
    for (Vertex file : graph.all) {
      for (Edge edge : file.format == Format.STYLESHEET ? file.edges : List.<Edge>of()) {
        Vertex to = edge.to;
        if (to == null || to.format == Format.ASSET) {
          continue;
        }
        if (to.format != Format.STYLESHEET) {
          found.add(
              Problem.error(Code.BAD_IMPORT, edge.request.place(), to + " is not a stylesheet", "")
                  .in(file.file.shown()));
        } else if (edge.request.kind() == Request.Kind.STYLE
            && to.index >= file.index
            && !file.file.isVendored()) {
          // Each file is numbered after all that it reaches, unless that is still open.
          found.add(
              Problem.warning(
                      Code.IMPORT_CYCLE,
                      edge.request.place(),
                      "this leads back to " + to + ", so it is passed over",
                      "")
                  .in(file.file.shown()));
        }
      }
    }
    return found;
  }
}
