package dev.jsan4j.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.testdata.Engine;
import dev.jsan4j.testdata.Site;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What each command makes of an order that is inferred, or that directives list. */
class PageOrderTasksTest {
  private Site site;
  private Project project;

  @BeforeEach
  void write(@TempDir Path dir) {
    site =
        new Site(dir)
            .file("js/user.js", "out.push(Lib.name);")
            .file("js/lib.js", "var Lib = {name: 'lib'};");
    project = Project.in(dir).with(Option.ROOTS, "js");
  }

  private Project inferred(String... entries) {
    return project.with(Option.ORDER, "inferred").with(Option.ENTRIES, entries);
  }

  @Test
  void eachBakedPageHasItsOwnOrderAndOnlyItsOwnFiles() {
    site.file("js/other.js", "var Lib = {name: 'other'};");
    new BakeTask(inferred("one=user,lib", "two=user,other").with(Option.OUTPUT_DIRECTORY, "dist"))
        .run();
    Engine engine =
        new Engine().run("var manifest = " + site.read("dist/manifest.json") + ", out = [];");
    for (String page : List.of("one", "two")) {
      String files =
          engine.json("manifest.entries." + page + ".scripts.join(' ')").replace("\"", "");
      for (String file : files.split(" ", -1)) {
        engine.run(site.read("dist/" + file));
      }
    }
    assertThat(engine.json("out")).isEqualTo("[\"lib\",\"other\"]");
  }

  @Test
  void checkAsksForNoDeclarationThatTheOrderMakesNeedless() {
    assertThat(new CheckTask(inferred("page=user,lib")).run().diagnostics()).isEmpty();
    site.file("js/all.js", "//= require lib", "//= require user");
    assertThat(new CheckTask(project).run().diagnostics()).isEmpty();
    site.file("js/all.js", "//= require user", "//= require lib");
    assertThat(new CheckTask(project).run().diagnostics())
        .singleElement()
        .satisfies(
            found -> assertThat(found.toString()).contains("user.js:1", "add //= require ./lib"));
  }

  @Test
  void whyNamesTheUse() {
    assertThat(new WhyTask(inferred("page=user,lib")).run("lib").text())
        .contains("user.js:1 uses Lib.name, so it runs after ", "lib.js (inferred)");
  }

  @Test
  void graphShowsInferredEdges() {
    GraphTask task = new GraphTask(inferred());
    assertThat(task.run(GraphTask.Format.TREE).text())
        .isEqualTo("user.js\n└─ lib.js (inferred from Lib.name)\n");
    assertThat(task.run(GraphTask.Format.DOT).text()).contains("-> \"lib.js\" [style=dotted]");
    assertThat(new GraphTask(project).run(GraphTask.Format.JSON).text()).doesNotContain("inferred");
  }
}
