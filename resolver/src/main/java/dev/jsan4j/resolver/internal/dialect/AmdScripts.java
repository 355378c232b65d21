package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.model.AmdFile;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.text.Html;
import dev.jsan4j.syntax.internal.tree.SourceText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The statements that hand a page's AMD files to its loader, through the runtime {@code amd.js}.
 * Bundles and unbundled tags both get them here, so that they behave alike.
 */
public final class AmdScripts {
  public static final String RUNTIME = "amd.js";

  /** Attaches the files to the page's loader, or sets up the small one if there is none. */
  private static final String START = "jsanAmd.start();";

  private AmdScripts() {}

  /** Whether the {@link #RUNTIME} must have run before a file's place on the page. */
  public static boolean needsRuntime(Vertex file) {
    return file.amd != null || file.callsAmd;
  }

  /** The statements that go before a file. A page needs each only once. */
  public static List<String> before(Vertex file) {
    List<String> statements = new ArrayList<>(0);
    for (Edge edge : file.edges) {
      if (edge.target instanceof Target.Provided provided) {
        String global = provided.global() == null ? null : provided.global().expression();
        statements.add(
            "jsanAmd.file("
                + array(List.of(provided.id()))
                + ", function () {"
                + (global == null ? "" : " define(function () { return " + global + "; }); ")
                + "});");
      }
    }
    if (AmdDialect.callsLoader(file)) {
      statements.add(START);
    }
    return statements;
  }

  /**
   * The statement that ends a page's classic scripts, or null if it needs none. It requires each
   * module that the page names as it would a script, as {@code data-main} does.
   */
  public static @Nullable String after(List<Edge> entries, List<Vertex> order) {
    List<Edge> edges = new ArrayList<>(entries);
    boolean waiting = false;
    for (Vertex file : order) {
      edges.addAll(file.edges);
      waiting |= needsRuntime(file) && file.scanned.scan.fact(AmdDialect.PRESET) != null;
    }
    Set<String> ids = new LinkedHashSet<>();
    for (Edge edge : edges) {
      if (edge.request.kind() != Request.Kind.AMD && edge.to != null && edge.to.amd != null) {
        ids.add(edge.to.amd.ids().get(0));
      }
    }
    return ids.isEmpty() && !waiting ? null : "jsanAmd.start(" + array(ids) + ");";
  }

  /** The statement that defines the module of a {@code text!} id. */
  public static String text(AmdFile file, SourceText text) {
    return "jsanAmd.text("
        + Html.quote(file.ids().get(0))
        + ", "
        + Html.quote(text.toString()).replace("\u2028", "\\u2028").replace("\u2029", "\\u2029")
        + ");";
  }

  /** An array of strings, as JSON. */
  public static String array(Collection<String> ids) {
    return ids.stream().map(Html::quote).collect(Collectors.joining(",", "[", "]"));
  }
}
