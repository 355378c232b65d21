package dev.jsan4j.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Browser;
import java.io.File;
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
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

/** An application with Thymeleaf and WebJars, started in each of the ways that Boot offers. */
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
    Process first = start("baked", "-jar", "../" + JAR);
    Process second = start("source", "-jar", "../" + JAR, "--jsan.mode=source");
    baked = await(first, "baked");
    source = await(second, "source");
  }

  private static Process start(String folder, String... arguments) throws IOException {
    Path dir = Files.createDirectories(maven.site.path(folder));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin/java").toString());
    command.addAll(RealMaven.QUICK_JVM);
    command.add("-Djava.io.tmpdir=" + dir);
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
    return urlIn(folder);
  }

  private static URI urlIn(String folder) {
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
  @Timeout(900)
  void unpackedJarServesItsBundles() throws Exception {
    try (FileSystem jar = maven.open(JAR);
        Stream<Path> entries = Files.walk(jar.getPath("/"))) {
      for (Path entry : entries.toList()) {
        Files.copy(entry, maven.site.path("target/unpacked" + entry));
      }
    }
    String classPath = "BOOT-INF/classes" + File.pathSeparator + "BOOT-INF/lib/*";
    URI page = await(start("target/unpacked", "-cp", classPath, "shop.Shop"), "target/unpacked");
    assertThat(get(page).body()).contains("/jsan/Shop.Cart-").isEqualTo(get(baked).body());
  }

  @Test
  @Timeout(900)
  void editShowsUnderSpringBootRunAfterAPackage() throws Exception {
    // The goal fails when the application is killed.
    FutureTask<String> run = new FutureTask<>(() -> maven.fail("spring-boot:run"));
    new Thread(run).start();
    while (maven.site.path("application.port").toFile().length() == 0) {
      assertThat(run.isDone() ? run.get() : "").isEmpty();
      Thread.sleep(100);
    }
    String cart = "src/main/resources/static/js/Shop/Cart.js";
    String original = maven.site.read(cart);
    try {
      browser.open(urlIn(".").toString());
      assertThat(browser.json("out")).contains("cart").doesNotContain("edited");
      maven.site.file(cart, original, "out.push('edited');");
      assertThat(browser.open(urlIn(".").toString()).json("out")).contains("cart", "edited");
    } finally {
      Files.writeString(maven.site.path(cart), original);
      ProcessHandle.of(Long.parseLong(maven.site.read("application.pid")))
          .ifPresent(ProcessHandle::destroyForcibly);
      run.get();
    }
  }

  @Test
  void stylesheetOfAFragmentIsLinkedInTheHead() throws Exception {
    for (URI page : List.of(baked, source)) {
      assertThat(get(page).body()).containsSubsequence("Shop/help.css", "</head>");
    }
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
