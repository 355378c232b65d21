package dev.jsan4j.tester;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.testdata.Programs;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

/** Runs each table of test files in one browser. {@link Suite} describes their form. */
class TestFilesTest {
  @TempDir Path dir;

  @TestFactory
  Stream<DynamicTest> eachFrameworkReportsAlikeInBothModes() throws IOException {
    Files.createSymbolicLink(dir.resolve("node_modules"), Programs.testFrameworks());
    Suite suite = new Suite(dir).write(Suite.table("frameworks.txt")).with(Option.ROOTS, "js");
    Stream<DynamicTest> checks = suite.checks("unbundled", "bundled");
    assertThat(suite.logged).contains("t/mocha-tdd.js [bundled]: not ok 9 - printed");
    return checks;
  }

  @TestFactory
  Stream<DynamicTest> eachFaultAddsOneLineAndStaysText() throws Exception {
    Suite suite =
        new Suite(dir)
            .write(Suite.table("faults.txt"))
            .with(Option.TEST_MODE, "unbundled")
            .with(Option.JUNIT_DIRECTORY, "reports");
    suite.site.file("reports/TEST-jsan.stale.xml").file("reports/TEST-OfJava.xml");
    Stream<DynamicTest> checks = suite.checks("unbundled");
    Path forged = dir.resolve("reports/TEST-jsan.t.k-forges_t_js.unbundled.xml");
    Element xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(forged.toFile())
            .getDocumentElement();
    assertThat(xml.getAttribute("failures")).isEqualTo("1");
    assertThat(((Element) xml.getElementsByTagName("testcase").item(0)).getAttribute("name"))
        .isEqualTo("</failure><extra/> \\u0000\\u001B \\uD800\nok 99 - forged");
    assertThat(Files.readAllBytes(Path.of(forged.toString().replace(".xml", ".png"))))
        .startsWith(0x89, 'P', 'N', 'G');
    assertThat(dir.resolve("reports").toFile().list())
        .contains("TEST-OfJava.xml", "TEST-jsan.t.j-clean_t_js.unbundled.xml")
        .doesNotContain("TEST-jsan.stale.xml", "TEST-jsan.t.j-clean_t_js.unbundled.png");
    return checks;
  }

  @TestFactory
  Stream<DynamicTest> inputIsTrustedAndOtherOriginsAreBlocked() throws IOException {
    List<String> requests = new CopyOnWriteArrayList<>();
    HttpServer other = server("other", requests);
    HttpServer allowed = server("allowed", requests);
    try {
      String table =
          Suite.table("input.txt").replace("$OTHER", url(other)).replace("$ALLOWED", url(allowed));
      Stream<DynamicTest> checks =
          new Suite(dir)
              .write(table)
              .with(Option.TEST_MODE, "bundled")
              .with(Option.ALLOWED_ORIGINS, url(allowed))
              .checks("bundled");
      return Stream.concat(
          checks,
          Stream.of(
              DynamicTest.dynamicTest(
                  "only the allowed server is asked",
                  () -> assertThat(requests).containsExactly("allowed /page"))));
    } finally {
      other.stop(0);
      allowed.stop(0);
    }
  }

  private static HttpServer server(String name, List<String> requests) throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.add(name + " " + exchange.getRequestURI());
          exchange.getResponseHeaders().set("Access-Control-Allow-Origin", "*");
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write("hello".getBytes(UTF_8));
          exchange.close();
        });
    server.start();
    return server;
  }

  private static String url(HttpServer server) {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }
}
