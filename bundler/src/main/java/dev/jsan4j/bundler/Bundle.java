package dev.jsan4j.bundler;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.bundler.internal.assets.Asset;
import dev.jsan4j.bundler.internal.bake.Bake;
import dev.jsan4j.bundler.internal.chunk.Chunk;
import dev.jsan4j.bundler.internal.chunk.Inputs;
import dev.jsan4j.bundler.internal.chunk.RenderedChunk;
import dev.jsan4j.bundler.internal.write.SingleFile;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One page's files as one script, one stylesheet or both, with their assets. It is immutable. */
public final class Bundle {
  private final Chunk script;
  private final @Nullable Chunk styles;
  private final boolean onlyStyles;
  private final List<Asset> assets;
  private final Map<String, Chunk> standalone;
  private final Inputs inputs;
  private final List<Diagnostic> diagnostics;

  Bundle(Bake bake) {
    script = bake.whole();
    styles = bake.wholeStyles();
    onlyStyles = bake.hasOnlyStyles();
    assets = bake.assets.all();
    standalone = bake.standaloneChunks();
    inputs = bake.inputs;
    diagnostics = List.copyOf(bake.diagnostics);
  }

  /**
   * The script, or the stylesheet if the page has only those. If a source map was asked for, it is
   * inlined, with paths relative to the working directory.
   *
   * @throws dev.jsan4j.resolver.JsanException if the bundle needs several files, as a script with a
   *     stylesheet does; {@link #writeTo} writes them all
   */
  public String code() {
    if (styles != null && !onlyStyles) {
      throw needsFiles(styles.sources.get(0), "this stylesheet needs a file beside the script");
    }
    if (!standalone.isEmpty()) {
      List<SourceFile> sources = standalone.values().iterator().next().sources;
      throw needsFiles(
          sources.get(sources.size() - 1), "this file needs a bundle of its own beside the output");
    }
    if (!assets.isEmpty()) {
      throw needsFiles(assets.get(0).source(), "this file needs a copy beside the output");
    }
    return new String(RenderedChunk.inline(styles != null ? styles : script, inputs), UTF_8);
  }

  private static JsanException needsFiles(SourceFile file, String message) {
    return Diagnostics.failure(
        Code.UNWRITABLE,
        file.shown(),
        message,
        "write the bundle to a file or a folder, with -o or --out-dir");
  }

  /** The files in it, in order: the scripts, and then the stylesheets. */
  public List<Path> files() {
    return Stream.concat(
            script.sources.stream(), styles == null ? Stream.empty() : styles.sources.stream())
        .map(SourceFile::shown)
        .toList();
  }

  /** The warnings and notes. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /**
   * Writes the script atomically. A source map goes beside it, with {@code .map} added to the name.
   * So do the assets, the workers, and the stylesheet, with {@code .css} in place of the extension.
   * A page that has only stylesheets writes no script, unless the name has a script's extension.
   *
   * @throws dev.jsan4j.resolver.JsanException if it cannot be written or would overwrite a source;
   *     the old file then stays
   */
  public Report writeTo(Path file) {
    String name = DisplayText.nameOf(file);
    Map<Path, Chunk> chunks = new LinkedHashMap<>();
    if (styles != null && onlyStyles && !FileType.is(name, FileType.Kind.JAVASCRIPT)) {
      chunks.put(file, styles);
    } else if (FileType.CSS.matches(name)) {
      throw Diagnostics.failure(
          Code.UNWRITABLE,
          file,
          "the entries have scripts, which a stylesheet cannot hold",
          "name a .js file, and the stylesheet is written beside it");
    } else {
      chunks.put(file, script);
      if (styles != null) {
        chunks.put(
            file.resolveSibling(name.replaceFirst("\\.[^.]*$", "") + FileType.CSS.extension),
            styles);
      }
    }
    standalone.forEach((hashed, chunk) -> chunks.put(file.resolveSibling(hashed), chunk));
    long bytes = SingleFile.write(chunks, assets, inputs);
    List<Path> written = new ArrayList<>(chunks.keySet());
    assets.forEach(asset -> written.add(file.resolveSibling(asset.copy().name())));
    return new Report(files().size(), written, bytes, diagnostics);
  }
}
