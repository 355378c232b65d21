package dev.jsan4j.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.bundler.Bundler;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RollingDeployTest {
  @RegisterExtension static final Server SERVER = new Server();
  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void newNodeServesTheScriptsOfAnOldNodesPage(boolean maps) throws IOException {
    Site old = Sites.classic(dir.resolve("old"));
    Sites.bake(old, Bundler.builder().sourceMap(maps), "Base");
    Path oldWar = Sites.pack(old.dir(), dir.resolve("old.war"));
    App oldNode = SERVER.deploy(oldWar);
    String url = oldNode.urls("Base").get(0);
    String script = oldNode.get(url).text();
    SERVER.undeploy();

    Site next = new Site(dir.resolve("new")).file("js/Base.js", Sites.script("edited"));
    Sites.bake(next, Bundler.builder().previous(oldWar), "Base");
    App newNode = SERVER.deploy(Sites.pack(next.dir(), dir.resolve("new.war")));
    assertThat(newNode.trace("Base")).isEqualTo("edited");
    assertThat(newNode.get(url).text()).isEqualTo(script);
    assertThat(newNode.get(url).header("Cache-Control")).contains("immutable");
    App.Reply map = newNode.get(url + ".map");
    assertThat(map.status()).isEqualTo(maps ? 200 : 404);
    assertThat(map.header("Cache-Control")).doesNotContain("immutable");
  }

  @Test
  void fileWhoseHashDoesNotFitIsNeverImmutableAndIsServedOnlyIfItIsAScript() {
    Site site =
        Sites.bake(Sites.classic(dir), "Base")
            .file("jsan/Old-0123abcd.js", "var cut")
            .file("jsan/secrets-20260101.json", "{}")
            .file("jsan/plain.js", "");
    App app = SERVER.deploy(site.dir());
    assertThat(app.get("/app/jsan/Old-0123abcd.js").header("Cache-Control")).isEqualTo("no-cache");
    assertThat(app.get("/app/jsan/secrets-20260101.json").status()).isEqualTo(404);
    assertThat(app.get("/app/jsan/plain.js").status()).isEqualTo(404);
  }
}
