package dev.jsan4j.resolver.internal.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JooseDialectTest extends DialectCase {
  @BeforeEach
  void writeLibrary() {
    site()
        .file("A.js", "Class('A', { VERSION: 0.9 });")
        .file("B/C.js", "Role('B.C', {});")
        .file("raw/x.js", "")
        .file("y.js", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      Class('App', { use: 'A' })                                              | A.js
      Role('App', { does: ['B.C', 'A'] })                                     | B/C.js A.js
      Module('App', { use: { 'B.C': 1, A: '0.10' } })                         | B/C.js A.js
      Class('App', { meta: 'A', traits: ['B.C'] })                            | A.js B/C.js
      Class('App', { trait: 'A', isa: { type: 'joose', token: 'B.C' } })      | A.js B/C.js
      Class('App', { has: { a: { meta: 'A', init: 'B.C' }, b: 'B.C' } })      | A.js
      Class('App', { my: { isa: 'A', has: { a: { trait: 'B.C' } } } })        | A.js B/C.js
      Class('App', { use: ['raw/x.js', 'y.js'] })                             | raw/x.js y.js
      Class('App', { use: [{ token: '=raw/x.js', presence: 'X' }, '/y.js'] }) | raw/x.js y.js
      Class('App', { use: ['joose://A', 'nonjoose://y.js', 'css://a.css'] })  | A.js y.js
      Class('App', { use: ['https://cdn.example/x.js', 'A'] })                | https://cdn.example/x.js A.js
      Class('App', { use: ['A', { type: 'javascript', token: 'Ext' }] })      | A.js
      Class({ isa: 'A' })                                                     | A.js
      Joose.Class('App', { isa: 'A' })                                        | A.js
      (function () { var K = Joose.Class; K('App', { isa: 'A' }); })()        | A.js
      Singleton('App', { isa: 'A' })                                          | A.js
      LazyClass('App', { isa: 'A' })                                          | A.js
      LazyRole('App', { isa: 'A' })                                           | A.js
      ExtClass('App', { isa: 'A' })                                           | A.js
      use(['A', { 'B.C': 0.01 }], function () {})                             | A.js B/C.js
      Class('App', { methods: { m: function () { use('A', done); } } })       | A.js
      Module('App', function () { Class('Inner', { isa: 'A' }); })            | A.js
      """)
  void findsEachDescriptor(String source, String files) {
    site().file("App.js", source);
    assertThat(order("App")).isEqualTo(files + " App.js");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Class('App', { isa: A, does: [function () { return A; }, Joose.I.FutureClass('A')] })",
        "Class('App', { does: [{ role: A, alias: { a: 'b' }, exclude: ['A'] }], requires: ['A'] })",
        "Class('App', { meta: 'Joose.Meta.Class', has: { a: { trait: 'Joose.Attribute.Lazy' } } })",
        "Class('App', { does: 'Helper' }); Role('Helper', {})",
        "Module('App', function () { Role('R', {}); Role('.Top', {}); Class('K', { does: ['App.R', 'Top'] }); })",
        "Class('App', { methods: { use: 'A' }, has: { use: 'A', a: { init: { isa: 'A' } } } })",
        "function Class() {} Class('App', { isa: 'A', use: 'None' })",
        "var use = wrap(); use('A', function () {})",
        "(function (Class) { Class('App', { isa: 'A' }); })(other)",
        "app.use('A', function () {}); new Class({ use: 'A' }); OpenLayers.Class('App', { isa: 'A' })",
        "use('A'); use('/api', function () {}); use('strict', done); Class({ use: 'div' })"
      })
  void findsNoEdgeAndNoFault(String source) {
    site().file("App.js", source);
    assertThat(order("App")).isEqualTo("App.js");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function Class() {}",
        "Class = function () {};",
        "(function () { this.Class = function () {}; })();",
        "!function (g) { if (g.module) {} else { g.Class = make(); } }(window);"
      })
  void anotherFilesOwnClassFunctionMakesNoError(String definition) {
    site()
        .file("Oop.js", definition)
        .file("App.js", "JSAN.use('Oop'); Class('App', { isa: 'Widget', require: ['x'] });");
    assertThat(order("App")).isEqualTo("Oop.js App.js");
  }

  @Test
  void missingClassIsAnErrorWhereJooseIsCertain() {
    site().file("App.js", "Class('App', {", "  isa: 'B.D' });");
    assertThat(problem("App"))
        .contains("App.js:2:8: error: no module named B.D", "did you mean B.C?");
  }

  @Test
  void missingClassOnlyWarnsWhereNothingShowsJoose() {
    site().file("main.js", "use('B.D', function () {});");
    assertThat(problem("main"))
        .contains("warning: no module named B.D, which matters if this call is Joose's");
  }

  @Test
  void classThatAnotherFileDeclaresNeedsNoFile() {
    site()
        .file("Pack.js", "Module('Pack', {}); Role('In.Pack', { VERSION: 1 });")
        .file("App.js", "Class('App', { use: 'Pack', does: 'In.Pack' });")
        .file("Late.js", "Class('Late', { use: 'Pack', does: { 'In.Pack': 2 } });");
    assertThat(order("App")).isEqualTo("Pack.js App.js");
    assertThat(problem("Late")).contains("needs In.Pack 2 or later, but Pack.js:1 has VERSION 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{ A: 0.91 }", "{ A: '0.91' }", "[{ type: 'joose', token: 'A', version: 0.91 }]"})
  void versionBelowTheOneAskedForIsAnError(String descriptor) {
    site().file("App.js", "Class('App', { use: " + descriptor + " });");
    assertThat(problem("App"))
        .contains("error: this needs A 0.91 or later, but A.js:1 has VERSION 0.9");
  }

  @Test
  void versionIsCheckedWithinOneFileToo() {
    site().file("App.js", "Role('R', { VERSION: 1 }); Class('App', { does: { R: 2 } });");
    assertThat(problem("App")).contains("error: this needs R 2 or later");
  }

  @Test
  void classesThatWaitForEachOtherAreNotCalledSafe() {
    site()
        .file("App.js", "Class('App', { use: 'Other' });")
        .file("Other.js", "Class('Other', { isa: 'App' });");
    assertThat(problem("App"))
        .contains("warning: a cycle of 2 files, whose classes wait for each other");
  }

  @Test
  void requireListGoesToTheCommonJsResolver() {
    site()
        .file("App.js", "Module('App', { require: ['pad', './y'] });")
        .file("Bad.js", "Module('Bad', { require: 'none' });")
        .file("node_modules/pad/package.json", "{\"main\": \"main.js\"}")
        .file("node_modules/pad/main.js", "module.exports = 1;");
    assertThat(page("App").files())
        .containsExactlyInAnyOrder(
            site().path("App.js"), site().path("y.js"), site().path("node_modules/pad/main.js"));
    assertThat(problem("Bad")).contains("Bad.js:1:26: error:", "none");
  }

  @Test
  void globalWithPresenceNeedsNoFile() {
    site().file("App.js", "Class('App', { use: { token: 'Maps', presence: 'google.maps' } });");
    assertThat(page("App").diagnostics()).isEmpty();
  }

  @Test
  void callOfRequireBesideItsListWarns() {
    site()
        .file(
            "App.js",
            "Module('App', { require: './y', body: function () {",
            "require('./y'); } });");
    assertThat(problem("App")).contains("App.js:2:9: warning: a page has no require function");
  }

  @Test
  void mapOfWordsHoldsNoVersions() {
    site().file("App.js", "Class('App', { meta: { Title: 'Shop', Author: 'me' } });");
    assertThat(page("App").diagnostics()).isEmpty();
  }

  @Test
  void computedNameWarns() {
    site().file("App.js", "Class('App', { use: 'Lang.' + code });");
    assertThat(problem("App")).contains("warning: this name is computed");
  }

  @Test
  void dialectsMixInOneGraph() {
    site()
        .file("App.js", "// META: script=y.js", "JSAN.use('pets'); importScripts('raw/x.js');")
        .file("pets.js", "cc.module('pets').defines(function () { Class('Pet', { isa: 'A' }); });");
    assertThat(order("App")).isEqualTo("y.js A.js pets.js raw/x.js App.js");
  }
}
