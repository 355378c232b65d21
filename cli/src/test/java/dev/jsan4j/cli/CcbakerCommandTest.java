package dev.jsan4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.internal.dialect.Runtimes;
import dev.jsan4j.testdata.Engine;
import dev.jsan4j.testdata.Programs;
import dev.jsan4j.testdata.Site;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CcbakerCommandTest {
  @TempDir Path dir;

  private Site site() {
    return new Site(dir);
  }

  private Run ccbaker(String arguments) {
    return Run.uncached(site(), "ccbaker " + arguments);
  }

  @BeforeEach
  void writeSite() {
    site()
        .file("first.js", "out.push('first', typeof cc);")
        .file(
            "lib/hello/baker.js",
            "cc.module('spare').empty();",
            "cc.module('hello.baker').requires('oven').defines(function () { out.push('baker'); });")
        .file("lib/oven.js", "cc.module('oven').defines(function () { out.push('oven'); });")
        .file(
            "lib/names.js",
            "cc.module('names').defines(function () {",
            "function localHelper(longParameter) { return this === undefined && longParameter; }",
            "out.push(localHelper('strict'), localHelper.name); });");
  }

  @Test
  void rootComesFromTheModulesName() {
    assertThat(ccbaker("-m -i ~/first.js ~/lib/hello/baker.js").result())
        .isEqualTo("['first','undefined','oven','baker']");
  }

  @Test
  void eachFileMustBeModuleOfTheOneRoot() {
    site()
        .file("lib/hello/other.js", "cc.module('other').empty();")
        .file("lib/pet/cat.js", "cc.module('pet.kat').empty();");
    assertThat(ccbaker("~/lib/oven.js ~/lib/hello/other.js").failure())
        .contains("lies in the root lib/hello, but the first file's lies in lib");
    assertThat(ccbaker("~/lib/pet/cat.js").failure())
        .contains("lib/pet/cat.js:1:11: error: this file defines pet.kat");
    assertThat(ccbaker("~/first.js").failure()).contains("has no cc.module");
    assertThat(ccbaker("~/none.js").failure()).contains("none.js: error: cannot read the file");
  }

  @Test
  void runtimeCanBeLeftOut() {
    String bare = ccbaker("-l ~/lib/oven.js").clean();
    assertThat(bare).startsWith("cc.module(");
    assertThat(Engine.out(Runtimes.source("cc.js"), bare)).isEqualTo("[\"oven\"]");
  }

  @Test
  void outputRunsWhereThisIsNotTheGlobalObjectAsInNode() {
    String wrapped = "(function () {" + ccbaker("~/lib/oven.js").clean() + "}).call({});";
    assertThat(Engine.out(wrapped)).isEqualTo("[\"oven\"]");
  }

  @Test
  void flagsChooseHowMuchIsRenamedAndStrictness() {
    assertThat(ccbaker("-m ~/lib/names.js").clean()).contains("longParameter");
    assertThat(ccbaker("~/lib/names.js").clean()).doesNotContain("longParameter");
    assertThat(ccbaker("~/lib/names.js").result()).isEqualTo("[false,'localHelper']");
    assertThat(ccbaker("-s ~/lib/names.js").result()).isEqualTo("['strict','localHelper']");
    assertThat(ccbaker("-o ~/lib/names.js").clean()).doesNotContain("longParameter", "localHelper");
  }

  @Test
  void verboseNamesTheRootAndEachFile() {
    assertThat(ccbaker("-v ~/lib/hello/baker.js").err().lines())
        .containsExactly("root lib", "packed lib/oven.js", "packed lib/hello/baker.js");
  }

  @Test
  void coffeeScriptIsWrittenBesideItsSourceAndNeverHidesIt() {
    Programs.require("jsan.requireCoffee", "coffee");
    site().file("lib/oven.coffee", "cc.module('oven').defines -> out.push 'hot'");
    assertThat(ccbaker("-C ~/lib/hello/baker.js").result()).isEqualTo("['hot','baker']");
    assertThat(site().read("lib/oven.js")).doesNotContain("hot");
    assertThat(ccbaker("-c ~/lib/hello/baker.js").clean()).isEmpty();
    assertThat(site().read("lib/oven.js")).contains("out.push('hot')");
    site().file("lib/oven.coffee", "cc.module('oven').defines -> out.push 'cold'");
    assertThat(ccbaker("~/lib/hello/baker.js").result()).isEqualTo("['cold','baker']");
    assertThat(site().read("lib/oven.js")).contains("out.push('cold')");
  }

  @Test
  void watchingBakesAgainAfterChange() throws InterruptedException {
    Thread watcher = new Thread(() -> ccbaker("-w ~/packed.js ~/lib/hello/baker.js"));
    watcher.start();
    try {
      awaitOutput("oven");
      site()
          .file("lib/oven.js", "cc.module('oven').defines(function () { out.push('changed'); });");
      awaitOutput("changed");
    } finally {
      watcher.interrupt();
      watcher.join();
    }
    assertThat(Engine.out(site().read("packed.js"))).isEqualTo("[\"changed\",\"baker\"]");
  }

  private void awaitOutput(String text) throws InterruptedException {
    for (int tries = 0;
        !Files.exists(site().path("packed.js")) || !site().read("packed.js").contains(text);
        tries++) {
      assertThat(tries).as("tries to see " + text).isLessThan(1000);
      Thread.sleep(20);
    }
  }
}
