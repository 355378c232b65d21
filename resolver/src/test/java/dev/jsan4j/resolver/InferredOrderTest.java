package dev.jsan4j.resolver;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InferredOrderTest {
  private final MemorySite site = new MemorySite();

  @BeforeEach
  void infer() {
    site.builder.order(Order.INFERRED);
  }

  private String order(String... entries) {
    return String.join(" ", site.page(entries).uris("")).replace(".js", "");
  }

  /** Each row has the files a, b and c, which the page gives in that order. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          class A extends C {}           #                                  # class C {}                       # c a b
          function f() { new C(); }      #                                  # class C {}                       # a b c
          $(function () { C.go(); })     #                                  # var C = {};                      # a b c
          new App.Model()                # var App = {};                    # App.Model = function () {};      # b c a
          App.Model.x = 1                # var App = App || {};             # (window.App = window.App || {}).Model = {}; # c a b
          $('p').tip()                   # jQuery.fn.tip = function () {};  # var jQuery = function () {}, $ = jQuery; # c b a
          start()                        # function start() { C.go(); }     # var C = {};                      # b c a
          new B().go()                   # class B { go() { C.x; } }        # var C = {};                      # b c a
          if (typeof C == 'undefined') throw 1; #                           # var C = {};                      # c a b
          try { C.go(); } catch (e) {}   #                                  # var C = {};                      # c a b
          var A = {}; if (window.B) B.x; # var B = A.y;                     #                                  # a b c
          if (window.define) define({}); #                                  # function define() {}             # a b c
          var N = N || {}; N.a = 1;      #                                  # var N = {};                      # c a b
          if (!N) N = {};                # if (!N) N = {};                  # var N; if (!N) N = {};           # c a b
          var X = {};                    # X.go();                          # var X = {};                      # a b c
          var i = 0; i++;                # for (var i = 0; i < 1; i++);     # var i = 2;                       # a b c
          C.go()                         # var B = {};                      # JSAN.use('b'); var C = {};       # b c a
          //= require_self¶//= require b # C.go()                           # var C = {};                      # a c b
          importScripts('//x.test/l.js') # C.go()                           # var C = {};                      # //x.test/l a c b
          """)
  void eachFileRunsAfterWhatItUsesAndOtherwiseAsGiven(
      String a, String b, String c, String expected) {
    site.js.file("a.js", a.split("¶", -1));
    site.js.file("b.js", b == null ? "" : b).file("c.js", c == null ? "" : c);
    assertThat(site.said("a", "b", "c")).isEmpty();
    assertThat(order("a", "b", "c")).isEqualTo(expected);
  }

  @Test
  void filesOfATreeAreOrderedToo() {
    site.js.file("all.js", "//= require_tree").file("a.js", "Z.go();").file("z.js", "var Z = {};");
    assertThat(order("all")).isEqualTo("z a all");
  }

  @Test
  void noFileIsAddedToThePage() {
    site.js.file("a.js", "Z.go();").file("z.js", "var Z = {};");
    assertThat(order("a")).isEqualTo("a");
  }

  @Test
  void cycleIsReportedWithEachLine() {
    site.js.file("a.js", "var A = {};", "A.x = B.x;").file("b.js", "var B = A.y;");
    assertThat(site.said("a", "b"))
        .contains("b.js:1:9: warning: a cycle of 2 files", "a.js:2 uses B", "b.js:1 uses A");
    site.builder.cycles(CyclePolicy.ERROR);
    assertThat(site.said("a", "b")).contains(": error: a cycle");
    site.builder.cycles(CyclePolicy.IGNORE);
    assertThat(site.said("a", "b")).isEmpty();
  }

  @Test
  void declarationWinsOverAUseThatContradictsIt() {
    site.js.file("a.js", "JSAN.use('b');", "var A = {};").file("b.js", "A.go();");
    assertThat(order("a")).isEqualTo("b a");
    assertThat(site.said("a")).contains("b.js:1 uses A", "a.js:1 asks for b");
  }

  @Test
  void useDecidesWhereADeclaredCycleGivesWay() {
    site.js.file("a.js", "JSAN.use('b');", "var A = {};").file("b.js", "JSAN.use('a');", "A.go();");
    assertThat(order("a")).isEqualTo("a b");
  }
}
