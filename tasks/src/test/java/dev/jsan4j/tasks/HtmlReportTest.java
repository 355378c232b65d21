package dev.jsan4j.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.testdata.Browser;
import dev.jsan4j.testdata.Site;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The page in Chromium, opened as a file. */
class HtmlReportTest {
  @RegisterExtension static Browser browser = new Browser();

  private Site site;

  @BeforeAll
  static void widenWindow() {
    browser.resize(1400, 900);
  }

  @BeforeEach
  void write(@TempDir Path dir) {
    site =
        new Site(dir)
            .file("App.js", "JSAN.use('ui.Menu');", "JSAN.use('Gone');")
            .file("ui/Menu.js", "JSAN.use('ui.Item');", "var Menu = {};")
            .file("ui/Item.js", "JSAN.use('ui.Menu');", "Menu.item = 1;")
            .file("Other.js", "var other = 1;");
  }

  @AfterEach
  void pageThrewNothingAndLoadedNothing() {
    assertThat(browser.consoleErrors()).isEmpty();
    assertThat(
            browser.json(
                "[performance.getEntriesByType('resource').length, document.querySelectorAll('[src], [href]:not([rel=icon])').length]"))
        .isEqualTo("[0,0]");
  }

  private void open() {
    Path page = site.path("report.html");
    new GraphTask(Project.in(site.dir()).with(Option.ROOTS, "."))
        .run(GraphTask.Format.HTML)
        .writeTo(page);
    browser.open(page.toUri().toString());
  }

  private static WebElement find(String selector) {
    return browser.driver().findElement(By.cssSelector(selector));
  }

  private static void clickNode(String name) {
    browser.driver().findElement(By.xpath("//*[@role='button'][*[.='" + name + "']]")).click();
  }

  private static List<String> texts(String selector) {
    List<?> found =
        (List<?>)
            browser.evaluate(
                "[...document.querySelectorAll('" + selector + "')].map(e => e.textContent)");
    return found.stream().map(String::valueOf).toList();
  }

  private static double area(String name) {
    return Double.parseDouble(
        browser.json(
            "(e => e.offsetWidth * e.offsetHeight)(document.querySelector('.tile[title^=\""
                + name
                + "\"]'))"));
  }

  @Test
  void graphMarksCyclesWithTheirVerdictsAndMissingModules() {
    site.file("A.js", "JSAN.use('B');").file("B.js", "JSAN.use('A');");
    open();
    assertThat(texts(".node.harmful text")).containsExactly("ui/Item.js", "ui/Menu.js");
    assertThat(texts(".node.cycle:not(.harmful) text")).containsExactly("A.js", "B.js");
    assertThat(texts(".node.missing text")).containsExactly("Gone");
    assertThat(texts(".edge")).hasSize(6);
    assertThat(texts(".edge.harmful")).hasSize(2);
    assertThat(find("#panel").getText())
        .contains("2 cycles", "which is safe", "ui/Item.js:2", "cut ");
  }

  @Test
  void clickShowsAFilesUsersAndDependencies() {
    open();
    clickNode("ui/Menu.js");
    assertThat(texts("#panel h2")).containsExactly("ui/Menu.js");
    assertThat(texts("h3.needs + ul button")).containsExactly("ui/Item.js");
    assertThat(texts("h3.user + ul button")).containsExactly("App.js", "ui/Item.js");
    assertThat(texts(".node.dim text")).containsExactly("Gone", "Other.js");
    find("#focus").click();
    assertThat(texts(".node text")).containsExactly("App.js", "ui/Item.js", "ui/Menu.js");
    find("h3.user + ul button").click();
    assertThat(texts(".node.selected text")).containsExactly("App.js");
  }

  @Test
  void searchFindsAPathByItsModuleName() {
    open();
    find("#search").sendKeys("UI.me");
    assertThat(texts(".node.match text")).containsExactly("ui/Menu.js");
    find("#search").sendKeys(Keys.ENTER);
    assertThat(texts("#panel h2")).containsExactly("ui/Menu.js");
  }

  @Test
  void treemapOfABundleHasAreasByEitherMeasure() {
    StringBuilder noise = new StringBuilder();
    new Random(1).ints(2000, 'a', 'z' + 1).forEach(noise::appendCodePoint);
    site.file("Page.js", "JSAN.use('Plain'); JSAN.use('Noisy');")
        .file("Noisy.js", "var n = '" + noise + "';")
        .file("Plain.js", "// " + noise, "var p = '" + "a".repeat(6000) + "';");
    open();
    find("#show-sizes").click();
    browser.driver().findElement(By.xpath("//option[.='Page.js']")).click();
    assertThat(texts(".tile div")).contains("Plain.js", "6.0 kB", "Noisy.js", "2.0 kB");
    assertThat(texts(".tile[title^=Other]")).isEmpty();
    assertThat(area("Plain") / area("Noisy")).isCloseTo(3, within(0.1));
    find("#gzipped").click();
    assertThat(area("Plain") / area("Noisy")).isLessThan(0.1);
    find(".tile[title^=Noisy]").click();
    assertThat(texts("h3.user + ul button")).containsExactly("Page.js");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "no file can have such a name")
  void namesStayText() {
    List<String> names =
        List.of(
            "<img src=x onerror=hit=1>.js",
            "</script><script>hit=1</script>.js",
            "<!--<script>\"'&amp;$&.js",
            "__proto__/constructor.js");
    names.forEach(
        name -> site.file(name, "var size = '" + "x".repeat(100) + "';", "JSAN.use('App');"));
    open();
    assertThat(texts(".node title")).containsAll(names);
    clickNode("App.js");
    assertThat(texts("h3.user + ul button")).containsExactlyInAnyOrderElementsOf(names);
    assertThat(texts("option")).containsAll(names);
    find("#show-sizes").click();
    assertThat(texts(".tile div")).containsAll(names);
    find("h3.user + ul button").click();
    assertThat(browser.json("[typeof hit, document.images.length, document.scripts.length]"))
        .isEqualTo("[\"undefined\",0,3]");
  }

  @Test
  void hundredsOfFilesOpenWithinTheWindowAndNoneHidesAnother() {
    Random random = new Random(1);
    for (int i = 0; i < 350; i++) {
      site.file(
          "lib/M" + i + ".js",
          i < 100
              ? ""
              : "JSAN.use('lib.M"
                  + random.nextInt(i)
                  + "'); JSAN.use('lib.M"
                  + random.nextInt(40)
                  + "');");
    }
    open();
    assertThat(
            browser.json(
                """
        (boxes => [
          boxes.length,
          (view => boxes.every(box => view.left <= box.left && box.right <= view.right
                    && view.top <= box.top && box.bottom <= view.bottom))(graph.window),
          boxes.some((a, i) => boxes.slice(i + 1).some(b =>
            a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)),
        ])([...document.querySelectorAll('.node rect')].map(e => e.getBoundingClientRect()))
        """))
        .isEqualTo("[355,true,false]");
    find("#search").sendKeys("M200.js", Keys.ENTER);
    assertThat(find(".node.selected rect").getRect().getHeight()).isGreaterThanOrEqualTo(15);
  }

  @Test
  void packageIsOneNodeUntilItIsUnfolded() {
    site.file("main.mjs", "import '@ui/kit'; import '@ui/kit/b.mjs';")
        .file("node_modules/@ui/kit/package.json", "{\"main\": \"a.mjs\"}")
        .file("node_modules/@ui/kit/a.mjs", "import './b.mjs';")
        .file("node_modules/@ui/kit/b.mjs", "");
    open();
    assertThat(texts(".node.package text")).containsExactly("@ui/kit (2)");
    assertThat(texts(".edge")).hasSize(5);
    clickNode("@ui/kit");
    assertThat(texts("h3.user + ul button")).containsExactly("main.mjs");
    find("#unfold").click();
    assertThat(texts(".node title")).contains("node_modules/@ui/kit/b.mjs");
    assertThat(texts(".edge")).hasSize(7);
  }

  @Test
  void inferredEdgesShowOnRequest() {
    site.file("Reader.js", "other.toFixed();");
    open();
    assertThat(texts(".edge.inferred")).isEmpty();
    find("#inferred").click();
    assertThat(texts(".edge.inferred")).hasSize(1);
    clickNode("Reader.js");
    assertThat(texts("h3.needs + ul li")).containsExactly("Other.jsother, line 1");
  }

  @Test
  void arrowThatSkipsAColumnPassesBehindNoFile() {
    site.file("A.js", "JSAN.use('B'); JSAN.use('C'); JSAN.use('D');")
        .file("B.js", "JSAN.use('C');")
        .file("C.js", "JSAN.use('D');")
        .file("D.js", "");
    open();
    assertThat(
            browser.json(
                """
        (boxes => [...document.querySelectorAll('.edge')].filter(edge => d3.range(1, 50).some(i => {
          const { x, y } = edge.getPointAtLength(edge.getTotalLength() * i / 50)
            .matrixTransform(edge.getScreenCTM());
          return boxes.some(b => b.left + 1 < x && x < b.right - 1 && b.top < y && y < b.bottom);
        })).length)([...document.querySelectorAll('.node rect')].map(e => e.getBoundingClientRect()))
        """))
        .isEqualTo("0");
  }

  @Test
  void graphTooLargeToDrawShowsOneFilesNeighbours() {
    for (int i = 0; i < 1600; i++) {
      site.file("M" + i + ".js", "JSAN.use('M" + (i + 1) + "');");
    }
    open();
    find("#search").sendKeys("M777.js", Keys.ENTER);
    assertThat(texts(".node text")).containsExactlyInAnyOrder("M776.js", "M777.js", "M778.js");
  }
}
