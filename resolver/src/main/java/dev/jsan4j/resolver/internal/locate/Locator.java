package dev.jsan4j.resolver.internal.locate;

import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Entry;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.packages.Packages;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Finds what each kind of request leads to, for one walk. One thread uses it at a time. */
public final class Locator {
  private final Workspace workspace;
  private final NameLocator names;
  private final PathLocator paths;
  private final DiskSnapshot survey;
  private @Nullable Packages packages;

  public Locator(Workspace workspace, DiskSnapshot survey) {
    this.workspace = workspace;
    this.survey = survey;
    names = new NameLocator(workspace, survey);
    paths = new PathLocator(workspace.roots, survey);
  }

  public Target locate(Entry entry) {
    return entry.file() == null ? names.locate(entry.text()) : locate(entry.file());
  }

  /** Holds a path to the spelling in its folder, which not every file system asks for. */
  private Target locate(Path given) {
    SourceFile file = workspace.roots.file(given);
    Path dir = file.root() != null ? file.root().dir() : file.path().getParent();
    if (dir == null) {
      return new Target.Local(file);
    }
    String name = file.root() != null ? file.name() : DisplayText.nameOf(file.path());
    Path exact = survey.find(dir, name);
    if (exact != null) {
      boolean same = exact.toString().equals(file.path().toString());
      return new Target.Local(same ? file : workspace.roots.file(exact));
    }
    Path near = survey.findInAnyCase(dir, name);
    return near == null
        ? new Target.Local(file)
        : new Target.Missing(
            Code.MISSING_MODULE,
            "no file at " + file.shown(),
            workspace.roots.file(near).shown() + " differs in letter case");
  }

  public Target locate(Request request, SourceFile from) {
    return switch (request.kind()) {
      case NAME -> names.locate(request.target());
      case PATH -> paths.locate(request.target(), from);
      case IMPORT, DYNAMIC_IMPORT, REQUIRE -> packages().locate(request, from);
    };
  }

  /** Where a located edge leads once every request of the walk is known. */
  public Target shared(Edge edge) {
    return packages == null ? edge.target : packages.shared(edge.request, edge.target);
  }

  /** A site of classic scripts never loads the classes for packages. */
  private Packages packages() {
    if (packages == null) {
      packages = new Packages(workspace, survey);
    }
    return packages;
  }
}
