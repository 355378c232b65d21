package dev.jsan4j.resolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.resolver.internal.access.PageAccess;
import dev.jsan4j.resolver.internal.base.Limits;
import dev.jsan4j.resolver.internal.graph.Graphs;
import dev.jsan4j.resolver.internal.model.Entry;
import dev.jsan4j.resolver.internal.model.Graph;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  private final MemorySite project = new MemorySite();

  @Test
  void fileThatIsTooLargeIsRefused(@TempDir Path dir) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(dir.resolve("Big.js").toFile(), "rw")) {
      file.setLength(Limits.FILE_BYTES + 1L);
    }
    assertThatThrownBy(() -> Resolver.builder().root(dir).build().page().add("Big").files())
        .hasMessageEndingWith("Big.js: error: the file is larger than the limit of 64 MB");
  }

  @Test
  void tooManyFilesAreRefused() throws IOException {
    String[] names = new String[Limits.FILES];
    Files.createDirectories(project.js.dir());
    for (int i = 0; i < names.length; i++) {
      names[i] = "M" + i;
      Files.createFile(project.js.path(names[i] + ".js"));
    }
    assertThat(project.uses("Main.js", names).said("Main"))
        .isEqualTo("jsan: error: the entries reach more files than the limit of 100000");
  }

  @Test
  void diagnosticOnAHugeLineShowsAShortExcerpt() {
    String half = "var a=1;".repeat(1 << 17);
    project.js.file("Main.js", half + "var = 2;" + half);
    String[] lines = project.said("Main").split("\n", -1);
    assertThat(lines).hasSize(3).allMatch(line -> line.length() < 140);
    assertThat(lines[0]).startsWith("js/Main.js:1:" + (half.length() + 5) + ":");
    assertThat(lines[1].substring(lines[2].indexOf('^'))).startsWith("= 2;").endsWith("...");
  }

  @Test
  void hugeNameIsCutShort() {
    assertThat(project.uses("Main.js", "a.".repeat(100_000)).said("Main"))
        .contains("no module named a.a.")
        .hasSizeLessThan(1000);
  }

  @Test
  void endlessSpellingsOfANamePushOldPagesOutOfMemory() {
    Graphs graphs = PageAccess.graphs(project.uses("A.js").page());
    List<Entry> plain = List.of(new Entry("A", null));
    Graph first = graphs.of(plain);
    assertThat(graphs.of(plain)).isSameAs(first);
    for (int i = 0; i < 60; i++) {
      graphs.of(List.of(new Entry("x".repeat(100_000 + i) + "/../A", null)));
    }
    assertThat(graphs.of(plain)).isNotSameAs(first);
  }

  @Test
  void denseCycleGivesOneShortReport() {
    for (int i = 0; i < 1000; i++) {
      project.uses(
          "M" + i + ".js",
          IntStream.range(i + 1, i + 31).mapToObj(n -> "M" + n % 1000).toArray(String[]::new));
    }
    Page page = project.page("M0");
    assertThat(page.cycles())
        .singleElement()
        .extracting(cycle -> cycle.edges().size())
        .isEqualTo(30_000);
    assertThat(page.diagnostics())
        .singleElement()
        .asString()
        .contains("a cycle of 1000 files")
        .endsWith("and 29980 more edges")
        .hasSizeLessThan(2000);
  }
}
