package dev.jsan4j.cli.internal;

import dev.jsan4j.bundler.internal.Pages;
import dev.jsan4j.resolver.CyclePolicy;
import dev.jsan4j.resolver.Order;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.report.Code;
import dev.jsan4j.resolver.internal.scan.CommandWords;
import dev.jsan4j.resolver.internal.source.Roots;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The options that say how files are found and read. */
final class ResolverOptions {
  private static final List<String> NO_SUCH_ENTRY =
      List.of(Code.MISSING_MODULE.id(), Code.OUTSIDE_ROOTS.id());

  private ResolverOptions() {}

  /** Adds them all. */
  static void describe(Usage usage) {
    usage.repeated(
        "-I --root",
        "DIR",
        "Look names up in this folder; the first root that has a module wins. Default: .");
    usage.choice(
        "--order",
        "declared|sorted",
        "Take a script's dependencies as declared (default), or by name.");
    usage.choice("--cycles", "warn|error|ignore", "What a cycle leads to. Default: warn.");
    usage.repeated(
        "--alias", "NAME=OTHER", "Read another package or path where this package is imported.");
    usage.repeated("--external", "NAME=GLOBAL", "Read a global where this package is imported.");
    usage.repeated("--packages", "JAR", "Also find packages in this WebJar or mvnpm jar.");
    usage.option(
        "--install-base", "DIR", "Make DIR/lib the last root. Default: JSAN_LIB or JSANLIB.");
    describeCompiler(usage);
    describeReading(usage);
  }

  static void describeCompiler(Usage usage) {
    usage.repeated(
        "--compiler", "EXT=COMMAND", "Compile files with this extension by running the command.");
  }

  /** Adds those that matter when no dependency is followed. */
  static void describeReading(Usage usage) {
    usage.option(
        "--encoding", "NAME", "The encoding of files without a byte-order mark. Default: UTF-8.");
    usage.flag("--no-cache", "Neither read nor write the disk cache.");
    usage.option(
        "--cache-dir",
        "DIR",
        "Keep the disk cache here. Default: jsan4j in the user's cache folder.");
  }

  static Resolver.Builder builder(Arguments args, Terminal terminal) {
    Resolver.Builder builder =
        Resolver.builder()
            .order(args.choice("--order", Order.DECLARED))
            .cycles(args.choice("--cycles", CyclePolicy.WARN));
    for (String root : args.texts("--root")) {
      builder.root(args.toPath(root));
    }
    for (String jar : args.texts("--packages")) {
      builder.packages(args.toPath(jar));
    }
    for (Map.Entry<String, String> alias : args.pairs("--alias").entrySet()) {
      builder.alias(alias.getKey(), alias.getValue());
    }
    for (Map.Entry<String, String> external : args.pairs("--external").entrySet()) {
      builder.external(external.getKey(), external.getValue());
    }
    for (Map.Entry<String, String> compiler : args.pairs("--compiler").entrySet()) {
      builder.compiler(compiler.getKey(), words(compiler.getValue(), args));
    }
    String library =
        args.has("--install-base")
            ? args.text("--install-base")
            : Roots.libraryIn(terminal::env).orElse(null);
    if (library != null) {
      builder.installBase(args.toPath(library));
    }
    String encoding = args.text("--encoding");
    try {
      if (encoding != null) {
        builder.encoding(Charset.forName(encoding));
      }
    } catch (IllegalArgumentException e) {
      throw args.misuse("there is no encoding named " + encoding);
    }
    Path cache =
        args.has("--no-cache")
            ? null
            : args.has("--cache-dir") ? args.path("--cache-dir") : userCache(terminal);
    return cache == null ? builder : builder.cacheDir(cache);
  }

  /** A page for each operand of a report, where other tools take the folder to report on. */
  static List<Page> pages(Resolver resolver, Arguments args) {
    for (String entry : args.operands()) {
      if (new File(entry).isDirectory()
          && resolver.page().add(entry).diagnostics().stream()
              .anyMatch(d -> d.file() == null && NO_SUCH_ENTRY.contains(d.code()))) {
        throw args.misuse(entry + " is a folder; to take all its files, give it as -I " + entry);
      }
    }
    return Pages.each(resolver, args.operands(), Path.of(""));
  }

  private static List<String> words(String command, Arguments args) {
    List<String> words = CommandWords.of(command);
    if (words.isEmpty()) {
      throw args.misuse(
          "the command of --compiler "
              + (command.isBlank() ? "is empty" : "lacks a closing quote"));
    }
    return words;
  }

  private static @Nullable Path userCache(Terminal terminal) {
    String system = System.getProperty("os.name", "");
    String home =
        Objects.requireNonNullElse(terminal.env("HOME"), System.getProperty("user.home", ""));
    String base = terminal.env(system.startsWith("Windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    try {
      Path folder =
          base != null
              ? Path.of(base)
              : Path.of(home, system.startsWith("Mac") ? "Library/Caches" : ".cache");
      return folder.isAbsolute() ? folder.resolve("jsan4j") : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }
}
