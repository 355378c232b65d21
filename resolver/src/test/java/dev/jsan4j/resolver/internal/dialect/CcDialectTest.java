package dev.jsan4j.resolver.internal.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.CyclePolicy;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.Resolver;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CcDialectTest extends DialectCase {
  @Test
  void requiresAndParentAreEdgesInTheOrderWritten() {
    site()
        .file(
            "App.js",
            "cc.module('App').requires('b', 'pet.cat').parent('a').requires('c').jClass({});");
    for (String name : List.of("a", "b", "c", "pet.cat")) {
      site().file(name.replace('.', '/') + ".js", "cc.module('" + name + "').empty();");
    }
    assertThat(order("App")).isEqualTo("b.js pet/cat.js a.js c.js App.js");
  }

  @Test
  void moduleHeldInVariableDeclaresEdges() {
    site()
        .file(
            "a.js",
            "var m = window.cc.module('a'); m.requires('b'); m.empty(); other.requires('none');")
        .file("b.js", "cc.module('b').empty();");
    assertThat(order("a")).isEqualTo("b.js a.js");
  }

  @Test
  void secondModuleOfFileNeedsNoFileOfItsOwn() {
    site()
        .file(
            "a.js",
            "cc.module('a').requires('inner', 'b', 'extra').empty();",
            "cc.module('inner').requires('c').empty();")
        .file("b.js", "cc.module('b').empty(); cc.module('extra').empty();")
        .file("c.js", "cc.module('c').empty();");
    assertThat(order("a")).isEqualTo("b.js c.js a.js");
  }

  @Test
  void someoneElsesCcIsLeftAlone() {
    site()
        .file(
            "a.js",
            "(function (cc) { cc.module('x').requires('none'); })(thing); // cc.module('y').requires('none')",
            "cc.director.run(require);");
    assertThat(order("a")).isEqualTo("a.js");
  }

  @Test
  void onlyTopLevelRequireIncludesItsModuleAndMayMiss() {
    site()
        .file(
            "main.js",
            "cc.require('a'); cc.require('none', done); function later() { cc.require('b'); }")
        .file("a.js", "cc.module('a').empty();")
        .file("b.js", "cc.module('b').empty();");
    assertThat(order("main")).isEqualTo("a.js main.js");
  }

  @Test
  void fileMustDefineTheModuleOfItsPath() {
    site()
        .file("pet/cat.js", "cc.module('cat').empty();")
        .file("a.js", "cc.module('a').requires('plain').empty();")
        .file("plain.js", "");
    assertThat(problem("pet.cat"))
        .startsWith(
            "pet/cat.js:1:11: error: this file must define the module pet.cat, but defines cat");
    assertThat(problem("a")).contains("plain.js: error", "has no cc.module", "a.js:1 asks for it");
  }

  @Test
  void fileGivenByPathMayHaveItsRootElsewhere() {
    site().file("lib/pet/cat.js", "cc.module('pet.cat').empty();");
    assertThat(page().add(site().path("lib/pet/cat.js")).diagnostics()).isEmpty();
  }

  @Test
  void cycleIsOneErrorWhateverThePolicy() {
    site()
        .file("a.js", "cc.module('a').requires('b').empty();")
        .file("b.js", "", "cc.module('b').parent('a').jClass({});");
    assertThat(problem("a"))
        .contains(
            "error: a cycle of cc.loader modules", "a.js:1: a requires b", "b.js:2: b requires a");
    assertThat(
            Resolver.builder()
                .root(dir)
                .cycles(CyclePolicy.IGNORE)
                .build()
                .page()
                .add("a")
                .diagnostics())
        .singleElement()
        .matches(Diagnostic::isError);
  }

  @Test
  void cycleWithinOneFileIsAnError() {
    site()
        .file(
            "a.js", "cc.module('a').requires('b').empty(); cc.module('b').requires('a').empty();");
    assertThat(problem("a")).contains("error: a cycle");
  }

  @Test
  void denseCycleGivesOneShortReport() {
    String all =
        IntStream.range(0, 40).mapToObj(i -> "'m" + i + "'").collect(Collectors.joining(","));
    for (int i = 0; i < 40; i++) {
      site().file("m" + i + ".js", "cc.module('m" + i + "').requires(" + all + ").empty();");
    }
    assertThat(problem("m0").lines()).hasSizeLessThan(30);
  }

  @Test
  void fileWithItsOwnModuleFunctionIsNotOurs() {
    site().file("game.js", "var cc = {}; cc.module = function () {}; cc.module('physics');");
    assertThat(page("game").diagnostics()).isEmpty();
  }

  @Test
  void cycleOfFilesWhoseModulesFormNoneIsNoError() {
    site()
        .file("a.js", "cc.module('a').empty(); cc.module('extra').requires('b').empty();")
        .file("b.js", "cc.module('b').requires('a').empty();");
    assertThat(problem("a")).contains("a cycle of 2 files").doesNotContain("error");
  }

  @Test
  void computedNeedAndUnfinishedModuleWarn() {
    site().file("a.js", "cc.module('a').requires(name).empty();").file("b.js", "cc.module('b');");
    assertThat(problem("a")).contains("a.js:1:25: warning: this module name is computed");
    assertThat(problem("b")).contains("warning: this module never finishes loading");
  }

  @Test
  void objectOfTheFilesOwnNamedCcIsNoLoader() {
    site().file("game.js", "var cc = { module: function () {} }; cc.module('sprites');");
    assertThat(order("game")).isEqualTo("game.js");
  }
}
