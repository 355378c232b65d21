package dev.jsan4j.bundler.internal.chunk;

import dev.jsan4j.bundler.JsanRuntime;
import dev.jsan4j.bundler.internal.edit.Snippets;
import dev.jsan4j.bundler.internal.minify.Minifier;
import dev.jsan4j.bundler.internal.print.Origin;
import dev.jsan4j.bundler.internal.print.Piece;
import dev.jsan4j.bundler.internal.print.Printer;
import dev.jsan4j.resolver.internal.base.Version;
import dev.jsan4j.resolver.internal.dialect.Dialect;
import dev.jsan4j.resolver.internal.dialect.Dialects;
import dev.jsan4j.syntax.internal.tree.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The settings collected by a {@link Bundler.Builder}. */
public record BakeOptions(
    boolean minify,
    boolean keepNames,
    boolean sourceMap,
    boolean strict,
    JsanRuntime runtime,
    @Nullable String globalName,
    List<Path> first,
    List<String> separate) {
  private static final String BUILD = Version.stampOf(BakeOptions.class);

  /** The options that change how one tree is printed, as part of a cache key. */
  public String key() {
    return BUILD
        + (minify ? "m" : "-")
        + (keepNames ? "k" : "-")
        + (sourceMap ? "s" : "-")
        + (strict ? "t" : "-");
  }

  /**
   * Minifies a tree whose names are bound, unless minifying is off.
   *
   * @return the global paths of functions in other files whose parameter names must be kept
   */
  public List<String> shrink(Program program) {
    List<String> reflected = new ArrayList<>(0);
    if (minify) {
      for (Dialect dialect : Dialects.ALL) {
        reflected.addAll(dialect.beforeMinifying(program));
      }
      Minifier.minify(program, keepNames);
    }
    return reflected;
  }

  public Piece print(Program program, List<Origin> origins) {
    return Printer.print(program, origins, style(), sourceMap);
  }

  /** Prints a script of our own, minified if that is wanted, without comments or mappings. */
  public Piece printSnippet(String text) {
    Program program = Snippets.parse(text);
    if (minify) {
      Minifier.minify(program, /* keepNames= */ false);
    }
    return Printer.print(program, List.of(), style(), /* sourceMap= */ false);
  }

  private Printer.Style style() {
    return minify ? Printer.Style.MINIFIED : Printer.Style.READABLE;
  }
}
