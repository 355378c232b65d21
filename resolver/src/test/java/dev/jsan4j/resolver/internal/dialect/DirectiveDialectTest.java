package dev.jsan4j.resolver.internal.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.Order;
import dev.jsan4j.resolver.Resolver;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectiveDialectTest extends DialectCase {
  @BeforeEach
  void writeLibrary() {
    for (String name :
        "a.js b.js grid.min.js main.js pick/index.js t/a.js t/v/B.js t/v/a/z.js t/v/a.js t/v/a.html t/v/.x.js"
            .split(" ", -1)) {
      site().file(name, "");
    }
    site().file("chart.js", "//= require base", "//= require b").file("base.js", "//= require b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          //= require a                                      | t/a.js t/main.js
          //= require /a¶// = require ../b.js                | a.js b.js t/main.js
          /*= require "b" */¶/*¶ *= require 'grid.min'¶ */   | b.js grid.min.js t/main.js
          #!/bin/x¶/* Licence */¶¶  //=require b, pick // x  | b.js pick/index.js t/main.js
          /*¶//= require b¶*/                                | b.js t/main.js
          //= require main                                   | main.js t/main.js
          //=====¶//= encoding UTF-8¶//= link x¶//== require x¶// //= require x | t/main.js
          //= require b¶//= require_self¶//= require chart   | b.js t/main.js base.js chart.js
          //= require_self¶//= require b¶JSAN.use('a')       | a.js t/main.js b.js
          //= require_tree v                                 | t/v/B.js t/v/a/z.js t/v/a.js t/main.js
          //= require v/a¶//= require_directory ./v          | t/v/a.js t/v/B.js t/main.js
          //= require_tree /pick                             | pick/index.js t/main.js
          //= require_self¶//= require_directory             | t/main.js t/a.js
          //= require chart¶//= stub base                    | chart.js t/main.js
          //= require b¶if (this.module) require('./a')            | b.js t/main.js
          """)
  void followsEachForm(String source, String files) {
    site().file("t/main.js", source.split("¶", -1));
    assertThat(order("t.main")).isEqualTo(files);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          //= require chatr               | m.js:1:13: error   | did you mean chart?
          //= require_tree ./pikc         | m.js:1:18: error   | did you mean ./pick?
          //= require t/v/a.html          | m.js:1:13: error   | finds no file
          //= require_tree ..             | m.js:1:18: error   | leads out of the roots
          //= require                     | m.js:1:5: error    | names no file
          //= require_self¶//= require_self | m.js:2:5: error  | twice
          f();¶//= require a              | m.js:2:5: warning  | after code
          //= require a b                 | m.js:1:15: warning | commas
          //= requires a                  | m.js:1:5: warning  | not a directive
          //= require_self¶//= require a¶export {} | m.js:2:13: warning | ES module
          """)
  void reportsWhatItCannotFollow(String source, String place, String text) {
    site().file("m.js", source.split("¶", -1));
    assertThat(problem("m")).startsWith(place).contains(text);
  }

  @Test
  void treeWithFileThatNeedsCompilerIsAnError() {
    site().file("m.js", "//= require_tree ./pick").file("pick/urls.js.erb", "");
    assertThat(problem("m")).contains("m.js:1", "pick/urls.js.erb", "--compiler erb=");
  }

  @Test
  void followerThatRequiresItsManifestMakesNoCycle() {
    site().file("app.js", "//= require_self", "//= require start", "//= require b");
    site().file("start.js", "//= require app").file("all.js", "//= require app", "//= require a");
    assertThat(order("all")).isEqualTo("app.js start.js b.js a.js all.js");
  }

  @Test
  void followerThatRequiresAnUnfinishedFileIsReported() {
    site().file("m.js", "//= require app").file("app.js", "//= require_self", "//= require start");
    site().file("start.js", "//= require m");
    assertThat(problem("m")).startsWith("start.js:1:13: warning: m.js runs after this file");
  }

  @Test
  void stubAppliesToItsOwnEntryOnly() {
    site().file("m.js", "//= require chart", "//= stub base").file("outer.js", "//= require m");
    assertThat(order("m", "base")).isEqualTo("chart.js m.js b.js base.js");
    assertThat(order("outer")).isEqualTo("b.js base.js chart.js m.js outer.js");
  }

  @Test
  void fullTreeTakesTheFolderOfEveryRoot() {
    site().file("one/m.js", "//= require_full_tree p").file("one/p/y.js", "");
    site().file("two/p/x.js", "");
    Resolver resolver =
        Resolver.builder().root(site().path("one")).root(site().path("two")).build();
    assertThat(resolver.page().add("m").uris("")).containsExactly("p/y.js", "p/x.js", "m.js");
  }

  @Test
  void sortedOrderLeavesDirectivesAsWritten() {
    site().file("m.js", "//= require b", "//= require a");
    Resolver resolver = Resolver.builder().root(dir).order(Order.SORTED).build();
    assertThat(resolver.page().add("m").uris("")).containsExactly("b.js", "a.js", "m.js");
  }

  @Test
  void newFileJoinsItsTree() {
    site().file("js/m.js", "//= require_tree ./p").file("js/p/q/a.js", "");
    Resolver.Builder builder =
        Resolver.builder().root(site().path("js")).cacheDir(site().path("cache"));
    Resolver resolver = builder.build();
    assertThat(resolver.page().add("m").uris("")).containsExactly("p/q/a.js", "m.js");
    site().file("js/p/q/b.js", "");
    for (Resolver each : new Resolver[] {resolver, builder.build()}) {
      assertThat(each.page().add("m").uris("")).containsExactly("p/q/a.js", "p/q/b.js", "m.js");
    }
  }
}
