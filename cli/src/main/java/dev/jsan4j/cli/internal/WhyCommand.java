package dev.jsan4j.cli.internal;

import dev.jsan4j.tasks.WhyTask;

/** {@code why}: how a file comes to be on a page. */
final class WhyCommand implements Command {
  @Override
  public void describe(Usage usage) {
    usage.about("Show the shortest chain of declarations from each entry to a file.");
    usage.option("--target", "NAME", "The module, file or package to explain. Required.");
    usage.entries(true);
    usage.example("jsan why -I js --target DOM.Ready Shop.Cart Shop.Search");
  }

  @Override
  public int run(Arguments args, Terminal terminal) {
    String target = args.text("--target");
    if (target == null) {
      throw args.misuse("why needs --target");
    }
    return terminal.report(new WhyTask(args.project()).run(target), null);
  }
}
