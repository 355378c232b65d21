package dev.jsan4j.bundler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.resolver.CyclePolicy;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.testdata.Engine;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileSetsTest {
  private final Baking baking;

  FileSetsTest(@TempDir Path dir) {
    baking =
        new Baking(dir)
            .file("app/d/a.js", "out.push('a runs'); export default 'a'; export const n = 1")
            .file("app/d/B.js", "export default 'B'; export const n = 2")
            .file("app/d/a.test.js", "export default 'test'")
            .file("app/d/.hidden.js", "export default 'hidden'")
            .file("app/d/[id]/c.js", "export default 'c'")
            .file("app/c/sub/index.js", "module.exports = 'sub'")
            .file("app/c/data.json", "[7]")
            .file(
                "app/e/babel.js",
                "Object.defineProperty(exports, '__esModule', { value: true }); exports.default = 5")
            .file("app/t/fr.js", "exports.yes = 'oui'")
            .file("app/t/README.md", "# Words")
            .file("node_modules/p/words/de.js", "module.exports = 'ja'");
  }

  private Page page(String code) {
    baking.file("app/main.js", code);
    return baking
        .resolver()
        .base(baking.site.dir())
        .alias("@", "./app")
        .cycles(CyclePolicy.WARN)
        .build()
        .page()
        .add("app.main");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          out.push(require.context('./c').keys()) # [["./data","./data.json","./sub","./sub/","./sub/index","./sub/index.js"]]
          out.push(require.context('./d/', false, /^\\.\\/[a-b[]\\.js$/i).keys()) # [["./B.js","./a.js"]]
          var c = require.context('./d', true, /\\.js$/); out.push(0); out.push(c('./a.js').n, c('./[id]/c.js').default) # [0,"a runs",1,"c"]
          var c = require.context('./c'); out.push(c.resolve('./sub/index.js') in {}); try { c.resolve('toString') } catch (e) { out.push(e.code) } # [false,"MODULE_NOT_FOUND"]
          var c = require.context('.', false, /\\.js$/); exports.n = 1; out.push(c.keys(), c('./main.js').n) # [["./main.js"],1]
          export {}; const c = require.context('.', false, /\\.js$/); c.keys().forEach(c); out.push(1) # [1]
          var c = require.context('./c', true, /js/, 'lazy'); Promise.all(c.keys().map(c)).then(all => out.push(all)) # [[[7],"sub"]]
          require.context('./e', true, /js/, 'lazy-once')('./babel.js').then(m => out.push(m.default)) # [5]
          var c = require.context('./d', false, /js/, 'eager'); c('./a.js').then(m => c('./x')).catch(e => out.push(e.code)); out.push(0) # [0,"a runs","MODULE_NOT_FOUND"]
          out.push(require.context('@/t', false, /js$/)('./fr.js').yes, require.context('p/words')('./de')) # ["oui","ja"]
          out.push(import.meta.webpackContext('./d', { recursive: false, regExp: /B/ }).keys()) # [["./B","./B.js"]]
          out.push(Object.keys(import.meta.glob(['./d/**/*.js', '!**/*.test.js', '!./d/B.js']))) # [["./d/[id]/c.js","./d/a.js"]]
          out.push(Object.keys(import.meta.glob(['/app/t/*.js', './c/*.{json,x}']))) # [["/app/c/data.json","/app/t/fr.js"]]
          out.push(Object.keys(import.meta.glob('@/d/[A-Z].js')), Object.keys(import.meta.glob('../app/d/?.(js|ts)'))) # [["/app/d/B.js"],["./d/B.js","./d/a.js"]]
          out.push(Object.keys(import.meta.glob('./d/!(*.test).js')), import.meta.glob(['./none/*.js', './m*.js'])) # [["./d/B.js","./d/a.js"],{}]
          out.push(import.meta.glob(['./b*.js', '../t/*.js'], { base: './d', caseSensitive: false, eager: true, import: 'default' })) # [{"./B.js":"B","../t/fr.js":{"yes":"oui"}}]
          out.push(0); out.push(import.meta.glob('./d/?.js', { eager: true, import: 'n' })) # ["a runs",0,{"./d/B.js":2,"./d/a.js":1}]
          out.push(import.meta.glob('./c/*.json', { eager: true })['./c/data.json'].default) # [[7]]
          import './d/a.js'; import.meta.glob('./d/a.js', { import: 'n', query: { v: 1 } })['./d/a.js']().then(n => out.push(n)) # ["a runs","a runs",1]
          export {}; let Promise, Error; const f = n => import(`./d/${n}.js`); f('[id]/c').then(m => f(m.default)).catch(e => out.push(e.code)) # ["MODULE_NOT_FOUND"]
          var f = function (n) { return import('./d/'.concat(n, '.js')) }; f('a').then(m => out.push(m.n)); out.push(typeof window.f) # ["function","a runs",1]
          var n = 0, name = () => ['fr', 'fr.js'][n++]; out.push(require('./t/' + name()).yes, require(n ? `./t/${name()}` : './c/sub').yes, n) # ["oui","oui",2]
          """)
  void setGivesItsMembers(String code, String out) {
    Page page = page(code);
    for (boolean minify : List.of(false, true)) {
      Bundle bundle = Bundler.builder().minify(minify).sourceMap(true).build().bake(page);
      assertThat(bundle.diagnostics()).isEmpty();
      assertThat(Engine.out(bundle.code())).isEqualTo(out);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          require.context('./gone') # missing-module
          require.context('./t') # not-javascript
          require.context(folder) # computed-name
          require.context('./d', true, new RegExp('x')) # computed-name
          require.context('./d', true, /x/g) # bad-import
          require.context('./d', true, /x/, 'weak') # bad-import
          var context = require.context # computed-name
          require.ensure([], f) # bad-import
          import.meta.glob(folder + '/*.js') # computed-name
          import.meta.glob('d/*.js') # bad-import
          import.meta.glob('./d/{a,b.js') # bad-import
          import.meta.glob('./d/*.js', { exhaustive: true }) # bad-import
          import.meta.glob('./d/*.js', { query: '?worker' }) # bad-import
          import(`./gone/${name}.js`) # computed-name
          import(`./t/${name}.md`) # not-javascript
          require('./gone/' + name) # computed-name
          """)
  void whatCannotBeFollowedIsReportedAtItsLine(String code, String id) {
    assertThat(page("\n" + code).diagnostics())
        .map(found -> found.code() + ":" + found.line())
        .containsExactly(id + ":2");
  }

  @Test
  void contextInAClassicScriptIsReported() {
    baking.file("script.js", "require.context('./app/d')");
    assertThat(page("JSAN.use('script')").diagnostics())
        .map(found -> found.code())
        .containsExactly("module-from-script");
  }

  @Test
  void eagerGlobRunsBeforeTheImportsOfItsFile() {
    baking.file("app/first.js", "export {}; out.push('first')");
    Page page = page("import './first.js'; import.meta.glob('./d/a.js', { eager: true })");
    assertThat(page.files())
        .map(file -> file.getFileName().toString())
        .containsExactly("a.js", "first.js", "main.js");
    assertThat(Engine.out(Bundler.builder().build().bake(page).code()))
        .isEqualTo("[\"a runs\",\"first\"]");
  }

  @Test
  void newFileAndNewFolderJoinTheirSet() {
    baking.file("main.js", "out.push(Object.keys(import.meta.glob('./later/**/*.js')))");
    Resolver resolver = baking.resolver().cacheDir(baking.site.path("cache")).build();
    Bundler bundler = Bundler.builder().build();
    assertThat(Engine.out(bundler.bake(resolver.page().add("main")).code())).isEqualTo("[[]]");
    baking.file("later/a.js", "");
    assertThat(Engine.out(bundler.bake(resolver.page().add("main")).code()))
        .isEqualTo("[[\"./later/a.js\"]]");
    baking.file("later/deep/b.js", "");
    assertThat(Engine.out(bundler.bake(resolver.page().add("main")).code()))
        .contains("./later/deep/b.js");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      value = {
        "import.meta.glob('./none/*.js')",
        "export {}; require.context('./d')",
        "require.context('./d', true, /js/, 'lazy')"
      })
  void unbundledTagsRefuseWhatNeedsRewriting(String code) {
    assertThatThrownBy(() -> page(code).tags("/js"))
        .hasMessageContaining("main.js:1")
        .hasMessageContaining("unbundled");
  }
}
