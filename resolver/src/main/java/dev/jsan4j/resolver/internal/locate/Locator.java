package dev.jsan4j.resolver.internal.locate;

import dev.jsan4j.resolver.internal.Workspace;
import dev.jsan4j.resolver.internal.graph.Entry;
import dev.jsan4j.resolver.internal.graph.Target;
import dev.jsan4j.resolver.internal.graph.Vertex;
import dev.jsan4j.resolver.internal.scan.Request;
import dev.jsan4j.resolver.internal.source.Survey;

/** Finds what each kind of request leads to, for one walk. One thread uses it at a time. */
public final class Locator {
  private final Workspace workspace;
  private final NameLocator names;
  private final PathLocator paths;

  public Locator(Workspace workspace, Survey survey) {
    this.workspace = workspace;
    names = new NameLocator(workspace, survey);
    paths = new PathLocator(workspace.roots, survey);
  }

  public Target locate(Entry entry) {
    return entry.file() == null
        ? names.locate(entry.text())
        : new Target.Local(workspace.roots.file(entry.file()));
  }

  public Target locate(Request request, Vertex from) {
    return switch (request.kind()) {
      case NAME -> names.locate(request.target());
      case PATH, IMPORT, DYNAMIC_IMPORT, REQUIRE -> paths.locate(request.target(), from.file);
    };
  }
}
