package dev.jsan4j.tasks.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Resolver;
import org.junit.jupiter.api.Test;

class WhyTest extends CheckCase {
  private String why(String target, String... entries) {
    Resolver resolver = builder().build();
    return local(
        DependencyChains.explain(
            CheckScope.of(resolver, pages(resolver, entries)), resolver.page().add(target)));
  }

  @Test
  void eachEntryGetsItsShortestChain() {
    file("App.js", "JSAN.use('Long');", "JSAN.use('Menu');")
        .file("Long.js", "JSAN.use('Menu'); JSAN.use('App');");
    file("Menu.js", "// the menu", "JSAN.use('Util/Text.js');")
        .file("Util/Text.js", "")
        .file("Other.js", "");
    assertThat(why("Util.Text", "App", "Other", "Util.Text"))
        .isEqualTo(
            """
        App loads Util.Text:
          App.js:2 asks for Menu (Menu.js)
          Menu.js:2 asks for Util/Text.js (Util/Text.js)
        Other does not load Util.Text
        Util.Text loads Util.Text as an entry
        """);
  }

  @Test
  void targetMayBeAPackageOrMissing() {
    file("a.mjs", "import('./b.mjs');")
        .file("b.mjs", "import 'tiny';")
        .file("node_modules/tiny/index.js", "export {};");
    file("A.js", "JSAN.use('Gone');");
    assertThat(why("tiny", "a.mjs"))
        .contains("a.mjs:1 asks for ./b.mjs (b.mjs), by import()", "b.mjs:1 asks for tiny");
    assertThat(why("Gone", "A")).contains("A.js:1 asks for Gone, which is missing");
  }

  @Test
  void unknownTargetIsAnError() {
    file("Menu.js", "");
    assertThatThrownBy(() -> why("Menus", "Menu"))
        .isInstanceOf(JsanException.class)
        .hasMessageContainingAll("no module named Menus", "did you mean Menu?");
  }
}
