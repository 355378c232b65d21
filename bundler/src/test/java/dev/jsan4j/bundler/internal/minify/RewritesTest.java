package dev.jsan4j.bundler.internal.minify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Each rewrite has a table of function bodies and what they become. Rows that stay as they are mark
 * where the rewrite would be wrong.
 */
class RewritesTest {
  private static final String ARROW = "  ==>";
  private static final int EVERY_PAIR_OF_VALUES = 36;

  @TestFactory
  Stream<DynamicContainer> rowGivesItsOutputAndBehavesAsBefore() {
    return Stream.of(
            Parentheses.class,
            Branches.class,
            Comparisons.class,
            CompoundAssignments.class,
            Concatenation.class,
            Conditionals.class,
            Conditions.class,
            ConstantFolding.class,
            ConstantLocals.class,
            DeadCode.class,
            DotAccess.class,
            EarlyExits.class,
            GlobalConstants.class,
            DeclarationKeywords.class,
            Labels.class,
            Loops.class,
            MergedDeclarations.class,
            MergedExits.class,
            PrivateNames.class,
            Sequences.class,
            SingleUses.class,
            Switches.class,
            Temporaries.class,
            OperandContext.class,
            UnusedLocals.class,
            UnusedValues.class)
        .map(Class::getSimpleName)
        .map(
            name ->
                DynamicContainer.dynamicContainer(
                    name, Code.resource(name + ".rows").lines().map(RewritesTest::row)));
  }

  private static DynamicTest row(String row) {
    String input = row.substring(0, row.indexOf(ARROW));
    String output = row.substring(row.indexOf(ARROW) + ARROW.length()).strip();
    return DynamicTest.dynamicTest(
        input,
        () -> {
          assertThat(Code.simplify(Code.script(input)))
              .isEqualTo("subject=function(a,b){" + output + "};\n");
          Tracer.assertSameTrace(input, EVERY_PAIR_OF_VALUES, /* keepNames= */ false);
          Tracer.assertSameTrace(input, 2, /* keepNames= */ true);
        });
  }
}
