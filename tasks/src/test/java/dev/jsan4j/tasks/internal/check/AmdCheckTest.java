package dev.jsan4j.tasks.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.bundler.EcmaVersion;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.testdata.Site;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A check of all the scripts of an AMD application. */
class AmdCheckTest {
  @TempDir Path dir;

  @Test
  void modulesTakeTheirPagesConfigAndAreReportedOnce() {
    String config = "require.config({ paths: { dom: 'lib/dom-2' } });";
    new Site(dir)
        .file("lib/require.js", "var define = function () {}, require = define; define.amd = {};")
        .file("lib/dom-2.js", "define({});")
        .file("lib/tip.js", "var Tip = {};")
        .file("one.js", config, "require(['views/list']);")
        .file("two.js", config, "require(['views/list']);")
        .file("views/list.js", "define(['dom'], function () { return Tip });")
        .file("views/spare.js", "define(['dom', './list'], function () {});");
    Resolver resolver = Resolver.builder().root(dir).build();
    List<Diagnostic> found =
        Checker.check(resolver, List.of(), new Suppressions(List.of(), dir), EcmaVersion.ESNEXT)
            .all();
    assertThat(found).extracting(Diagnostic::code).containsExactly("undeclared-dependency");
    assertThat(found.get(0).message()).startsWith("Tip ");
  }
}
