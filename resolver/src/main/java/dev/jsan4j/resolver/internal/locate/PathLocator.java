package dev.jsan4j.resolver.internal.locate;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.graph.Target;
import dev.jsan4j.resolver.internal.report.Code;
import dev.jsan4j.resolver.internal.report.Diagnostics;
import dev.jsan4j.resolver.internal.source.Root;
import dev.jsan4j.resolver.internal.source.Roots;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.source.Survey;
import dev.jsan4j.resolver.internal.tags.Uris;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Finds a path from a file, or with a leading slash from the roots. */
final class PathLocator {
  private final Roots roots;
  private final Survey survey;

  PathLocator(Roots roots, Survey survey) {
    this.roots = roots;
    this.survey = survey;
  }

  Target locate(String path, SourceFile from) {
    if (Uris.isAbsolute(path)) {
      return new Target.Remote(path);
    }
    List<Path> dirs =
        path.startsWith("/")
            ? roots.all().stream().map(Root::dir).toList()
            : List.of(requireNonNull(from.path().getParent()));
    for (Path dir : dirs) {
      Path found = survey.find(dir, path);
      if (found != null && !Files.isDirectory(found)) {
        return new Target.Local(roots.file(found));
      }
    }
    return new Target.Missing(Code.MISSING_MODULE, "no file at " + Diagnostics.brief(path), "");
  }
}
