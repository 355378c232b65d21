package dev.jsan4j.cli.internal;

import dev.jsan4j.bundler.internal.report.GraphReport;
import dev.jsan4j.resolver.Resolver;
import java.nio.file.Path;

/** {@code graph}: the dependencies as a tree, a diagram, data or a page. */
final class GraphCommand implements Command {
  @Override
  public void describe(Usage usage) {
    usage.about("Draw the dependencies, or make a page that also shows what each file weighs.");
    usage.operands(
        "ENTRY",
        false,
        "A module's name, a file's path, or name=A,B. Default: every file of the roots.");
    usage.choice("--format", "tree|dot|mermaid|json|html", "What to write. Default: tree.");
    usage.option("-o --output", "FILE", "Write it here. Default: standard output.");
    ResolverOptions.describe(usage);
    usage.example("jsan graph -I js Shop.Cart");
    usage.example("jsan graph -I js --format html -o graph.html");
  }

  @Override
  public int run(Arguments args, Terminal terminal) {
    GraphReport.Style style = args.choice("--format", GraphReport.Style.TREE);
    Path file = "-".equals(args.text("--output")) ? null : args.path("--output");
    Resolver resolver = ResolverOptions.builder(args, terminal).build();
    GraphReport report = GraphReport.of(resolver, ResolverOptions.pages(resolver, args), style);
    if (file == null) {
      terminal.print(report.text());
    } else {
      report.writeTo(file);
    }
    return terminal.report(report.warnings());
  }
}
