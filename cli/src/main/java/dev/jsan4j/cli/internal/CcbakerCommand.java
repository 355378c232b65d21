package dev.jsan4j.cli.internal;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.Bundle;
import dev.jsan4j.bundler.Report;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.tasks.CcBakerTask;
import dev.jsan4j.tasks.Wording;
import java.nio.file.Path;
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
    usage.option(Option.COMPILERS);
    usage.options(Option.Topic.READING, Option.Topic.CACHING);
    usage.example("jsan ccbaker lib/hello/baker.js > packed.js");
    usage.example("jsan ccbaker -m -i vendor/joose.js -w packed.js lib/root.coffee");
  }

  @Override
  public int run(Arguments args, Terminal terminal) {
    if (args.has("-c") && args.has("-C")) {
      throw args.misuse("give -c or -C, not both");
    }
    Project project =
        args.project()
            .with(Option.MINIFY, String.valueOf(!args.has("-m") || args.has("-o")))
            .with(Option.KEEP_NAMES, String.valueOf(!args.has("-o")))
            .with(Option.STRICT, String.valueOf(args.has("-s")))
            .with(Option.RUNTIME, args.has("-l") ? "none" : "auto")
            .with(Option.FIRST, args.texts("-i"), "-i");
    Path output = args.path("-w");
    CcBakerTask task =
        new CcBakerTask(project, args.operands().stream().map(args::toPath).toList());
    Consumer<String> verbose =
        line -> {
          if (args.has("-v")) {
            terminal.note(Wording.printable(line));
          }
        };
    verbose.accept("root " + task.root());
    return BakeCommand.repeat(
        task,
        output != null,
        terminal,
        () -> {
          Bundle bundle = args.has("-c") ? null : task.bundle();
          if (!args.has("-C")) {
            Report compiled = task.compile();
            compiled.scripts().forEach(file -> verbose.accept("compiled " + file));
            if (bundle == null) {
              return compiled;
            }
          }
          requireNonNull(bundle).files().forEach(file -> verbose.accept("packed " + file));
          return BakeCommand.write(bundle, output, terminal);
        });
  }
}
