package dev.jsan4j.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.testdata.Engine;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ParametersTest {
  private TestProject project;

  @BeforeEach
  void write(@TempDir Path dir) {
    project =
        new TestProject(dir.resolve("a shop"), "war")
            .script("Main.js", "JSAN.use('Z'); JSAN.use('A'); out.push('main');")
            .script("A.js", "out.push('a');")
            .script("Z.js", "out.push('z');");
  }

  private String out(String entry, Consumer<BakeMojo> settings) throws Exception {
    project.bake(entry, settings);
    return project.baked().out(entry);
  }

  @Test
  void orderIsDeclaredOrSorted() throws Exception {
    assertThat(out("Main", mojo -> {})).isEqualTo("['z','a','main']");
    assertThat(out("Main", mojo -> mojo.order = " SORTED ")).isEqualTo("['a','z','main']");
  }

  @Test
  void cycleIsReportedIgnoredOrAnError() throws Exception {
    project.script("A.js", "JSAN.use('Main');").bake("Main");
    assertThat(project.logged()).contains("a cycle of 2 files");
    project.bake("Main", mojo -> mojo.cycles = "ignore");
    assertThat(project.logged()).doesNotContain("cycle");
    assertThatThrownBy(() -> project.bake("Main", mojo -> mojo.cycles = "error"))
        .hasMessageContaining("cycle");
  }

  @Test
  void localNamesGoUnlessTheyAreKept() throws Exception {
    project.script("A.js", "(function () { function total() {} out.push(total.name); })();");
    assertThat(out("A", mojo -> {})).doesNotContain("total");
    assertThat(out("A", mojo -> mojo.keepNames = true)).isEqualTo("['total']");
    assertThat(out("A", mojo -> mojo.minify = false)).isEqualTo("['total']");
  }

  @Test
  void strictAndRuntimeReachTheBundle() throws Exception {
    project.script("A.js", "out.push(typeof JSAN, typeof (function () { return this; })());");
    assertThat(out("A", mojo -> mojo.runtime = "mock")).isEqualTo("['function','object']");
    assertThat(
            out(
                "A",
                mojo -> {
                  mojo.runtime = "none";
                  mojo.strict = true;
                }))
        .isEqualTo("['undefined','undefined']");
  }

  @Test
  void separateScriptHasAFileOfItsOwn() throws Exception {
    project.bake("Main", mojo -> mojo.separate = List.of("A"));
    assertThat(project.baked().manifest().files().values())
        .anySatisfy(file -> assertThat(file.sources()).containsExactly("A.js"));
  }

  @Test
  void globsGroupsAndPathsAreEntriesAndEmptyElementsAreNot() throws Exception {
    project.site.file("extra/tour.js", "JSAN.use('A'); out.push('tour');");
    project.bake("", mojo -> mojo.entries = Arrays.asList(null, " letters = ? ", "extra/*.js", ""));
    assertThat(project.baked().out("letters")).isEqualTo("['a','z']");
    assertThat(project.baked().out("tour")).isEqualTo("['a','tour']");
  }

  @Test
  void outputFileIsOneBundleAndItsMapGoesWithTheOption() throws Exception {
    Baked folder = new Baked(project.site.path("target/shop"));
    for (boolean mapped : new boolean[] {true, false}) {
      project.bake(
          "all=*",
          mojo -> {
            mojo.outputFile = folder.dir().resolve("all.js").toFile();
            mojo.sourceMap = mapped;
          });
      assertThat(folder.files())
          .isEqualTo(mapped ? List.of("all.js", "all.js.map") : List.of("all.js"));
    }
    assertThat(Engine.out(project.site.read("target/shop/all.js")))
        .isEqualTo("[\"a\",\"z\",\"main\"]");
  }

  @Test
  void packagesComeBeforeDependencies() throws Exception {
    String index = "META-INF/resources/webjars/tax/1.0.0/index.js";
    project.dependOn(project.jar("dependency.jar", index, "export default 'dependency';"));
    project.jar("lib/own.jar", index, "export default 'own';");
    project.script("page.js", "import tax from 'tax'; out.push(tax);");
    assertThat(out("page", mojo -> mojo.packages = List.of("lib/own.jar"))).isEqualTo("['own']");
  }

  @Test
  void firstFileMayLieInAJarUntilTheProjectHasItsOwn() throws Exception {
    project.dependOn(
        project.jar("shim.jar", "META-INF/resources/webjars/shim/2.1/shim.js", "out.push('jar');"));
    Consumer<BakeMojo> first = mojo -> mojo.first = List.of("classpath:webjars/shim/shim.js");
    assertThat(out("A", first)).isEqualTo("['jar','a']");
    project.site.file("src/main/resources/webjars/shim/shim.js", "out.push('own');");
    assertThat(out("A", first)).isEqualTo("['own','a']");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the compiler is a shell script")
  void compilerIsFoundFromTheProjectAndQuotesKeepAWordTogether() throws Exception {
    project.site.file("tools/push", "#!/bin/sh", "echo \"out.push('$1', '$(cat \"$2\")');\"");
    assertThat(project.site.path("tools/push").toFile().setExecutable(true)).isTrue();
    project.script("Note.txt", "text");
    assertThat(out("Note", mojo -> mojo.compilers = List.of("txt=tools/push\n   'two words'")))
        .isEqualTo("['two words','text']");
  }

  @Test
  void distributionAsARootGivesTheSameBytesInAnyFolder(@TempDir Path elsewhere) throws Exception {
    TestProject copy = new TestProject(elsewhere, "war");
    for (TestProject each : List.of(project, copy)) {
      TestProject.writeTaxDistribution(each.site.path("Tax.tar.gz"));
      each.bake(
          "Tax",
          mojo -> {
            mojo.roots = List.of("Tax.tar.gz");
            mojo.sourceMap = true;
          });
    }
    assertThat(copy.baked().out("Tax")).isEqualTo("['tax']");
    assertThat(copy.baked().manifest()).isEqualTo(project.baked().manifest());
  }

  @Test
  @Timeout(60)
  void watchSurvivesAnErrorAndSeesANewMatch() throws Exception {
    project.script("Shop/Cart.js", "JSAN.use('Money');");
    FutureTask<Void> watching =
        new FutureTask<>(
            () -> {
              project.bake("Shop.*", mojo -> mojo.watch = true);
              return null;
            });
    Thread thread = new Thread(watching);
    thread.start();
    try {
      awaitLog("no module named Money");
      project.script("Money.js", "out.push('money');");
      awaitLog("Baked 2 files");
      project.script("Shop/Basket.js", "");
      awaitLog("Baked 3 files");
    } finally {
      thread.interrupt();
    }
    watching.get();
    assertThat(project.baked().out("Shop.Cart")).isEqualTo("['money']");
  }

  private void awaitLog(String text) throws InterruptedException {
    while (!project.logged().contains(text)) {
      Thread.sleep(20);
    }
  }

  private static Arguments wrong(Consumer<BakeMojo> settings, String message) {
    return Arguments.of(message, settings);
  }

  static Stream<Arguments> wrongValues() {
    return Stream.of(
        wrong(mojo -> mojo.entries = List.of(), "there are no entries"),
        wrong(mojo -> mojo.entries = List.of("Admin.*"), "no script matches Admin.*"),
        wrong(mojo -> mojo.order = "random", "<order> takes declared|sorted|inferred, not random"),
        wrong(mojo -> mojo.encoding = "utf 8", "there is no encoding named utf 8"),
        wrong(mojo -> mojo.aliases = List.of("d3"), "<aliases> takes NAME=OTHER, not d3"),
        wrong(mojo -> mojo.externals = List.of("=$"), "<externals> takes NAME=GLOBAL, not =$"),
        wrong(mojo -> mojo.compilers = List.of("ts=tsc 'a"), "<compilers> lacks a closing quote"),
        wrong(mojo -> mojo.roots = List.of("lost"), "lost is not a folder"),
        wrong(
            mojo -> mojo.roots = List.of("webjars/jquery"),
            "nor its dependencies have classpath:webjars/jquery"),
        wrong(
            mojo -> mojo.first = List.of("classpath:a/b.js"),
            "nor its dependencies have classpath:a/b.js"),
        wrong(mojo -> mojo.first = List.of("lost.js"), "lost.js"),
        wrong(mojo -> mojo.outputDirectory = new File("pom.xml"), "cannot write"),
        wrong(
            mojo -> mojo.outputDirectory = mojo.outputFile = new File("a"),
            "does not go with <outputDirectory>"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("wrongValues")
  void wrongValueFailsWithItsCauseAndWritesNothing(String message, Consumer<BakeMojo> settings) {
    assertThatThrownBy(() -> project.bake("Main", settings))
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContaining(message)
        .hasNoCause();
    assertThat(project.baked().dir()).doesNotExist();
  }

  @Test
  void secondExecutionCannotReplaceOrSkipAwayTheFirstOnesManifest() throws Exception {
    project.bake("A");
    project.executionId = "admin";
    assertThatThrownBy(() -> project.bake("Z"))
        .hasMessageContaining("the executions default and admin both bake into");
    project.bake("Z", mojo -> mojo.skip = true);
    assertThat(project.baked().out("A")).isEqualTo("['a']");
  }
}
