package dev.jsan4j.bundler.internal.print;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.bundler.internal.minify.Code;
import dev.jsan4j.testdata.Browser;
import dev.jsan4j.testdata.FileServer;
import dev.jsan4j.testdata.Site;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class BrowserTest {
  @RegisterExtension static Browser browser = new Browser();

  @TempDir Path dir;

  /** Opens a page that holds the code inline, in an encoding that only ASCII survives. */
  private void open(String code) {
    new Site(dir)
        .file(
            "index.html",
            "<!doctype html><meta charset=windows-1252><link rel=icon href=data:,><ul id=list><li>one<li class=b>two</ul><script>"
                + code
                + "</script>");
    try (FileServer server = FileServer.serve(dir)) {
      browser.open(server.url("index.html"));
    }
  }

  @Test
  void minifiedJqueryWorks() {
    String source = Code.resource("/META-INF/resources/webjars/jquery/3.7.1/jquery.js");
    String minified = Code.minify(source);
    assertThat(minified).startsWith("/*!").hasSizeLessThan(source.length() / 3);
    open(minified);
    assertThat(
            browser.json(
                """
        (async () => {
          const seen = [];
          $("#list").on("click", "li:odd", function () { seen.push($(this).text()); });
          $("<li>", {text: "three", "class": "c"}).appendTo("#list").data("n", 3).css("width", 40);
          $("li").trigger("click");
          await $(".b").fadeOut(20).promise();
          return [seen, $("li:visible").length, $("li:contains(three)").data("n"), $(".c").width(), $.param({a: [1, 2]}), await $.when(2).then(n => n * 21)];
        })()"""))
        .isEqualTo("[[\"two\"],2,3,40,\"a%5B%5D=1&a%5B%5D=2\",42]");
    assertThat(browser.consoleErrors()).isEmpty();
  }

  @Test
  void outputIsSafeWithinScriptElement() {
    open(
        Code.minify(
            "/*! <!-- <script> */ var out = ['<!--<script>', '</script>'.length, /é/.test('\\xe9'), 'ñ'.charCodeAt(0)];"));
    assertThat(browser.json("out")).isEqualTo("[\"<!--<script>\",9,true,241]");
  }

  @Test
  void longChainsParseInV8() {
    String branches =
        IntStream.range(0, 20_000)
            .mapToObj(i -> "if (a == " + i + ") return " + i + "; n++;")
            .collect(Collectors.joining());
    open(Code.minify("var n = 0; function f(a) {" + branches + " return -1; }"));
    assertThat(browser.json("[f(19999), n]")).isEqualTo("[19999,19999]");
  }
}
