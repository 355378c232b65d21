package dev.jsan4j.cli.internal;

import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.tasks.ListTask;
import java.util.List;
import java.util.Objects;

/** {@code uris}, {@code files} and {@code tags}: a page's files in order, one a line. */
final class ListCommand implements Command {
  private final String name;

  ListCommand(String name) {
    this.name = name;
  }

  @Override
  public void describe(Usage usage) {
    usage.about(
        "Print the "
            + (name.equals("uris") ? "URI" : name.equals("files") ? "path" : "script tag")
            + " of each file that the entries need, dependencies first.");
    if (!name.equals("files")) {
      usage.option(
          "--prefix", "URI", "Where the roots are served. Default: none, for relative URIs.");
    }
    if (name.equals("tags")) {
      usage.option(Option.GLOBAL_NAME);
      usage.option("--stand-ins", "DIR", "Write generated scripts here, not into data: URLs.");
      usage.flag("--with-runtime", "Start with the runtimes that the files call, such as JSAN.");
    }
    usage.entries(true);
    usage.example(
        "jsan "
            + name
            + " -I js "
            + (name.equals("files") ? "" : "--prefix /js ")
            + "Shop.Cart DOM.Ready");
  }

  @Override
  public int run(Arguments args, Terminal terminal) {
    Project project = args.project();
    ListTask task = new ListTask(project);
    if (name.equals("files")) {
      return terminal.report(args.orMisuse(task::files), null);
    }
    Page page = task.page();
    String prefix = Objects.requireNonNullElse(args.text("--prefix"), "");
    List<String> lines =
        name.equals("uris")
            ? page.uris(prefix)
            : page.tags(prefix, project.value(Option.GLOBAL_NAME), args.path("--stand-ins"));
    if (name.equals("tags") && args.has("--with-runtime")) {
      page.runtimeTags().forEach(tag -> terminal.print(tag + "\n"));
    }
    for (String line : lines) {
      terminal.print(line + "\n");
    }
    if (name.equals("tags") && args.has("--with-runtime")) {
      page.exportTags().forEach(tag -> terminal.print(tag + "\n"));
    }
    return terminal.report(page.diagnostics());
  }
}
