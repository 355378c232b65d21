package dev.jsan4j.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Site;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class ServingTest {
  @RegisterExtension static final Server SERVER = new Server();
  private static final String LONG = "trace.push('é');\n".repeat(100);
  private static final String PATH = "/app/jsan/src/Long.js";
  private Site site;
  private Site outside;

  @BeforeEach
  void writeSite(@TempDir Path dir) {
    site = Sites.classic(dir.resolve("site")).bytes("js/Long.js", LONG.getBytes(UTF_8));
    outside = new Site(dir.resolve("outside")).file("secret.js", "secret");
  }

  @Test
  void scriptHasItsTypeAndHeadHasTheSameHeaders() {
    App app = SERVER.deploy(site.dir());
    App.Reply get = app.get(PATH);
    assertThat(get.text()).isEqualTo(LONG);
    assertThat(get.header("Content-Type")).isEqualTo("text/javascript;charset=UTF-8");
    assertThat(get.header("X-Content-Type-Options")).isEqualTo("nosniff");
    assertThat(get.header("Access-Control-Allow-Origin")).isEmpty();
    App.Reply head = app.send("HEAD", PATH);
    assertThat(head.text()).isEmpty();
    for (String name : List.of("Content-Type", "Content-Length", "ETag", "Vary", "Cache-Control")) {
      assertThat(head.header(name)).as(name).isNotEmpty().isEqualTo(get.header(name));
    }
  }

  @Test
  void matchingTagGives304UntilTheFileChanges() {
    App app = SERVER.deploy(site.dir());
    String etag = app.get(PATH).header("ETag");
    for (String held : List.of(etag, "W/" + etag, "\"a,b\", " + etag, "*")) {
      App.Reply reply = app.get(PATH, "If-None-Match", held);
      assertThat(reply.status()).as(held).isEqualTo(304);
      assertThat(List.of(reply.header("ETag"), reply.header("Vary"), reply.header("Cache-Control")))
          .containsExactly(etag, "Accept-Encoding", "no-cache");
    }
    assertThat(app.get(PATH, "If-Match", etag).status()).isEqualTo(200);
    assertThat(app.get(PATH, "If-Match", "W/" + etag, "If-None-Match", etag).status())
        .isEqualTo(412);
    site.file("js/Long.js", "changed");
    assertThat(app.get(PATH, "If-None-Match", etag).text()).isEqualTo("changed\n");
  }

  @Test
  void gzipGoesToClientsThatWantItUnderItsOwnTag() throws IOException {
    App app = SERVER.deploy(site.dir());
    for (String accepted :
        List.of("gzip", "br, GZIP ; q=0.5", "*", "x-gzip", "identity;q=0.1, gzip;q=0.2")) {
      App.Reply reply = app.get(PATH, "Accept-Encoding", accepted);
      assertThat(reply.header("Content-Encoding")).as(accepted).isEqualTo("gzip");
      assertThat(unzipped(reply)).isEqualTo(LONG);
      assertThat(reply.header("ETag")).isNotEqualTo(app.get(PATH).header("ETag"));
    }
    for (String accepted :
        List.of(
            "",
            "br",
            "gzip;q=0",
            "*, gzip;q=0.000",
            "gzip;q=0.5, identity",
            "gzip;q=x",
            "notgzip")) {
      App.Reply reply = app.get(PATH, "Accept-Encoding", accepted);
      assertThat(reply.text()).as(accepted).isEqualTo(LONG);
      assertThat(reply.header("Vary")).isEqualTo("Accept-Encoding");
    }
  }

  @Test
  void bakedGzipIsSentOnlyIfItHoldsTheScript() throws IOException {
    App app = SERVER.deploy(Sites.bake(site, "Long", "Util").dir());
    String good = app.urls("Long").get(0);
    Path gzipped = site.path(good.replace("/app/", "") + ".gz");
    assertThat(app.get(good, "Accept-Encoding", "gzip").response().body())
        .isEqualTo(Files.readAllBytes(gzipped));
    String other = app.urls("Util").get(0);
    site.bytes(other.replace("/app/", "") + ".gz", Files.readAllBytes(gzipped));
    assertThat(unzipped(app.get(other, "Accept-Encoding", "gzip")))
        .isEqualTo(app.get(other).text());
  }

  @Test
  void onlyACurrentHashIsImmutable() {
    App app = SERVER.deploy(Sites.bake(site, "Alone").dir());
    List<String> urls = app.urls("Alone", "Util");
    assertThat(urls)
        .hasSize(4)
        .allSatisfy(
            url ->
                assertThat(app.get(url).header("Cache-Control"))
                    .isEqualTo("max-age=31536000, immutable"));
    site.file("js/Util.js", "edited").file(urls.get(0).replace("/app/", ""), "edited");
    for (String url :
        List.of(
            urls.get(0),
            urls.get(0) + ".map",
            urls.get(3),
            PATH,
            PATH + "?v=",
            "/app/jsan/runtime/jsan.js?v=0")) {
      assertThat(app.get(url).header("Cache-Control")).as(url).isEqualTo("no-cache");
    }
    assertThat(SERVER.log).last().asString().contains("Alone-", "has changed since it was baked");
  }

  @Test
  void otherMethodsAreRefused() {
    App app = SERVER.deploy(site.dir());
    for (String method : List.of("POST", "PUT", "DELETE", "OPTIONS")) {
      App.Reply reply = app.send(method, PATH);
      assertThat(reply.status()).isEqualTo(method.equals("OPTIONS") ? 204 : 405);
      assertThat(reply.header("Allow")).isEqualTo("GET, HEAD, OPTIONS");
    }
  }

  @Test
  void mapsAreServedOnlyBesideTheirScripts() {
    site.file("js/Base.js.map", "{}")
        .file("js/Util.map", "{}")
        .file("js/keys.map", "{}")
        .file("js/gone.js.map", "{}");
    App app = SERVER.deploy(site.dir());
    assertThat(app.get("/app/jsan/src/Base.js.map").header("Content-Type"))
        .isEqualTo("application/json");
    assertThat(app.get("/app/jsan/src/Util.map").status()).isEqualTo(200);
    assertNotFound(app, "src/keys.map", "src/gone.js.map", "src/Alone.js.map", "src/.map");
  }

  @Test
  void allElseIsNotFound() {
    site.file("js/notes.txt", "x")
        .file("js/data.json", "1")
        .file("js/.hidden/a.js", "")
        .file("js/.rc.js", "")
        .file("js/Folder.js/a.txt", "")
        .file("js/node_modules/p/index.js", "")
        .file("top.js", "")
        .file("WEB-INF/a.js", "");
    App app = SERVER.deploy(Sites.bake(site, "Alone").file("jsan/stray.js", "").dir());
    assertNotFound(
        app,
        "",
        "manifest.json",
        "stray.js",
        app.urls("Alone").get(0).replaceAll(".*/", "") + ".gz",
        "Base.js",
        "src",
        "src/",
        "src/Shop",
        "src/Shop/",
        "src/Base",
        "src/base.js",
        "src/Shop.Cart.js",
        "src/Base.js/",
        "src/Base.js/x.js",
        "src/notes.txt",
        "src/data.json",
        "src/.hidden/a.js",
        "src/.rc.js",
        "src/Folder.js",
        "src/node_modules/p/index.js",
        "src/top.js",
        "runtime/",
        "runtime/none.js",
        "runtime/Runtimes.class",
        "src/../top.js",
        "src/Shop/../Base.js",
        "src/Shop/%2e%2E/Base.js",
        "src/Shop/..;x/Base.js",
        "src/Shop%2f..%2fBase.js",
        "src/Shop%5c..%5cBase.js",
        "src/%252e%252e/top.js",
        "src/../../WEB-INF/a.js");
    assertThat(app.get("/app/jsan").status()).isEqualTo(404);
    assertThat(app.get("/app/jsan/src/None.js").header("Cache-Control")).isEqualTo("no-store");
  }

  @Test
  void linksAreFollowedOnlyWithinTheRoots() throws IOException {
    Files.createSymbolicLink(site.path("js/In.js"), site.path("js/Alone.js"));
    Files.createSymbolicLink(site.path("js/loop"), site.path("js"));
    Files.createSymbolicLink(site.path("js/Out.js"), outside.path("secret.js"));
    Files.createSymbolicLink(site.path("js/Base.js.map"), outside.path("secret.js"));
    Files.createSymbolicLink(site.path("js/out"), outside.dir());
    App app = SERVER.deploy(Sites.bake(site, "Util").dir());
    assertThat(app.trace("In", "loop.loop.Base")).isEqualTo("Alone Base");
    assertThat(app.get(app.pagePath("Out")).status()).isEqualTo(500);
    assertThat(SERVER.log)
        .last()
        .asString()
        .contains("Out.js", "a link leads from it out of the roots");
    String baked = app.urls("Util").get(0).replaceAll(".*/", "");
    Files.delete(site.path("jsan/" + baked));
    Files.createSymbolicLink(site.path("jsan/" + baked), outside.path("secret.js"));
    assertNotFound(app, "src/Out.js", "src/out/secret.js", "src/Base.js.map", baked);
  }

  @Test
  void webInfIsServedOnlyWhereItIsARoot() throws IOException {
    site.file("WEB-INF/js/Named.js", Sites.script("Named"))
        .file("WEB-INF/Other.js", "")
        .file("META-INF/Other.js", "");
    Files.createSymbolicLink(site.path("Link.js"), site.path("WEB-INF/Other.js"));
    App app = SERVER.deploy(site.dir(), "jsan.roots=/, /WEB-INF/js");
    assertThat(app.trace("Named", "js.Alone")).isEqualTo("Named Alone");
    assertThat(app.get(app.pagePath("WEB-INF/Other.js")).status()).isEqualTo(500);
    assertNotFound(
        app,
        "src/WEB-INF/Other.js",
        "src/web-inf/Other.js",
        "src/META-INF/Other.js",
        "src/WEB-INF/js/Named.js",
        "src/Link.js");
  }

  private static void assertNotFound(App app, String... paths) {
    for (String path : paths) {
      assertThat(app.get("/app/jsan/" + path).status()).as(path).isEqualTo(404);
    }
  }

  private static String unzipped(App.Reply reply) throws IOException {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(reply.response().body()))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
