package dev.jsan4j.cli.internal;

import dev.jsan4j.bundler.internal.Pages;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.check.Subject;
import dev.jsan4j.resolver.internal.check.Why;
import java.nio.file.Path;
import java.util.List;

/** {@code why}: how a file comes to be on a page. */
final class WhyCommand implements Command {
  @Override
  public void describe(Usage usage) {
    usage.about("Show the shortest chain of declarations from each entry to a file.");
    usage.operands("ENTRY", true, "A module's name, a file's path, or name=A,B for a group.");
    usage.option("--target", "NAME", "The module, file or package to explain. Required.");
    ResolverOptions.describe(usage);
    usage.example("jsan why -I js --target DOM.Ready Shop.Cart Shop.Search");
  }

  @Override
  public int run(Arguments args, Terminal terminal) {
    String target = args.text("--target");
    if (target == null) {
      throw args.misuse("why needs --target");
    }
    Path here = Path.of("");
    Resolver resolver = ResolverOptions.builder(args, terminal).build();
    Subject subject = Subject.of(resolver, Pages.each(resolver, args.operands(), here));
    List<Diagnostic> warnings = subject.warnings();
    terminal.print(Why.explain(subject, Pages.all(resolver, List.of(target), here)));
    return terminal.report(warnings);
  }
}
