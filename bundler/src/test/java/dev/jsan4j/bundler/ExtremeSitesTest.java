package dev.jsan4j.bundler;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.jsan4j.testdata.Engine;
import dev.jsan4j.testdata.Site;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtremeSitesTest {
  private final Baking baking = new Baking(Jimfs.newFileSystem(Configuration.unix()).getPath("js"));

  private static String times(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }

  @Test
  void chainOfTwentyThousandFilesBakes() {
    for (int i = 0; i < 20_000; i++) {
      baking.file(
          "M" + i + ".js", i == 0 ? "" : "JSAN.use('M" + (i - 1) + "');", "out.push(" + i + ");");
    }
    String code = baking.bake(Bundler.builder().runtime(JsanRuntime.MOCK), "M19999").code();
    assertThat(Engine.out(code, "out = [out.length, out.every((n, i) => n == i)]"))
        .isEqualTo("[20000,true]");
  }

  @Test
  void longChainsOfCodeBake() {
    String sum = "x=a" + "+a".repeat(100_000);
    baking.file("Sum.js", "JSAN.use('Ifs');", sum);
    baking.file("Ifs.js", times(5_000, i -> "if (a == " + i + ") g(" + i + "); else "), "h();");
    assertThat(baking.code("Sum")).contains(sum, "g(0)", "g(4999)", "h()");
  }

  @Test
  void twentyMegabyteTableBakesInHalfAGigabyte(@TempDir Path dir) throws Exception {
    String rows =
        times(
            420_000,
            i -> "{id:" + (i | 1) + ",name:\"row " + i + "\",at:[" + i % 97 + ",1.5],ok:null},");
    assertThat(rows.length()).isGreaterThan(20_000_000);
    new Site(dir).file("js/Table.js", "var table = [" + rows + "0];");
    Child.run(Child.java(dir, "bake", "Table"));
    assertThat(new Output(dir.resolve("out")).files().values())
        .as("the whole table")
        .filteredOn(code -> code.startsWith("var table=[" + rows))
        .hasSize(1);
  }

  @Test
  void millionOpenBracketsAreRefusedByName() {
    assertThat(baking.file("Deep.js", "[".repeat(1_000_000)).errors("Deep"))
        .singleElement()
        .asString()
        .contains("nested more deeply than the limit of 10000 levels")
        .hasSizeLessThan(400);
  }
}
