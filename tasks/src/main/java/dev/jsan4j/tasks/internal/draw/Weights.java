package dev.jsan4j.tasks.internal.draw;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.bundler.JsanRuntime;
import dev.jsan4j.bundler.internal.Options;
import dev.jsan4j.bundler.internal.join.ScriptCompiler;
import dev.jsan4j.bundler.internal.join.Variant;
import dev.jsan4j.resolver.internal.Gzip;
import dev.jsan4j.resolver.internal.Workers;
import dev.jsan4j.resolver.internal.Workspace;
import dev.jsan4j.resolver.internal.graph.Vertex;
import dev.jsan4j.tasks.internal.draw.Picture.Box;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What each file adds to a bundle, from the same compiler and caches that a bake uses. */
final class Weights {
  /**
   * Sizes in bytes.
   *
   * @param gzipped of the minified file alone, which is somewhat more than it takes in a bundle
   */
  record Weight(int minified, int gzipped) {}

  private static final Options DEFAULTS =
      new Options(true, false, false, false, JsanRuntime.AUTO, null, List.of(), List.of());

  private Weights() {}

  /** A file that does not parse has no weight. */
  static Map<Box, Weight> of(Picture picture) {
    Workspace workspace = picture.graph.workspace;
    ScriptCompiler joined = new ScriptCompiler(DEFAULTS, workspace);
    ScriptCompiler alone = ScriptCompiler.unbundled(DEFAULTS, workspace);
    Map<Box, Weight> weights = new ConcurrentHashMap<>();
    Workers workers = new Workers();
    for (Box box : picture.boxes) {
      Vertex file = box.file;
      if (file == null || file.unit.scan.broken) {
        continue;
      }
      workers.add(
          file.unit.stamp().size(),
          () -> {
            byte[] code =
                switch (file.format) {
                  case SCRIPT -> joined.compile(file.unit, Variant.JOINED, null).piece().code();
                  case JSON -> workspace.loader.text(file.unit).toString().getBytes(UTF_8);
                  case MODULE, COMMONJS ->
                      alone.compile(file.unit, Variant.ALONE, null).piece().code();
                };
            weights.put(box, new Weight(code.length, code.length == 0 ? 0 : Gzip.of(code).length));
          });
    }
    workers.finish();
    workspace.cache.trim();
    return weights;
  }
}
