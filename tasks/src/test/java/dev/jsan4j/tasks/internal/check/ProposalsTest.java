package dev.jsan4j.tasks.internal.check;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.bundler.EcmaVersion;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.testdata.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The lines that {@code check} proposes, and what happens when they are added. */
class ProposalsTest extends CheckCase {
  private static final Pattern LINE = Pattern.compile("\\badd (JSAN\\.use\\(.*?\\);)");

  private record Edit(Path file, String line) {}

  @Test
  void noChoiceOfLinesMakesACycleAndAllOfThemLetEachFileLoad() throws IOException {
    file("App.js", "var App = { start: function () { return new App.Bar() && Log; } };");
    file("Bar.js", "App.Bar = function () { return Menu; };");
    file("Log.js", "function Log() { return Menu; }");
    file("Menu.js", "var Menu = { bar: App.Bar, log: function () { Log(); } };");
    List<Edit> edits = edits(check());
    assertThat(edits).hasSize(4);
    Map<Path, String> texts = new HashMap<>();
    for (Edit edit : edits) {
      texts.put(edit.file, Files.readString(edit.file));
    }
    for (int choice = 0; choice < 1 << edits.size(); choice++) {
      for (Map.Entry<Path, String> text : texts.entrySet()) {
        Files.writeString(text.getKey(), text.getValue());
      }
      for (int i = 0; i < edits.size(); i++) {
        if ((choice >> i & 1) == 1) {
          apply(edits.get(i));
        }
      }
      assertThat(check().all()).extracting(Diagnostic::code).containsOnly("undeclared-dependency");
    }
    for (String entry : List.of("App", "Bar", "Log", "Menu")) {
      load(entry);
    }
    assertThat(edits(check())).isEmpty();
  }

  @Test
  void useInAFunctionGivesWayAndIsMetByTheEntry() {
    file("Editor.js", "var Editor = { open: function () { return new Editor.Bar(); } };");
    file("Bar.js", "Editor.Bar = function () {};");
    assertThat(text(check()))
        .contains(
            "add JSAN.use(\"Editor\");",
            "do not declare it: that makes a cycle, since Bar.js depends on this file",
            "list Bar.js in the page's entry")
        .doesNotContain("JSAN.use(\"Bar\")");
    assertThat(groups("Editor,Bar").all()).isEmpty();
  }

  @Test
  void filesThatNeedEachOtherWhileLoadingGetNoLine() {
    file("A.js", "var A = B;").file("B.js", "var B = C;").file("C.js", "var C = A;");
    assertThat(edits(check())).isEmpty();
    assertThat(text(check())).contains("B.js depends on this file through C.js", "move what");
  }

  @Test
  void groupMustListTheDefinerFirstOnEveryPage() {
    file("Money.js", "var Money = {};").file("Cart.js", "var total = Money.zero;");
    file("Shop.js", "JSAN.use('Cart');");
    assertThat(groups("Money,Shop").all()).isEmpty();
    for (Findings findings : List.of(groups("Shop,Money"), groups("Money,Shop", "Cart"))) {
      assertThat(brief(findings)).containsExactly("Cart.js:1 warning undeclared-dependency");
    }
  }

  @Test
  void functionNeedsItsDefinerBeforeTheFirstFileThatCallsIt() {
    file("Tax.js", "function tax() { return Rate; }").file("Rate.js", "var Rate = 1;");
    file("Cart.js", "tax();");
    assertThat(groups("Tax,Rate,Cart").all()).isEmpty();
    assertThat(brief(groups("Tax,Cart,Rate")))
        .containsExactly("Tax.js:1 warning undeclared-dependency");
  }

  @Test
  void fileThatALineMovesAheadInItsGroupGetsItsOwnLines() throws IOException {
    file("Cart.js", "Euro.sign;").file("Money.js", "var Money = {};");
    file("Euro.js", "var Euro = { base: Money };");
    Findings findings = groups("Cart,Money,Euro");
    assertThat(text(findings)).contains("it matters once Cart.js has its new line");
    for (Edit edit : edits(findings)) {
      apply(edit);
    }
    load("Cart,Money,Euro");
    assertThat(groups("Cart,Money,Euro").all()).isEmpty();
  }

  @Test
  void usersOfAPatchedMemberNeedOnlyItsOwner() {
    file("Store.js", "var Store = {}; Store[verb] = function () {};");
    file("Log.js", "JSAN.use('Store'); var old = Store.save; Store.save = () => old();");
    file("App.js", "JSAN.use('Store'); Store.save();");
    assertThat(check().all()).isEmpty();
  }

  private Findings groups(String... groups) {
    Resolver resolver = builder().build();
    List<Page> pages = new ArrayList<>();
    for (String group : groups) {
      pages.add(page(resolver, group));
    }
    return Checker.check(resolver, pages, new Suppressions(List.of(), dir), EcmaVersion.ESNEXT);
  }

  private static Page page(Resolver resolver, String group) {
    Page page = resolver.page();
    for (String member : group.split(",", -1)) {
      page.add(member);
    }
    return page;
  }

  private void load(String group) throws IOException {
    try (Engine engine = new Engine()) {
      engine.run("var JSAN = { use: function () {} };");
      for (Path file : page(builder().build(), group).files()) {
        engine.run(Files.readString(file));
      }
    }
  }

  private static List<Edit> edits(Findings findings) {
    List<Edit> edits = new ArrayList<>();
    for (Diagnostic finding : findings.all()) {
      Matcher line = LINE.matcher(finding.hint());
      if (line.find()) {
        edits.add(new Edit(requireNonNull(finding.file()), line.group(1)));
      }
    }
    return edits;
  }

  private static void apply(Edit edit) throws IOException {
    Files.writeString(edit.file, edit.line + Files.readString(edit.file));
  }
}
