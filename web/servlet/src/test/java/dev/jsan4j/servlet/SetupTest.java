package dev.jsan4j.servlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.resolver.Order;
import dev.jsan4j.testdata.Site;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetupTest {
  @RegisterExtension static final Server SERVER = new Server();
  private Site site;

  /** What an application would declare in its web.xml. */
  public static final class Listener implements ServletContextListener {
    @Override
    public void contextInitialized(ServletContextEvent event) {
      new JsanSetup()
          .mode(Mode.SOURCE)
          .root("/more")
          .root("/js")
          .path("/assets/js/")
          .defer(true)
          .resolver(builder -> builder.order(Order.SORTED))
          .install(event.getServletContext());
    }
  }

  @BeforeEach
  void writeSite(@TempDir Path dir) {
    site = Sites.classic(dir).file("more/Top.js", Sites.script("Top", "Util", "Alone"));
  }

  @Test
  void contextParametersSetItUp() {
    App app =
        SERVER.deploy(
            site.dir(),
            "jsan.roots=\n  file:" + site.path("more") + "\n  js\n",
            "jsan.path=assets",
            "jsan.order=SORTED");
    assertThat(app.urls("Top")).allMatch(url -> url.startsWith("/app/assets/"));
    assertThat(app.trace("Top")).isEqualTo("Alone Base Util Top");
  }

  @Test
  void codeWinsOverContextParameters() {
    App app =
        SERVER.deploy(
            "/app",
            site.dir(),
            context -> {
              context.addParameter("jsan.mode", "baked");
              context.addApplicationListener(Listener.class.getName());
            });
    assertThat(app.page("Top").lines())
        .allMatch(tag -> tag.contains("\"/app/assets/js/") && tag.contains(" defer"));
    assertThat(app.trace("Top")).isEqualTo("Alone Base Util Top");
    assertThatThrownBy(() -> new JsanSetup().install(app.context().getServletContext()))
        .hasMessageContaining("running already");
  }

  @Test
  void codeInstallsItWhereTheContainerDoesNot() {
    App app =
        SERVER.deploy(
            "/app",
            site.dir(),
            context -> {
              context.setContainerSciFilter("jsan4j");
              context.addServletContainerInitializer(
                  (classes, servletContext) -> new JsanSetup().install(servletContext), null);
            });
    assertThat(app.trace("Util")).isEqualTo("Base Util");
  }

  @Test
  void proxyPathNeedsNoCrossorigin() {
    assertThat(SERVER.deploy(site.dir(), "jsan.prefix=/front/js").page("Alone"))
        .contains("\"/front/js/src/Alone.js?v=")
        .doesNotContain("crossorigin");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      jsan.mode=fast       | jsan.mode is "fast", and must be one of auto, source, baked
      jsan.mode=baked      | baked mode needs a manifest.json, and there is none in /jsan or classpath:META-INF/jsan
      jsan.defer=yes       | must be one of true, false
      jsan.encoding=ebcdix | must be an encoding that Java knows
      jsan.aliases=a       | must be a list of name=value
      jsan.globalName=a b  | must be a name such as jsMod
      jsan.prefix=cdn.test | must be a URL or a path from the top
      jsan.roots=/js,/none | there is no folder of sources at /none
      jsan.baked=/broken   | manifest.json:1:2: error: this is not JSON
      """)
  void wrongSettingStopsTheStartWithItsCause(String parameter, String message) {
    site.file("broken/manifest.json", "{]");
    assertThat(SERVER.deploy(site.dir(), parameter).context().getState().isAvailable()).isFalse();
    assertThat(SERVER.log).singleElement().asString().startsWith("SEVERE").contains(message);
  }

  @Test
  void applicationWithoutScriptsStartsAndSaysWhereItLooked(@TempDir Path empty) {
    App app = SERVER.deploy(empty);
    assertThat(app.get(app.pagePath("Alone")).status()).isEqualTo(500);
    assertThat(SERVER.log).last().asString().contains("/js or classpath:js or classpath:static/js");
    new Site(empty).file("js/Alone.js", Sites.script("Alone"));
    assertThat(app.trace("Alone")).isEqualTo("Alone");
  }
}
