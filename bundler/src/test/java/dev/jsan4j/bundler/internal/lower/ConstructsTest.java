package dev.jsan4j.bundler.internal.lower;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.bundler.EcmaVersion;
import dev.jsan4j.bundler.internal.minify.Code;
import dev.jsan4j.testdata.Engine;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Each construct has a table of function bodies. Lowered, a row must log what it logs as written,
 * and must parse in an engine that has only the target's syntax.
 */
class ConstructsTest {
  private static final Engine NEWEST = new Engine().run(Code.resource("../lower/log.js"));
  private static final Map<EcmaVersion, Engine> OLD =
      Map.of(
          EcmaVersion.ES5, new Engine("5"),
          EcmaVersion.ES2015, new Engine("2015"),
          EcmaVersion.ES2017, new Engine("2017"),
          EcmaVersion.ES2020, new Engine("2020"));

  @TestFactory
  Stream<DynamicContainer> rowBehavesAsWritten() {
    return Stream.of(
            AsyncFunctions.class,
            BigIntegers.class,
            BlockFunctions.class,
            CatchBindings.class,
            ClassMembers.class,
            Exponents.class,
            ForAwait.class,
            LogicalAssignments.class,
            NullishCoalescing.class,
            ObjectSpread.class,
            OptionalChains.class,
            PrivateAccess.class,
            RegularExpressions.class,
            RestPatterns.class)
        .map(Class::getSimpleName)
        .map(
            name ->
                DynamicContainer.dynamicContainer(
                    name,
                    Code.resource("../lower/" + name + ".rows")
                        .lines()
                        .map(row -> DynamicTest.dynamicTest(row, () -> check(row)))));
  }

  private static void check(String row) {
    String script = "subject = function () {" + row + "\n};";
    String expected = logOf(script);
    assertThat(expected).isNotEqualTo("[]");
    OLD.forEach(
        (target, engine) -> {
          for (boolean minify : new boolean[] {false, true}) {
            String lowered = Lowered.of(script, target, minify);
            if (lowered == null) {
              assertThat(target).as("the target that refuses " + row).isEqualTo(EcmaVersion.ES5);
              return;
            }
            engine.run(lowered);
            assertThat(logOf(lowered))
                .as("%s%nfor %s is%n%s", row, target, lowered)
                .isEqualTo(expected);
          }
        });
  }

  private static String logOf(String script) {
    return NEWEST.run(script).run("out = []; subject()").json("out");
  }
}
