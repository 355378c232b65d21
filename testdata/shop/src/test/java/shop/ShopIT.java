package shop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Browser;
import dev.jsan4j.testdata.Site;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** The shop as Maven built it, in Chromium. */
class ShopIT {
  private static final String RECEIPT_LOADED =
      "performance.getEntriesByType('resource').some(file => file.name.includes('receipt'))";

  @RegisterExtension static Browser browser = new Browser();

  @Test
  void packedWarSellsTeaWithBakedScripts() throws Exception {
    try (ShopServer server = new ShopServer(ShopServer.WAR, 0)) {
      buyTea(server);
      assertThat(
              browser.json(
                  "[...new Set([...document.querySelectorAll('script, link')].map(s => s.integrity.slice(0, 7)))]"))
          .isEqualTo("[\"sha384-\"]");

      // The policy is in force, so the empty console above means something.
      browser.evaluate(
          "document.body.append(Object.assign(document.createElement('script'), { src: document.scripts[0].src, onerror() { self.refused = true; } }))");
      assertThat(browser.waitFor("self.refused").consoleErrors())
          .anyMatch(error -> error.contains("Content Security Policy"));
    }
  }

  @Test
  void sourcesSellTeaAndAnEditShowsOnTheNextRequest(@TempDir Path dir) throws Exception {
    PathUtils.copyDirectory(ShopServer.SOURCES, dir);
    try (ShopServer server = new ShopServer(dir, 0)) {
      buyTea(server);
      assertThat(browser.json("[...document.scripts].map(s => s.src)"))
          .contains("/jsan/src/Shop/Money.js?v=", "/jsan/src/pages/checkout.js?v=");

      Site site = new Site(dir);
      site.file("js/Shop/Money.js", site.read("js/Shop/Money.js").replace("€", "£"))
          .file(
              "js/modules/order.js",
              site.read("js/modules/order.js").replace("= cents", "= 2 * cents"));
      browser.open(server.url() + "checkout.jsp");
      assertThat(find("#total").getText()).isEqualTo("£6.00");
      assertThat(browser.consoleErrors()).isEmpty();
    }
  }

  @Test
  void warGainsAtMostTwoAndAHalfMegabytesOfJars() throws Exception {
    try (FileSystem war = FileSystems.newFileSystem(ShopServer.WAR);
        Stream<Path> jars = Files.list(war.getPath("WEB-INF/lib"))) {
      List<String> names = new ArrayList<>();
      long bytes = 0;
      for (Path jar : jars.toList()) {
        names.add(jar.getFileName().toString().replaceFirst("-\\d.*", ""));
        bytes += Files.size(jar);
      }
      assertThat(names)
          .containsExactlyInAnyOrder(
              "jsan-servlet",
              "jsan-web",
              "jsan-resolver",
              "jsan-syntax",
              "jspecify",
              "jackson-core");
      assertThat(bytes).isLessThanOrEqualTo(2_500_000);
    }
  }

  private static void buyTea(ShopServer server) {
    browser.open(server.url());
    assertThat(find("#cart").getText()).isEqualTo("Your cart is empty");
    browser.waitFor(
        "performance.getEntriesByType('resource').some(file => file.name.includes('leaf') && file.responseStatus == 200)");
    find("[data-name=Assam]").click();
    find("#search").sendKeys("sen");
    assertThat(find("[data-name=Assam]").isDisplayed()).isFalse();
    find("[data-name=Sencha]").click();
    assertThat(find("#cart").getText()).isEqualTo("2 for €10.55");

    find("#checkout").click();
    browser.waitFor("document.getElementById('total').textContent == '€13.55'");
    assertThat(find("#delivery").getCssValue("border-top-width")).isEqualTo("2px");
    assertThat(browser.evaluate("document.body.querySelector('link[rel=stylesheet]')")).isNull();
    find("[value='950']").click();
    assertThat(find("#total").getText()).isEqualTo("€20.05");
    assertThat(browser.evaluate(RECEIPT_LOADED)).isEqualTo(false);
    find("#pay").click();
    browser.waitFor("document.getElementById('receipt').textContent").waitFor(RECEIPT_LOADED);
    assertThat(find("#receipt").getText())
        .isEqualTo("Assam: €4.50\nSencha: €6.05\nPostage: €9.50\nPaid: €20.05");
    assertThat(find("#receipt").getCssValue("border-top-style")).isEqualTo("dashed");
    browser.waitFor("document.getElementById('points').textContent == 'You earn 20 points.'");
    assertThat(browser.consoleErrors()).isEmpty();
  }

  private static WebElement find(String selector) {
    return browser.driver().findElement(By.cssSelector(selector));
  }
}
