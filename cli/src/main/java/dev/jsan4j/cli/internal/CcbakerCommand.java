package dev.jsan4j.cli.internal;

import dev.jsan4j.bundler.Bundle;
import dev.jsan4j.bundler.Bundler;
import dev.jsan4j.bundler.JsanRuntime;
import dev.jsan4j.bundler.Report;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.internal.cache.Stamp;
import dev.jsan4j.resolver.internal.report.Place;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** {@code ccbaker}: cc.loader's baker, with its flags. */
final class CcbakerCommand implements Command {
  @Override
  public void describe(Usage usage) {
    usage.about(
        "Bake cc.loader modules, with the flags of ccbaker.",
        "The first file's module name and path give the root.");
    usage.operands("FILE", true, "A file that defines the module of its path.");
    usage.flag("-c", "Only compile CoffeeScript, to a .js beside each file.");
    usage.flag("-C", "Do not write those .js files.");
    usage.repeated("-i", "FILE", "Put this raw file before the modules.");
    usage.flag("-l", "Leave the cc runtime out.");
    usage.flag("-m", "Do not minify.");
    usage.flag("-o", "Obfuscate: shorten the names of local functions and classes too.");
    usage.flag("-s", "Run all output in strict mode.");
    usage.option("-w", "PATH", "Write here, and bake again after each change, until stopped.");
    usage.flag("-v", "Name the root and each file on standard error.");
    ResolverOptions.describeCompiler(usage);
    ResolverOptions.describeReading(usage);
    usage.example("jsan ccbaker lib/hello/baker.js > packed.js");
    usage.example("jsan ccbaker -m -i vendor/joose.js -w packed.js lib/root.coffee");
  }

  @Override
  public int run(Arguments args, Terminal terminal) {
    if (args.has("-c") && args.has("-C")) {
      throw args.misuse("give -c or -C, not both");
    }
    Bundler.Builder options =
        Bundler.builder()
            .minify(!args.has("-m") || args.has("-o"))
            .keepNames(!args.has("-o"))
            .strict(args.has("-s"))
            .runtime(args.has("-l") ? JsanRuntime.NONE : JsanRuntime.AUTO);
    List<Path> raw = args.texts("-i").stream().map(args::toPath).toList();
    raw.forEach(options::first);
    Bundler bundler = options.build();
    Path output = args.path("-w");
    CcProject project =
        new CcProject(
            () -> ResolverOptions.builder(args, terminal),
            args.operands().stream().map(args::toPath).toList(),
            raw);
    Consumer<String> verbose =
        line -> {
          if (args.has("-v")) {
            terminal.note(Place.printable(line));
          }
        };
    verbose.accept("root " + project.root);
    return BakeCommand.repeat(
        project.resolver,
        output != null,
        terminal,
        () -> {
          Page page = project.page();
          Bundle bundle = args.has("-c") ? null : bundler.bake(page);
          List<Path> files = bundle == null ? page.files() : bundle.files();
          List<Path> written = args.has("-C") ? List.of() : project.writeCompiled();
          written.forEach(file -> verbose.accept("compiled " + file));
          if (bundle == null) {
            return new Report(
                files.size(),
                written,
                written.stream().mapToLong(file -> Stamp.of(file).size()).sum(),
                page.diagnostics());
          }
          files.forEach(file -> verbose.accept("packed " + file));
          return BakeCommand.write(bundle, output, terminal);
        });
  }
}
