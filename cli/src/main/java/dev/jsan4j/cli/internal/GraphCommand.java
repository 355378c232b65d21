package dev.jsan4j.cli.internal;

import dev.jsan4j.tasks.GraphTask;
import java.nio.file.Path;

/** {@code graph}: the dependencies as a tree, a diagram, data or a page. */
final class GraphCommand implements Command {
  @Override
  public void describe(Usage usage) {
    usage.about("Draw the dependencies, or make a page that also shows what each file weighs.");
    usage.choice("--format", "tree|dot|mermaid|json|html", "What to write. Default: tree.");
    usage.option("-o --output", "FILE", "Write it here. Default: standard output.");
    usage.entries(false);
    usage.example("jsan graph -I js Shop.Cart");
    usage.example("jsan graph -I js --format html -o graph.html");
  }

  @Override
  public int run(Arguments args, Terminal terminal) {
    GraphTask.Format format = args.choice("--format", GraphTask.Format.TREE);
    Path file = "-".equals(args.text("--output")) ? null : args.path("--output");
    return terminal.report(new GraphTask(args.reportedProject()).run(format), file);
  }
}
