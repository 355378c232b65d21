package dev.jsan4j.resolver;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderTest {
  private final MemorySite project = new MemorySite();

  @Test
  void sharedDependencyComesOnceAndIsNoCycle() {
    project.uses("App.js", "Menu", "Grid").uses("Util/Text.js");
    project.uses("Menu.js", "Util.Text").uses("Grid.js", "Util.Text");
    Page page = project.page("App", "Grid");
    assertThat(page.uris("")).containsExactly("Util/Text.js", "Menu.js", "Grid.js", "App.js");
    assertThat(page.diagnostics()).isEmpty();
    assertThat(page.cycles()).isEmpty();
  }

  @Test
  void sortedOrderTakesDependenciesAsPerlSortsAndEntriesAsGiven() {
    project.uses("Z.js", "menu", "Grid", "Menu.Item", "MenuBar").uses("A.js");
    project.uses("menu.js").uses("Grid.js").uses("Menu/Item.js").uses("MenuBar.js");
    project.builder.order(Order.SORTED);
    assertThat(project.page("Z", "A").uris(""))
        .containsExactly("Grid.js", "Menu/Item.js", "MenuBar.js", "menu.js", "Z.js", "A.js");
  }

  @Test
  void pageTakesMoreNamesAfterItWasAsked() {
    Page page = project.uses("A.js").uses("B.js", "A").page();
    assertThat(page.files()).isEmpty();
    assertThat(page.add("A").uris("/")).containsExactly("/A.js");
    assertThat(page.add("B").uris("/")).containsExactly("/A.js", "/B.js");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "JSAN . use (\n'Dep' )",
        "JSAN.require(\"Dep\")",
        "JSAN.use('Dep', ':all')",
        "JSAN.use(`Dep`)",
        "JSAN['use']('Dep')",
        "window.JSAN.use('Dep')",
        "new JSAN('../lib').use('Dep')",
        "var jsan = new JSAN(); jsan.use('Dep')",
        "var jsan; jsan = new JSAN; jsan.use('Dep')",
        "JSAN.addRepository('lib').use('Dep')",
        "new JSAN().addRepository('a').addRepository('b').require('Dep')",
        "(function (JSAN) { JSAN.use('Dep') })(JSAN)",
        "(function ($, J) { new J().use('Dep') }).call(this, jQuery, window.JSAN)",
        "(function () { var JSAN = window.JSAN || {}; JSAN.use('Dep') })()",
        "(function (window) { window.JSAN.use('Dep') })(window)",
        "this.JSAN.use('Dep')",
        "JSAN.use.call(JSAN, 'Dep')",
        "JSAN.use.apply(JSAN, ['Dep', ':all'])",
        "var load = JSAN.use; load('Dep')",
        "if (typeof JSAN != 'undefined') JSAN.use('Dep')",
        "try { JSAN.use('Dep') } catch (e) {}",
        "function later() { return JSAN.use('Dep') }",
        "if (a) /'/.test(a); JSAN.use('Dep')"
      })
  void realCallCounts(String code) {
    project.uses("Dep.js").js.file("Main.js", code);
    assertThat(project.page("Main").uris("")).containsExactly("Dep.js", "Main.js");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// JSAN.use('Gone')",
        "/*\nJSAN.use('Gone')\n*/",
        "<!-- JSAN.use('Gone')",
        "\"JSAN.use('Gone')\"",
        "`JSAN.use('Gone') ${`'`}`",
        "/JSAN.use('Gone')/",
        "notJSAN.use('Gone')",
        "app.JSAN.use('Gone')",
        "(function (JSAN) { JSAN.use('Gone') })(other)",
        "(function (app, J) { app.use('Gone') })(express, JSAN)",
        "var a = new JSAN(); a = express(); a.use('Gone')",
        "var a = b, b = a; a.use('Gone'); JSAN",
        "function f(JSAN) { JSAN.use('Gone') }"
      })
  void lookAlikeDoesNotCount(String code) {
    project.js.file("Main.js", code);
    assertThat(project.said("Main")).isEmpty();
  }

  @Test
  void computedNameIsAWarning() {
    project.js.file("Main.js", "var which = 'X';", "JSAN.use(which);");
    assertThat(project.page("Main").uris("")).containsExactly("Main.js");
    assertThat(project.said("Main"))
        .startsWith("js/Main.js:2:10: warning: this module name is computed");
  }

  @Test
  void cycleIsDataAndOneReportWithEveryEdge() {
    project
        .uses("App.js", "Menu")
        .uses("Menu.js", "Base", "Util")
        .uses("Util.js", "App")
        .uses("Base.js");
    Path app = project.js.path("App.js");
    Path menu = project.js.path("Menu.js");
    Path util = project.js.path("Util.js");
    Page page = project.page("App", "Util");
    assertThat(page.uris("")).containsExactly("Base.js", "Util.js", "Menu.js", "App.js");
    assertThat(page.cycles())
        .containsExactly(
            new Cycle(
                List.of(util, menu, app),
                List.of(
                    new Cycle.Edge(app, 1, menu),
                    new Cycle.Edge(menu, 2, util),
                    new Cycle.Edge(util, 1, app))));
    assertThat(page.diagnostics())
        .singleElement()
        .asString()
        .contains("App.js:1 asks for Menu", "Menu.js:2 asks for Util", "Util.js:1 asks for App");
  }

  @Test
  void cycleCanBeAnErrorOrIgnoredAndStaysData() {
    project.uses("Self.js", "Self").builder.cycles(CyclePolicy.ERROR);
    assertThatThrownBy(() -> project.page("Self").files())
        .hasMessageStartingWith("js/Self.js:1:10: error");
    assertThat(project.page("Self").cycles()).hasSize(1);
    project.builder.cycles(CyclePolicy.IGNORE);
    assertThat(project.said("Self")).isEmpty();
    assertThat(project.page("Self").cycles()).hasSize(1);
  }

  @Test
  void randomGraphsGetTheOrderAndCyclesOfARecursiveWalk() {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      MemorySite any = new MemorySite();
      any.builder.cycles(CyclePolicy.IGNORE);
      Map<String, List<String>> needs = new TreeMap<>();
      for (int i = 0; i < 10; i++) {
        List<String> names =
            random.ints(random.nextInt(4), 0, 10).mapToObj(n -> n + ".js").toList();
        needs.put(i + ".js", names);
        any.uses(i + ".js", names.toArray(String[]::new));
      }
      List<String> order = walk(needs, List.of("0.js", "1.js"), new HashSet<>());
      Set<List<String>> cycles = new HashSet<>();
      for (String file : order) {
        cycles.add(
            order.stream()
                .filter(f -> reaches(needs, file, f) && reaches(needs, f, file))
                .toList());
      }
      cycles.remove(List.<String>of());
      Page page = any.page("0", "1");
      assertThat(page.uris("")).as("%s", needs).isEqualTo(order);
      assertThat(page.cycles())
          .as("%s", needs)
          .map(cycle -> cycle.files().stream().map(f -> String.valueOf(f.getFileName())).toList())
          .containsExactlyInAnyOrderElementsOf(cycles);
    }
  }

  private static boolean reaches(Map<String, List<String>> needs, String from, String to) {
    return walk(needs, requireNonNull(needs.get(from)), new HashSet<>()).contains(to);
  }

  private static List<String> walk(
      Map<String, List<String>> needs, List<String> names, Set<String> seen) {
    List<String> order = new ArrayList<>();
    for (String name : names) {
      if (seen.add(name)) {
        order.addAll(walk(needs, requireNonNull(needs.get(name)), seen));
        order.add(name);
      }
    }
    return order;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "JSAN.use.apply(JSAN, names)",
        "JSAN.use.apply(JSAN, [,])",
        "names.forEach(JSAN.require)"
      })
  void namesThatAreHandedOnAreComputed(String code) {
    project.js.file("Main.js", code);
    assertThat(project.said("Main")).contains("warning: this module name is computed");
  }
}
