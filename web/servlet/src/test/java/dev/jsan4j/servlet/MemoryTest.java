package dev.jsan4j.servlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.testdata.Site;
import jakarta.servlet.ServletRequest;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class MemoryTest {
  @RegisterExtension static final Server SERVER = new Server();

  @TempDir Path dir;

  /** The scripts of a new request, without the cost of HTTP. */
  private static Scripts scripts(App app) {
    Map<Object, Object> attributes = new HashMap<>();
    return Scripts.of(
        (ServletRequest)
            Proxy.newProxyInstance(
                MemoryTest.class.getClassLoader(),
                new Class<?>[] {ServletRequest.class},
                (proxy, method, args) ->
                    switch (method.getName()) {
                      case "getAttribute" -> attributes.get(args[0]);
                      case "setAttribute" -> attributes.put(args[0], args[1]);
                      default -> app.context().getServletContext();
                    }));
  }

  private static long megabytesInUse() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20;
  }

  @Test
  void endlessSpellingsOfANameAreNotAllKept() {
    App app = SERVER.deploy(Sites.classic(dir).dir());
    String expected = scripts(app).add("Alone").render();
    long before = megabytesInUse();
    // Together these names take 100 MB.
    for (int page = 0; page < 400; page++) {
      Scripts scripts = scripts(app);
      for (int name = 0; name < 500; name++) {
        scripts.add("x".repeat(490) + page + "-" + name + "/../Alone");
      }
      assertThat(scripts.render()).isEqualTo(expected);
    }
    assertThat(megabytesInUse() - before).isLessThan(50);
    assertThatThrownBy(() -> scripts(app).add("x".repeat(513)))
        .isInstanceOf(JsanException.class)
        .hasMessageContaining("limit of 512 characters");
  }

  @Test
  void endlessUrlsOfAFileShareOneCopy() throws IOException {
    Site site = new Site(dir).file("js/Big.js", "// " + "x".repeat(200_000));
    Files.createSymbolicLink(site.path("js/a"), site.path("js"));
    Files.createSymbolicLink(site.path("js/b"), site.path("js"));
    App app = SERVER.deploy(dir);
    app.get("/app/jsan/src/Big.js");
    long before = megabytesInUse();
    // A copy for each would take 25 MB.
    for (int i = 0; i < 128; i++) {
      String folders = Integer.toBinaryString(i).replace("0", "a/").replace("1", "b/");
      assertThat(app.send("HEAD", "/app/jsan/src/" + folders + "Big.js?v=" + i).status())
          .isEqualTo(200);
    }
    assertThat(megabytesInUse() - before).isLessThan(10);
  }
}
