package dev.jsan4j.bundler.internal.chunk;

import dev.jsan4j.bundler.EcmaVersion;
import dev.jsan4j.bundler.JsanRuntime;
import dev.jsan4j.bundler.internal.edit.Snippets;
import dev.jsan4j.bundler.internal.lower.Helpers;
import dev.jsan4j.bundler.internal.lower.Lowering;
import dev.jsan4j.bundler.internal.minify.Minifier;
import dev.jsan4j.bundler.internal.print.Origin;
import dev.jsan4j.bundler.internal.print.Piece;
import dev.jsan4j.bundler.internal.print.Printer;
import dev.jsan4j.resolver.internal.base.Version;
import dev.jsan4j.resolver.internal.dialect.Dialect;
import dev.jsan4j.resolver.internal.dialect.Dialects;
import dev.jsan4j.syntax.internal.scope.Binder;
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
    EcmaVersion target,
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
        + (strict ? "t" : "-")
        + target;
  }

  /** These options without those that concern a page, for the bundle of a worker. */
  public BakeOptions standalone() {
    return new BakeOptions(
        minify,
        keepNames,
        sourceMap,
        strict,
        target,
        runtime == JsanRuntime.NONE ? runtime : JsanRuntime.AUTO,
        null,
        List.of(),
        List.of());
  }

  /** Whether some syntax is too new for the output. */
  public boolean hasTarget() {
    return target != EcmaVersion.ESNEXT;
  }

  /**
   * What other code has to do for a tree that has been transformed.
   *
   * @param reflected the global paths of functions in other files whose parameter names must be
   *     kept
   * @param helpers see {@link Piece#helpers}
   */
  public record Demands(List<String> reflected, List<String> helpers) {}

  /**
   * Lowers and minifies a tree whose names are bound, as far as either is wanted.
   *
   * @param alone whether its output file has no other code of the user's
   */
  public Demands transform(Program program, boolean alone) {
    List<String> reflected = new ArrayList<>(0);
    if (minify) {
      for (Dialect dialect : Dialects.ALL) {
        reflected.addAll(dialect.beforeMinifying(program));
      }
    }
    // Dialects look for the shapes that users write, so lowering has to wait for them.
    List<String> helpers = hasTarget() ? Lowering.apply(program, target, alone) : List.of();
    if (minify) {
      Minifier.minify(program, keepNames);
    }
    return new Demands(reflected, helpers);
  }

  public Piece print(Program program, List<Origin> origins) {
    return Printer.print(program, origins, style(), sourceMap);
  }

  /** Prints a script of our own, minified if that is wanted, without comments or mappings. */
  public Piece printSnippet(String text) {
    Program program = Snippets.parse(text);
    if (hasTarget()) {
      Lowering.apply(program, target, /* alone= */ true);
    }
    return printOwn(program);
  }

  /** Starts a finished chunk with the helpers that its pieces need, each once. */
  public void addHelpers(Chunk chunk) {
    List<String> names = new ArrayList<>(0);
    for (Piece piece : chunk.pieces) {
      names.addAll(piece.helpers());
    }
    if (!names.isEmpty()) {
      Program program = new Program();
      program.body = Helpers.script(names);
      Binder.bind(program);
      // The directive of strict output has to stay first.
      chunk.pieces.add(strict ? 1 : 0, printOwn(program));
    }
  }

  private Piece printOwn(Program program) {
    if (minify) {
      Minifier.minify(program, /* keepNames= */ false);
    }
    return Printer.print(program, List.of(), style(), /* sourceMap= */ false);
  }

  private Printer.Style style() {
    return minify ? Printer.Style.MINIFIED : Printer.Style.READABLE;
  }
}
