package dev.jsan4j.bundler;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which output files an edit renames, and so makes browsers download again. */
class StableNamesTest {
  private final Baking baking =
      new Baking(Jimfs.newFileSystem(Configuration.unix()).getPath("/site"))
          .file(
              "money.mjs",
              "const unit = '$'; export let round = n => n | 0; export let rate = 2",
              "function format(n) { return unit + n } export { format as show }",
              "out.push(round(rate))")
          .file("dialog.mjs", "import { show } from './money.mjs'; export const text = show(1)")
          .file(
              "cart.mjs",
              "import { show as price, round } from './money.mjs'",
              "out.push(price(2), cents => cents); import('./dialog.mjs')")
          .file(
              "list.mjs",
              "import { show, rate } from './money.mjs'; out.push(show(rate)); import('./dialog.mjs')")
          .file("help.mjs", "out.push('help')")
          .file("old.js", "import('./help.mjs')");

  private Manifest bake(Bundler.Builder bundler) {
    return baking.split(bundler, "cart", "list", "old");
  }

  private List<String> renamed(Bundler.Builder bundler, String file, String from, String to) {
    String text = baking.site.read(file);
    assertThat(text).contains(from);
    Set<String> before = bake(bundler).files().keySet();
    baking.file(file, text.replace(from, to));
    Set<String> after = bake(bundler).files().keySet();
    baking.file(file, text);
    return after.stream()
        .filter(name -> !before.contains(name))
        .map(name -> name.substring(0, name.lastIndexOf('-')))
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"money.mjs, const", "dialog.mjs, import", "cart.mjs, out", "old.js, import"})
  void commentRenamesNothing(String file, String word) {
    for (boolean sourceMap : new boolean[] {false, true}) {
      assertThat(renamed(Bundler.builder().sourceMap(sourceMap), file, word, "// New.\n" + word))
          .isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          money.mjs  | unit + n       | n + unit               | shared
          money.mjs  | const unit     | out.push(0); let unit  | shared
          cart.mjs   | cents => cents | format => price(format) | cart
          dialog.mjs | show(1)        | show(3)                | dialog modules
          help.mjs   | help           | hint                   | help modules
          cart.mjs   | price(2)       | price(round(2))        | cart modules shared
          """)
  void editRenamesOnlyTheFilesThatHoldIt(String file, String from, String to, String stems) {
    for (boolean minify : new boolean[] {false, true}) {
      assertThat(renamed(Bundler.builder().minify(minify).sourceMap(true), file, from, to))
          .containsExactly(stems.split(" ", -1));
    }
  }

  @Test
  void localNameOfAnExportReachesNoOtherFile() {
    assertThat(renamed(Bundler.builder().minify(false), "money.mjs", "format", "print"))
        .containsExactly("shared");
  }

  @Test
  void scriptThatNamesAMapHasAnotherNameThanOneThatDoesNot() {
    assertThat(bake(Bundler.builder().sourceMap(true)).files().keySet())
        .doesNotContainAnyElementsOf(bake(Bundler.builder()).files().keySet());
  }
}
