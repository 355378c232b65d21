package dev.jsan4j.bundler;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.testdata.Engine;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Bakes a published package straight from its jar. */
class WebJarTest {
  @TempDir Path dir;

  private static Path jarOf(String folder) throws IOException, URISyntaxException {
    URL manifest =
        requireNonNull(
            WebJarTest.class.getResource(
                "/META-INF/resources/webjars/" + folder + "/package.json"));
    return Path.of(((JarURLConnection) manifest.openConnection()).getJarFileURL().toURI());
  }

  @Test
  void commonJsPackageOfManyFilesRuns() throws IOException, URISyntaxException {
    Resolver resolver =
        new Baking(dir)
            .file(
                "main.js",
                "import { SourceMapConsumer, SourceMapGenerator } from 'source-map';",
                "import vlq from 'source-map/lib/base64-vlq';",
                "const map = new SourceMapGenerator(), generated = { line: 1, column: 4 };",
                "map.addMapping({ source: 'a.js', original: { line: 3, column: 0 }, generated });",
                "out.push(map.toJSON().mappings, vlq.encode(16));",
                "out.push(new SourceMapConsumer(map.toJSON()).originalPositionFor(generated).line);")
            .resolver()
            .packages(jarOf("source-map/0.6.1"))
            .build();
    Bundle bundle = Bundler.builder().build().bake(resolver.page().add("main"));
    assertThat(bundle.diagnostics()).isEmpty();
    assertThat(Engine.out(bundle.code())).isEqualTo("[\"IAEA\",\"gB\",3]");
  }
}
