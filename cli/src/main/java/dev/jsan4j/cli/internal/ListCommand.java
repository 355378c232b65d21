package dev.jsan4j.cli.internal;

import dev.jsan4j.bundler.internal.Pages;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.Internals;
import dev.jsan4j.resolver.internal.source.Listing;
import java.nio.file.Path;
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
    usage.operands("ENTRY", true, "A module's name, such as DOM.Ready, or a file's path.");
    if (!name.equals("files")) {
      usage.option(
          "--prefix", "URI", "Where the roots are served. Default: none, for relative URIs.");
    }
    if (name.equals("tags")) {
      usage.option("--global-name", "NAME", "Expose each module entry's exports as NAME[entry].");
      usage.option("--stand-ins", "DIR", "Write generated scripts here, not into data: URLs.");
      usage.flag("--with-runtime", "Start with the runtimes that the files call, such as JSAN.");
    }
    ResolverOptions.describe(usage);
    usage.example(
        "jsan "
            + name
            + " -I js "
            + (name.equals("files") ? "" : "--prefix /js ")
            + "Shop.Cart DOM.Ready");
  }

  @Override
  public int run(Arguments args, Terminal terminal) {
    Resolver resolver = ResolverOptions.builder(args, terminal).build();
    Page page = Pages.merged(resolver, args.operands(), Path.of(""));
    String prefix = Objects.requireNonNullElse(args.text("--prefix"), "");
    List<?> lines =
        switch (name) {
          case "uris" -> page.uris(prefix);
          case "files" -> files(page, args);
          default -> page.tags(prefix, args.text("--global-name"), args.path("--stand-ins"));
        };
    if (name.equals("tags") && args.has("--with-runtime")) {
      page.runtimeTags().forEach(tag -> terminal.print(tag + "\n"));
    }
    for (Object line : lines) {
      terminal.print(line + "\n");
    }
    if (name.equals("tags") && args.has("--with-runtime")) {
      page.exportTags().forEach(tag -> terminal.print(tag + "\n"));
    }
    return terminal.report(page.diagnostics());
  }

  private static List<String> files(Page page, Arguments args) {
    List<Path> files = page.files();
    if (args.has("--no-cache")
        && files.stream().anyMatch(Internals.workspace(page).roots::isUnpacked)) {
      throw args.misuse("the files of an archive last only in the cache, so leave out --no-cache");
    }
    return files.stream().map(Listing::textOf).toList();
  }
}
