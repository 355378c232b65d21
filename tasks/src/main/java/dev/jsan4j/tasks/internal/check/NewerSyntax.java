package dev.jsan4j.tasks.internal.check;

import dev.jsan4j.bundler.EcmaVersion;
import dev.jsan4j.bundler.internal.link.ScriptImports;
import dev.jsan4j.bundler.internal.lower.TargetCheck;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.FileLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Lists the syntax of each file that is newer than a target, as a bake would judge it. */
final class NewerSyntax {
  private NewerSyntax() {}

  static List<Diagnostic> in(Graph graph, FileLoader loader, EcmaVersion target) {
    TargetCheck check = new TargetCheck(target, /* strict= */ false);
    Map<Path, List<Problem>> problems = new ConcurrentHashMap<>();
    Workers workers = new Workers();
    for (Vertex file : graph.all) {
      if (file.format != Format.JSON && !file.scanned.scan.broken) {
        workers.add(
            file.scanned.stamp().size(),
            () -> {
              ParsedFile parsed = loader.parse(file.scanned);
              Set<String> linked = ScriptImports.idsOf(file).keySet();
              problems.put(
                  file.file.shown(), check.ofBundled(parsed, parsed.program().body, linked));
            });
      }
    }
    workers.finish();
    List<Diagnostic> found = new ArrayList<>();
    problems.forEach((file, all) -> all.forEach(problem -> found.add(problem.in(file))));
    return found;
  }
}
