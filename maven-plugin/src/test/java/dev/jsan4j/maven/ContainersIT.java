package dev.jsan4j.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Browser;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * One WAR in real containers, with and without its manifest. It has JSP tags, scripts in a library
 * and in WebJars, and old versions of commons-io and Jackson.
 */
@Timeout(900)
class ContainersIT {
  @RegisterExtension static Browser browser = new Browser();

  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final List<String> MODES = List.of("baked", "source");

  @Test
  void javaxRunsOnTomcat9AndJettysEe8() throws Exception {
    RealMaven maven = new RealMaven("containers", "javax");
    maven.rename("jsan-servlet", "jsan-servlet-javax");
    maven.rename("ee10", "ee8");
    maven.rename("<jetty.version>12.1.12", "<jetty.version>12.1.11");
    maven.rename("<jsp.version>12.1.12", "<jsp.version>12.1.8");
    buildAndCheck(maven, "9.0.124", "tomcat", "jetty");
  }

  @Test
  @EnabledIfSystemProperty(named = "it.platforms", matches = "true")
  void jakartaRunsOnTomcat10JettysEe10AndWildFly() throws Exception {
    buildAndCheck(new RealMaven("containers", "jakarta"), "10.1.62", "tomcat", "jetty", "wildfly");
  }

  @Test
  @EnabledIfSystemProperty(named = "it.platforms", matches = "true")
  void jakartaRunsOnTomcat11() throws Exception {
    buildAndCheck(new RealMaven("containers", "tomcat11"), "11.0.29", "tomcat");
  }

  private static void buildAndCheck(RealMaven maven, String tomcat, String... containers)
      throws Exception {
    String modules = "library,app," + String.join(",", containers);
    maven.run("package", "-Dtomcat.version=" + tomcat, "-pl", modules);
    for (String mode : MODES) {
      Files.copy(maven.site.path("app/target/app.war"), maven.site.path(mode + ".war"));
    }
    try (FileSystem war = maven.open("source.war")) {
      Files.delete(war.getPath("jsan/manifest.json"));
    }
    for (String container : containers) {
      Site home = new Site(maven.site.path(container));
      int port = freePort();
      Process server =
          new ProcessBuilder(container.equals("wildfly") ? wildFly(home, port) : embedded(port))
              .directory(home.dir().toFile())
              .redirectErrorStream(true)
              .redirectOutput(home.path("log").toFile())
              .start();
      try {
        for (String mode : MODES) {
          URI app = URI.create("http://127.0.0.1:" + port + "/" + mode + "/");
          while (!isDeployed(app)) {
            assertThat(server.isAlive()).as(() -> home.read("log")).isTrue();
            Thread.sleep(200);
          }
          check(app, container + " " + mode);
        }
      } finally {
        server.descendants().forEach(ProcessHandle::destroyForcibly);
        server.destroyForcibly().waitFor();
      }
    }
  }

  private static void check(URI app, String where) throws Exception {
    boolean baked = where.endsWith("baked");
    String base = get(app.resolve("base.jsp")).body().strip();
    assertThat(base).as(where).contains(baked ? "/jsan/Base-" : "/jsan/src/Base.js?v=");
    assertThat(get(app.resolve("forward.jsp")).body().strip()).as(where).isEqualTo(base);
    assertThat(get(app.resolve("throws.jsp")).body().strip()).as(where).isEqualTo(base);

    HttpResponse<String> index = get(app.resolve("index.jsp"));
    assertThat(index.statusCode()).as("%s: %s", where, index.body()).isEqualTo(200);
    assertThat(browser.open(app + "index.jsp").json("out"))
        .as(where)
        .isEqualTo("[\"base\",\"lib\",\"function\",\"function\",\"3.7.1\"]");
    assertThat(browser.consoleErrors()).as(where).isEmpty();

    HttpResponse<String> broken = get(app.resolve("broken.jsp"));
    assertThat(broken.statusCode()).as(where).isEqualTo(500);
    assertThat(broken.body().contains("no module named Nowhere")).as(where).isEqualTo(!baked);
  }

  private static List<String> embedded(int port) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin/java").toString());
    command.addAll(RealMaven.QUICK_JVM);
    command.addAll(List.of("-Djava.io.tmpdir=target", "-cp", "target/dependency/*", "Start.java"));
    command.add(String.valueOf(port));
    command.addAll(MODES);
    return command;
  }

  private static List<String> wildFly(Site home, int port) throws IOException {
    Path server = home.path("target/dependency/wildfly-39.0.1.Final");
    for (String mode : MODES) {
      Files.copy(
          home.path("../" + mode + ".war"),
          server.resolve("standalone/deployments/" + mode + ".war"));
    }
    return List.of(
        "sh",
        server.resolve("bin/standalone.sh").toString(),
        "-Djboss.http.port=" + port,
        "-Djboss.https.port=0",
        "-Djboss.management.http.port=0");
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  private static boolean isDeployed(URI app) throws Exception {
    try {
      int status = get(app.resolve("js/Base.js")).statusCode();
      return status != 404 && status != 503;
    } catch (ConnectException notListeningYet) {
      return false;
    }
  }

  private static HttpResponse<String> get(URI uri) throws IOException, InterruptedException {
    return CLIENT.send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString());
  }
}
