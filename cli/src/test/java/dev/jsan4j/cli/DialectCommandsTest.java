package dev.jsan4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.cli.internal.Cli;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.testdata.Engine;
import dev.jsan4j.testdata.Programs;
import dev.jsan4j.testdata.Site;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DialectCommandsTest {
  @TempDir Path dir;

  private Site site() {
    return new Site(dir);
  }

  private Run jsan(String command) {
    return Run.uncached(site(), command);
  }

  @Test
  void ccLoaderModulesBringTheirRuntime() {
    site()
        .file(
            "root.js",
            "cc.module('root').requires('pets').defines(function () { out.push(pet.cat.talk(), pet.cat.style); });")
        .file("pets.js", "cc.module('pets').requires('pet.cat').empty();")
        .file(
            "pet/cat.js",
            "cc.module('pet.cat').defines(function () {",
            "out.push('cat'); this.talk = function () { return 'mew'; }; this.set('style', 'sleepy'); });");
    assertThat(jsan("bake -I ~/ root").result()).isEqualTo("['cat','mew','sleepy']");
    assertThat(jsan("bake -I ~/ --strict root").result()).isEqualTo("['cat','mew','sleepy']");
  }

  @Test
  void ccLoaderParentComesFirst() {
    site()
        .file("HouseCat.js", "cc.module('HouseCat').parent('Cat').jClass({ playful: true });")
        .file(
            "Cat.js",
            "cc.module('Cat').defines(function () { this.set('extend', function (c) { return c; }); });");
    assertThat(jsan("uris -I ~/ --prefix / HouseCat").clean().lines())
        .containsExactly("/Cat.js", "/HouseCat.js");
  }

  @Test
  void misnamedCcLoaderModuleFailsTheBake() {
    site().file("pet/cat.js", "cc.module('pet.kat').empty();");
    assertThat(jsan("bake -I ~/ pet.cat").failure()).contains("pet.cat", "pet.kat");
  }

  @Test
  void jooseBuildersComeInTheOrderWritten() {
    site()
        .file(
            "Shape/Circle.js",
            "Class('Shape.Circle', { isa: 'Shape.Base', does: { 'Drawable': 0.01 },",
            "has: { radius: { is: 'rw', trait: 'Lazy', init: 'Not.A.Module' } },",
            "use: ['Geo.Math', { type: 'javascript', token: 'vendor/raw.js', presence: 'Raw' }], methods: { use: function () {} } });")
        .file("Shape/Base.js", "Class('Shape.Base', {});")
        .file("Drawable.js", "Role('Drawable', { VERSION: 0.02 });")
        .file("Lazy.js", "Role('Lazy', {});")
        .file("Geo/Math.js", "Module('Geo.Math', function () {});")
        .file("vendor/raw.js", "var Raw = {};");
    assertThat(jsan("uris -I ~/ --prefix / Shape.Circle").clean().lines())
        .containsExactly(
            "/Shape/Base.js",
            "/Drawable.js",
            "/Lazy.js",
            "/Geo/Math.js",
            "/vendor/raw.js",
            "/Shape/Circle.js");
  }

  @Test
  void oldJooseVersionFails() {
    site()
        .file("App.js", "Module('App', { use: { 'Lib': 0.03 } });")
        .file("Lib.js", "Class('Lib', { VERSION: 0.02 });");
    assertThat(jsan("uris -I ~/ App").failure()).contains("0.03", "0.02");
  }

  @Test
  void filesOfRequireListRunOnceInBundle() {
    site()
        .file("joose.js", "function Module(name) { out.push(name); } var Joose = {};")
        .file("A.js", "Module('A', { require: ['tick', './b.mjs'] });")
        .file("App.js", "Module('App', { use: 'A', require: 'tick' });")
        .file("b.mjs", "out.push('b');")
        .file("node_modules/tick/index.js", "exports.n = 1; out.push('tick');");
    assertThat(jsan("bake -I ~/ joose App").result()).isEqualTo("['A','App','tick','b']");
  }

  @Test
  void someoneElsesUseGetsItsArgumentsInBundle() {
    site()
        .file("Router.js", "function use(path, handler) { out.push(path); }")
        .file(
            "App.js",
            "'use strict'; JSAN.use('Router'); use('/api/x.js', function () {}); use({ a: 1 }, use);");
    assertThat(jsan("bake -I ~/ App").result()).isEqualTo("['/api/x.js',{'a':1}]");
  }

  @Test
  void absoluteUrlWarnsInOneBundleAndHasItsPlaceInManifest() {
    site()
        .file("App.js", "Class('App', { use: ['A', 'https://cdn.example/x.js'] });")
        .file("A.js", "Class('A', {});")
        .file("w.js", "importScripts('https://cdn.example/y.js');");
    assertThat(jsan("bake -I ~/ App").err())
        .contains("App.js:1:27: warning: https://cdn.example/x.js is not in the bundle");
    jsan("bake -I ~/ --out-dir ~/dist App w").clean();
    Manifest manifest = Manifest.parse(site().read("dist/manifest.json").getBytes(UTF_8), dir);
    assertThat(
            requireNonNull(manifest.entries().get("App")).stream()
                .map(
                    script ->
                        manifest.files().containsKey(script)
                            ? manifest.files().get(script).sources().toString()
                            : script))
        .containsExactly("[A.js]", "https://cdn.example/x.js", "[App.js]");
    assertThat(manifest.entries().get("w")).singleElement().asString().startsWith("w-");
  }

  @Test
  void importScriptsOfBundledFilesGo() {
    site()
        .file(
            "jobs/sum.worker.js",
            "importScripts('/resources/shared.js', 'near.js');",
            "out.push('worker');")
        .file("jobs/near.js", "self.importScripts('../resources/shared.js'), out.push('near');")
        .file("resources/shared.js", "out.push('shared');");
    assertThat(jsan("bake -I ~/ jobs/sum.worker.js").result())
        .isEqualTo("['shared','near','worker']");
  }

  @Test
  void importScriptsOfAllElseStay() {
    site()
        .file(
            "first.js", "self.importScripts = function () { out.push([].join.call(arguments)); };")
        .file("raw.js", "importScripts('raw-near.js');")
        .file("a.js", "out.push('a');")
        .file(
            "w.js",
            "importScripts('a.js', 'https://cdn.example/x.js', String(1));",
            "(function () { importScripts('late.js'); })();");
    Run run = jsan("bake -I ~/ --first ~/first.js --first ~/raw.js w");
    assertThat(Engine.out(run.out()))
        .isEqualTo("[\"raw-near.js\",\"a\",\"https://cdn.example/x.js,1\",\"late.js\"]");
    assertThat(run.err()).contains("the worker fetches it when it runs");
  }

  @Test
  void importAfterOtherCodeWarnsOnlyInBundle() {
    site().file("w.js", "self.config = {};", "importScripts('a.js');").file("a.js", "");
    assertThat(jsan("bake -I ~/ w").err())
        .contains("w.js:2:15: warning: in a bundle, a.js runs before all of this file");
    assertThat(jsan("uris -I ~/ w").clean().lines()).containsExactly("a.js", "w.js");
  }

  @Test
  void workerThatSharesAFileWithAnotherEntryWarns() {
    site().file("w.js", "importScripts('a.js');").file("page.js", "JSAN.use('a');").file("a.js");
    jsan("bake -I ~/ --out-dir ~/alone w").clean();
    assertThat(jsan("bake -I ~/ --out-dir ~/both w page").err())
        .startsWith("w.js: warning: this worker is split into 2 files")
        .doesNotContain("page.js");
  }

  @Test
  void minifiedCoffeeScriptIsNamedAsJavaScript() {
    Programs.require("jsan.requireCoffee", "coffee");
    site().file("a.b.coffee", "out.push 'hot'");
    jsan("minify --out-dir ~/min ~/a.b.coffee").clean();
    assertThat(Engine.out(site().read("min/a.b.js"))).isEqualTo("[\"hot\"]");
  }

  @Test
  void metaScriptsComeFirst() {
    site()
        .file(
            "t/fetch.any.js",
            "// META: global=window,worker",
            "// META: script=/common/utils.js",
            "// META: script=helper.js")
        .file("t/helper.js")
        .file("common/utils.js");
    assertThat(jsan("uris -I ~/ --prefix / t/fetch.any.js").clean().lines())
        .containsExactly("/common/utils.js", "/t/helper.js", "/t/fetch.any.js");
  }

  @Test
  void installBaseWinsOverJsanLib() {
    site()
        .file("app/Main.js", "JSAN.use('Digest.MD5');")
        .file("library/lib/Digest/MD5.js", "out.push('md5');")
        .file("other/lib/Digest/MD5.js", "out.push('other');");
    Map<String, String> env = Map.of("JSAN_LIB", site().path("library").toString());
    assertThat(Run.uncached(site(), env, "bake", "-I", "~/app", "Main").result())
        .isEqualTo("['md5']");
    assertThat(
            Run.uncached(site(), env, "bake", "-I", "~/app", "--install-base", "~/other", "Main")
                .result())
        .isEqualTo("['other']");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the compiler is sed")
  void compilerOptionKeepsQuotedWordsTogether() {
    site().file("a.say", "say it");
    assertThat(
            Run.uncached(
                    site(),
                    Map.of(),
                    "bake",
                    "-I",
                    "~/",
                    "--compiler",
                    "say=sed \"s/say it/out.push('it')/\"",
                    "a")
                .result())
        .isEqualTo("['it']");
    assertThat(Run.uncached(site(), Map.of(), "bake", "--compiler", "say=sed 's", "a").status())
        .isEqualTo(Cli.BAD_USAGE);
  }
}
