package dev.jsan4j.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Browser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * An executable jar with Thymeleaf and WebJars, started as it is built and again in source mode.
 */
class SpringBootIT {
  @RegisterExtension static Browser browser = new Browser();

  private static final String JAR = "target/boot.jar";
  private static final Pattern SOURCE = Pattern.compile("<script [^>]*src=\"([^\"]+)\"");
  private static final List<Process> STARTED = new ArrayList<>();

  private static RealMaven maven;
  private static URI baked;
  private static URI source;

  @BeforeAll
  @Timeout(900)
  static void buildAndStart() throws Exception {
    maven = new RealMaven("boot", "boot");
    maven.run("package");
    Process first = start("baked");
    Process second = start("source", "--jsan.mode=source");
    baked = await(first, "baked");
    source = await(second, "source");
  }

  private static Process start(String folder, String... arguments) throws IOException {
    Path dir = Files.createDirectory(maven.site.path(folder));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin/java").toString());
    command.addAll(RealMaven.QUICK_JVM);
    command.addAll(List.of("-Djava.io.tmpdir=" + dir, "-jar", maven.site.path(JAR).toString()));
    command.addAll(
        List.of(
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--server.servlet.context-path=/shop"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(dir.toFile())
            .redirectErrorStream(true)
            .redirectOutput(dir.resolve("log").toFile());
    builder.environment().put("JSAN_LIB", maven.site.path("library").toString());
    Process process = builder.start();
    STARTED.add(process);
    return process;
  }

  private static URI await(Process process, String folder) throws InterruptedException {
    while (!maven.site.read(folder + "/log").contains("Started Shop")) {
      assertThat(process.isAlive()).as(() -> maven.site.read(folder + "/log")).isTrue();
      Thread.sleep(100);
    }
    return URI.create(
        "http://127.0.0.1:" + maven.site.read(folder + "/application.port") + "/shop/");
  }

  @AfterAll
  static void stop() throws InterruptedException {
    for (Process process : STARTED) {
      process.destroyForcibly().waitFor();
    }
  }

  private static HttpResponse<String> get(URI uri) throws Exception {
    HttpResponse<String> response =
        HttpClient.newHttpClient()
            .send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as("%s: %s", uri, response.body()).isEqualTo(200);
    return response;
  }

  private static List<String> scripts(String page) {
    return SOURCE.matcher(page).results().map(tag -> tag.group(1)).toList();
  }

  @Test
  void pageNamesTheJarsBundlesAndTheyAreServedForGood() throws Exception {
    String page = get(baked).body();
    try (FileSystem jar = maven.open(JAR)) {
      Baked packed = new Baked(jar.getPath("META-INF/jsan"));
      assertThat(packed.manifest().entries()).hasSize(2);
      for (String name : packed.manifest().files().keySet()) {
        assertThat(scripts(page)).contains("/shop/jsan/" + name);
        assertThat(page).contains(packed.manifest().files().get(name).integrity());
        HttpResponse<String> script = get(baked.resolve("jsan/" + name));
        assertThat(packed.dir().resolve(name)).hasContent(script.body());
        assertThat(script.headers().firstValue("Cache-Control").orElseThrow())
            .contains("immutable");
      }
    }
  }

  @Test
  void sourceModeServesEachFileOfTheJarInOrder() throws Exception {
    List<String> bodies = new ArrayList<>();
    for (String script : scripts(get(source).body())) {
      bodies.add(get(source.resolve(script)).body());
    }
    assertThat(bodies)
        .containsSubsequence(
            Stream.of("Money", "Cart", "Help")
                .map(name -> maven.site.read("src/main/resources/static/js/Shop/" + name + ".js"))
                .toList());
  }

  @Test
  void everyScriptRunsOnceInBothModes() {
    for (URI page : List.of(baked, source)) {
      assertThat(browser.open(page.toString()).json("out.sort()"))
          .as(page == baked ? "baked" : "source")
          .isEqualTo("[\"cart\",\"help\",\"installed\",\"money\",\"total\"]");
      assertThat(browser.consoleErrors()).isEmpty();
    }
  }
}
