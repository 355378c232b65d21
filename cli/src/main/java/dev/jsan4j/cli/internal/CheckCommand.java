package dev.jsan4j.cli.internal;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.check.Checker;
import dev.jsan4j.resolver.internal.check.Findings;
import dev.jsan4j.resolver.internal.check.Silence;
import java.nio.file.Path;

/** {@code check}: cycles with their verdicts, and what else is amiss in a tree. */
final class CheckCommand implements Command {
  @Override
  public void describe(Usage usage) {
    usage.about(
        "Find harmful cycles, undeclared dependencies, clashing functions and unused files.");
    usage.operands(
        "ENTRY",
        false,
        "A page: a module's name, a file's path, or name=A,B. Default: every file of the roots.");
    usage.choice(
        "--format",
        "text|json|sarif",
        "Text goes to standard error (default), the others to standard output.");
    usage.choice(
        "--fail-on",
        "error|warning|note",
        "The least finding that makes the exit status 1. Default: error.");
    usage.repeated(
        "--ignore",
        "PATH[:CODE]",
        "Silence the findings in a folder or file, or those with one code.");
    ResolverOptions.describe(usage);
    usage.example("jsan check -I js");
    usage.example("jsan check -I js --ignore vendor --fail-on warning Shop.Cart Shop.Search");
    usage.example("jsan check -I js --format sarif > jsan.sarif");
  }

  @Override
  public int run(Arguments args, Terminal terminal) {
    Findings.Style style = args.choice("--format", Findings.Style.TEXT);
    Diagnostic.Severity least = args.choice("--fail-on", Diagnostic.Severity.ERROR);
    Path here = Path.of("");
    Silence silence;
    try {
      silence = new Silence(args.texts("--ignore"), here);
    } catch (IllegalArgumentException e) {
      throw args.misuse("--ignore: " + e.getMessage());
    }
    Resolver resolver = ResolverOptions.builder(args, terminal).build();
    Findings findings = Checker.check(resolver, ResolverOptions.pages(resolver, args), silence);
    if (style != Findings.Style.TEXT) {
      terminal.print(findings.write(style, here));
    } else if (!findings.all().isEmpty() || terminal.isInteractive()) {
      terminal.note(findings.write(style, here).stripTrailing());
    }
    return findings.fail(least) ? Cli.BAD_INPUT : Cli.DONE;
  }
}
