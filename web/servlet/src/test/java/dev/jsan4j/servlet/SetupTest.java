package dev.jsan4j.servlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Option.Topic;
import dev.jsan4j.resolver.Order;
import dev.jsan4j.servlet.internal.container.ServletHost;
import dev.jsan4j.testdata.Site;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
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
  void helperReadsEveryOptionThatAppliesToItAndTheManualListsIt() throws IOException {
    Set<String> asked = ConcurrentHashMap.newKeySet();
    SERVER.deploy(
        "/app",
        site.dir(),
        context ->
            context.addServletContainerInitializer(
                (classes, servletContext) ->
                    new ServletHost(servletContext)
                        .readFrom(
                            name -> {
                              asked.add(name);
                              return null;
                            }),
                null));
    Set<Topic> topics = Set.of(Topic.ENTRIES, Topic.RESOLVING, Topic.READING, Topic.SERVING);
    List<String> applying =
        Stream.of(Option.values())
            .filter(option -> topics.contains(option.topic()) || option == Option.GLOBAL_NAME)
            .map(option -> "jsan." + option.key())
            .toList();
    assertThat(asked).containsExactlyInAnyOrderElementsOf(applying);
    assertThat(Files.readString(Path.of("../../docs/servlet.md")))
        .contains(applying.stream().map(name -> "`" + name + "`").toList());
  }

  @Test
  void packedSettingsGiveSourceModeItsRootsAndGroups() throws IOException {
    site.file("WEB-INF/classes/more/Lib.js", Sites.script("Lib"))
        .file(
            "WEB-INF/classes/JSAN-INF/jsan.json",
            """
            { "roots": ["/js", "file:./unshipped", "classpath:more"], "entries": ["admin=Base,Lib"] }
            """);
    assertThat(SERVER.deploy(site.dir()).trace("admin")).isEqualTo("Base Lib");
    SERVER.undeploy();
    Path war = SERVER.base().resolve("packed.war");
    Sites.pack(site.dir(), war);
    assertThat(SERVER.deploy(war).trace("admin")).isEqualTo("Base Lib");
  }

  @Test
  void webRootAndWebJarServeAsRootsAsInitWritesThem() throws IOException {
    Sites.webJars(site)
        .file(
            "WEB-INF/classes/JSAN-INF/jsan.json",
            """
            { "roots": ["classpath:webjars/modern", "/"],
              "entries": { "WEB-INF/views/list": ["dist/Plain.js", "js/Alone.js"] } }
            """);
    assertThat(SERVER.deploy(site.dir()).trace("WEB-INF/views/list")).isEqualTo("Plain Alone");
    SERVER.undeploy();
    Path war = SERVER.base().resolve("whole.war");
    Sites.pack(site.dir(), war);
    assertThat(SERVER.deploy(war).trace("WEB-INF/views/list")).isEqualTo("Plain Alone");
  }

  @Test
  void editOfTheProjectFileShowsAtTheNextRender() {
    String file = "{ \"roots\": [\"js\"], \"path\": \"/s\", \"entries\": { \"site\": [%s] } }";
    site.file("jsan.json", file.replace("%s", "\"Alone.js\", \"Shop/*.js\""));
    App app = SERVER.deploy(site.dir(), "jsan.config=" + site.path("jsan.json"));
    assertThat(app.trace("site")).isEqualTo("Alone Base Admin Util Cart");
    assertThat(app.urls("site")).allMatch(url -> url.startsWith("/app/s/"));
    site.file("jsan.json", file.replace("%s", "Util"));
    assertThat(app.get(app.pagePath("site")).status()).isEqualTo(500);
    assertThat(SERVER.log).anyMatch(line -> line.contains("jsan.json:1:"));
    site.file("jsan.json", file.replace("%s", "\"Util\""));
    assertThat(app.trace("site")).isEqualTo("Base Util");
  }

  @Test
  void groupsAndGlobsRunInSourceModeAsTheyDoBaked() {
    App source =
        SERVER.deploy(site.dir(), "jsan.entries=Util, shop=Alone,\n Shop.*, one = Alone\nBase");
    assertThat(source.trace("shop")).isEqualTo("Alone Base Admin Util Cart");
    assertThat(source.trace("one")).isEqualTo("Alone");
    site.file("js/Shop/Pay.js", Sites.script("Pay"));
    String trace = source.trace("shop");
    assertThat(trace).isEqualTo("Alone Base Admin Util Cart Pay");
    SERVER.undeploy();
    Sites.bake(site, "shop=Alone,Shop.Admin,Shop.Cart,Shop.Pay");
    App baked =
        SERVER.deploy(
            site.dir(), "jsan.entries=shop=Alone,Shop.*\nlate=Top,Alone", "jsan.roots=/js,/more");
    assertThat(baked.names("shop")).containsExactly("shop.js");
    assertThat(baked.trace("shop", "late")).isEqualTo(trace + " Top");
  }

  @Test
  void globThatMatchesNothingFailsTheRender() {
    App app = SERVER.deploy(site.dir(), "jsan.entries=none=Nowhere.*");
    assertThat(app.get(app.pagePath("none")).status()).isEqualTo(500);
    assertThat(SERVER.log).last().asString().contains("no script matches Nowhere.*");
  }

  @Test
  void jarOnDiskServesAsAPackage() throws IOException {
    Sites.webJars(site).file("js/uses.js", "import { modern } from 'modern';");
    Sites.move(site, "WEB-INF/lib/modern-1.2.3.jar", "vendor/modern.jar");
    App app = SERVER.deploy(site.dir(), "jsan.packages=" + site.path("vendor/modern.jar"));
    String url = app.page("uses").replaceAll("(?s).*href=\"([^\"]*word\\.js[^\"]*)\".*", "$1");
    assertThat(app.get(url).text()).contains("'webjar'");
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
      jsan.mode=fast       | 'jsan.mode takes auto|source|baked, not fast'
      jsan.mode=baked      | baked mode needs a manifest.json, and there is none in /jsan or classpath:META-INF/jsan
      jsan.defer=yes       | 'jsan.defer takes false|true'
      jsan.encoding=ebcdix | there is no encoding named ebcdix
      jsan.aliases=a       | jsan.aliases takes NAME=OTHER
      jsan.globalName=a b  | takes a name such as jsMod
      jsan.prefix=cdn.test | takes a URL or a path from the top
      jsan.entries=a=A,a=B | takes each group's name once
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
