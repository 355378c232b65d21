package dev.jsan4j.tasks.internal.check;

import dev.jsan4j.bundler.EcmaVersion;
import dev.jsan4j.bundler.internal.link.ScriptImports;
import dev.jsan4j.bundler.internal.lower.TargetCheck;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.dialect.ModuleDialect;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.FileLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Lists the syntax of each file that is newer than a target, as a bake would judge it. */
final class NewerSyntax {
  private NewerSyntax() {}

  static List<Diagnostic> in(Graph graph, FileLoader loader, EcmaVersion target) {
    TargetCheck check = new TargetCheck(target, /* bundled= */ true);
    Map<Path, List<Problem>> problems = new ConcurrentHashMap<>();
    Workers workers = new Workers();
    for (Vertex file : graph.all) {
      if (file.format.runs() && file.format != Format.JSON && !file.scanned.scan.broken) {
        workers.add(
            file.scanned.stamp().size(),
            () -> {
              ParsedFile parsed = loader.parse(file.scanned);
              // What is left after this are the calls of import() that no bake replaces.
              new ScriptImports(ScriptImports.idsOf(file), ModuleDialect.ignoredIn(parsed))
                  .stmts(parsed.program().body);
              problems.put(file.file.shown(), check.of(parsed));
            });
      }
    }
    workers.finish();
    List<Diagnostic> found = new ArrayList<>();
    problems.forEach((file, all) -> all.forEach(problem -> found.add(problem.in(file))));
    return found;
  }
}
