package dev.jsan4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Engine;
import dev.jsan4j.testdata.Programs;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The zip that {@code mvn package} makes, unpacked outside the checkout and made read-only. */
@DisabledOnOs(OS.WINDOWS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ReleaseIT {
  private static final Path ZIP = Path.of(System.getProperty("release.zip", ""));

  @TempDir static Path dir;
  private static Path home;
  private static Site site;

  @BeforeAll
  static void unpack() {
    Path target = dir.resolve("my tools");
    tool("unzip", "-q", ZIP.toString(), "-d", target.toString());
    home = target.resolve(ZIP.getFileName().toString().replace(".zip", ""));
    tool("chmod", "-R", "a-w", home.toString());
    site =
        new Site(dir.resolve("site"))
            .file("js/Main.js", "JSAN.use('Dep'); out.push('main');")
            .file("js/Dep.js", "out.push('dep');");
  }

  private static void tool(String... command) {
    Run.process(dir, Map.of(), List.of(command)).await().quiet();
  }

  private static Run.Started start(Path program, Map<String, String> env, String... args) {
    Map<String, String> all = new HashMap<>(env);
    all.putIfAbsent("JAVA_HOME", System.getProperty("java.home"));
    all.put("XDG_CACHE_HOME", dir.resolve("cache").toString());
    List<String> command = new ArrayList<>();
    if (Files.isWritable(home)) {
      // Root writes anywhere, unless it gives up that right.
      command.add(Programs.require("jsan.requireSetpriv", "setpriv").toString());
      command.addAll(List.of("--bounding-set=-dac_override", "--inh-caps=-dac_override"));
    }
    command.add(program.toString());
    command.addAll(List.of(args));
    return Run.process(site.dir(), all, command);
  }

  @Test
  @Order(1)
  void twoFirstRunsAtOnceBakeAndLeaveOneArchiveThatLaterRunsUse() throws IOException {
    Path link =
        Files.createSymbolicLink(dir.resolve("jsan"), dir.relativize(home.resolve("bin/jsan")));
    Run.Started first = start(link, Map.of(), "bake", "-I", "js", "Main");
    Run.Started second = start(home.resolve("bin/jsan"), Map.of(), "bake", "-I", "js", "Main");
    for (Run run : List.of(first.await(), second.await())) {
      assertThat(Engine.out(run.quiet().out())).isEqualTo("[\"dep\",\"main\"]");
    }
    assertThat(home.resolve("lib").toFile().list())
        .containsExactlyInAnyOrder("jsan.jar", "jsan-tester.jar", "launch.sh");
    assertThat(dir.resolve("cache/jsan4j-classes").toFile().list()).hasSize(1);
    Run logged = start(link, Map.of("JSAN_OPTS", "-Xshare:on -Xlog:cds"), "--version").await();
    assertThat(logged.quiet().out()).contains("jsan4j-classes");
  }

  @Test
  void jarRunsAlone() throws IOException {
    Path jar = Files.copy(home.resolve("lib/jsan.jar"), dir.resolve("alone.jar"));
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Run run =
        start(
                java,
                Map.of(),
                "-jar",
                jar.toString(),
                "bake",
                "-I",
                "js",
                "--out-dir",
                "dist",
                "Main")
            .await();
    run.quiet();
    String script = site.read("dist/manifest.json").replaceAll("(?s).*?(Main-\\w+\\.js).*", "$1");
    assertThat(Engine.out(site.read("dist/" + script))).isEqualTo("[\"dep\",\"main\"]");
  }

  @Test
  void testRunsFromAJarOfItsOwn() throws IOException {
    assertThat(entries(home.resolve("lib/jsan.jar"))).noneMatch(name -> name.contains("selenium"));
    Programs.require("jsan.requireBrowser", "chromedriver");
    site.file("t/a.t.js", "StartTest(t => { t.plan(1); t.is(1 + 1, 2, 'adds'); });");
    Run run = start(home.resolve("bin/jsan"), Map.of(), "test", "--mode", "bundled").await();
    assertThat(run.quiet().out()).startsWith("ok   t/a.t.js [bundled]: 1 passed\n");
  }

  @Test
  void versionIsTheZips() {
    Run run = start(home.resolve("bin/jsan"), Map.of(), "--version").await().quiet();
    assertThat(run.out().strip().replace(' ', '-')).isEqualTo(home.getFileName().toString());
  }

  @ParameterizedTest
  @CsvSource({
    "resolver, resolver, Resolver",
    "bundler, bundler, Bundler",
    "web/core, web, WebApp",
    "web/servlet, servlet, Scripts"
  })
  void libraryHasSourcesAndJavadocOfItsPublicApi(String folder, String module, String type)
      throws IOException {
    String name = home.getFileName().toString().replace("jsan4j", "jsan-" + module);
    String jar = "../" + folder + "/target/" + name;
    String path = "dev/jsan4j/" + module + "/" + type;
    assertThat(entries(Path.of(jar + "-sources.jar"))).contains(path + ".java");
    assertThat(entries(Path.of(jar + "-javadoc.jar")))
        .contains(path + ".html")
        .noneMatch(entry -> entry.contains("internal"));
  }

  private static List<String> entries(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  @Test
  void ccbakerIsACommandOfItsOwn() {
    assertThat(start(home.resolve("bin/ccbaker"), Map.of(), "--help").await().out())
        .contains("jsan ccbaker");
  }

  @Test
  void accentsSurviveThePosixLocale() {
    site.file("js/Menu.js", "JSAN.use('caf\\u00e9');");
    // The shell writes the name, since this JVM's own locale may not allow it.
    String script =
        "name=$(printf 'caf\\303\\251'); : >js/$name.js; exec \"$0\" uris -I js $name Menu";
    Run run =
        start(
                Path.of("sh"),
                Map.of("LC_ALL", "POSIX"),
                "-c",
                script,
                home.resolve("bin/jsan").toString())
            .await();
    assertThat(run.lines()).containsExactly("caf%C3%A9.js", "Menu.js");
  }

  @Test
  void missingOrOldJavaIsNamed() throws IOException {
    Path jsan = home.resolve("bin/jsan");
    Run missing = start(jsan, Map.of("JAVA_HOME", dir.resolve("none").toString()), "-V").await();
    Site old =
        new Site(dir.resolve("old"))
            .file("bin/java", "#!/bin/sh", "echo 'openjdk version \"11.0.2\" 2019-01-15' >&2");
    Files.setPosixFilePermissions(
        old.path("bin/java"), PosixFilePermissions.fromString("rwx------"));
    for (Run run :
        List.of(missing, start(jsan, Map.of("JAVA_HOME", old.dir().toString()), "-V").await())) {
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).startsWith("jsan: error:").contains("Java 17");
    }
  }

  @Test
  void bashCompletesCommandsAndValues() {
    String script =
        ". \"$0\"; COMP_WORDS=(jsan \"$@\"); COMP_CWORD=$#; COMP_LINE=\"jsan $*\"; _complete_jsan 2>/dev/null; echo ${COMPREPLY[*]}";
    String file = home.resolve("completion/jsan.bash").toString();
    assertThat(start(Path.of("bash"), Map.of(), "-c", script, file, "mi").await().lines())
        .containsExactly("minify");
    assertThat(
            start(Path.of("bash"), Map.of(), "-c", script, file, "uris", "--order", "s")
                .await()
                .lines())
        .containsExactly("sorted");
  }

  @Test
  void everyLibraryInTheJarHasItsNotice() throws IOException {
    String notices = Files.readString(home.resolve("licenses/README.txt"));
    List<String> libraries =
        entries(home.resolve("lib/jsan.jar")).stream()
            .filter(
                name ->
                    name.matches(
                        "META-INF/(maven/(?!dev.jsan4j).*/pom.properties|resources/webjars/.*js)"))
            .map(name -> name.split("/", -1)[3])
            .toList();
    assertThat(libraries).isNotEmpty();
    for (String library : libraries) {
      assertThat(notices).contains(library);
      // That jar carries no licence file, as the README says.
      if (!library.equals("snakeyaml-engine")) {
        assertThat(home.resolve("licenses/" + library + "/META-INF")).isNotEmptyDirectory();
      }
    }
    assertThat(home.resolve("licenses/commons-io/META-INF/LICENSE.txt"))
        .content()
        .contains("Apache License");
  }

  @Test
  void windowsLauncherHasWindowsLineEndings() {
    assertThat(home.resolve("bin/jsan.cmd"))
        .content()
        .contains("lib\\jsan.jar")
        .doesNotContainPattern("[^\r]\n");
    assertThat(home.resolve("bin/ccbaker.cmd")).content().endsWith("ccbaker %*\r\n");
  }
}
