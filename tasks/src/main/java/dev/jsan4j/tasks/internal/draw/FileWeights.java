package dev.jsan4j.tasks.internal.draw;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.bundler.EcmaVersion;
import dev.jsan4j.bundler.JsanRuntime;
import dev.jsan4j.bundler.internal.chunk.BakeOptions;
import dev.jsan4j.bundler.internal.css.StyleCompiler;
import dev.jsan4j.bundler.internal.join.ScriptCompiler;
import dev.jsan4j.bundler.internal.join.ScriptForm;
import dev.jsan4j.resolver.internal.base.Gzip;
import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.tasks.internal.draw.DrawnGraph.Box;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What each file adds to a bundle, from the same compiler and caches that a bake uses. */
final class FileWeights {
  /**
   * Sizes in bytes.
   *
   * @param gzipped of the minified file alone, which is somewhat more than it takes in a bundle
   */
  record Weight(int minified, int gzipped) {}

  private static final BakeOptions DEFAULTS =
      new BakeOptions(
          true,
          false,
          false,
          false,
          EcmaVersion.ESNEXT,
          JsanRuntime.AUTO,
          null,
          List.of(),
          List.of());

  private FileWeights() {}

  /** A file that does not parse has no weight. */
  static Map<Box, Weight> of(DrawnGraph drawing) {
    Workspace workspace = drawing.workspace;
    ScriptCompiler joined = new ScriptCompiler(DEFAULTS, workspace);
    ScriptCompiler alone = ScriptCompiler.unbundled(DEFAULTS, workspace);
    Map<Box, Weight> weights = new ConcurrentHashMap<>();
    Workers workers = new Workers();
    for (Box box : drawing.boxes) {
      Vertex file = box.file;
      if (file == null || file.scanned.scan.broken) {
        continue;
      }
      workers.add(
          file.scanned.stamp().size(),
          () -> {
            byte[] code =
                switch (file.format) {
                  case SCRIPT ->
                      joined.compile(file.scanned, ScriptForm.JOINED, null).piece().code();
                  case STYLESHEET ->
                      new StyleCompiler(DEFAULTS, workspace)
                          .alone(file.file, file.scanned, null)
                          .code();
                  case ASSET -> workspace.loader.bytes(file.scanned);
                  case JSON, TEXT -> workspace.loader.text(file.scanned).toString().getBytes(UTF_8);
                  case MODULE, COMMONJS ->
                      alone.compile(file.scanned, ScriptForm.ALONE, null).piece().code();
                };
            weights.put(box, new Weight(code.length, code.length == 0 ? 0 : Gzip.of(code).length));
          });
    }
    workers.finish();
    workspace.cache.trim();
    return weights;
  }
}
