package dev.jsan4j.tester.internal.find;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The test frameworks. {@link Signs} tells which one a file uses. */
public enum Framework {
  TEST_SIMPLE("Test.Simple", "Test/(Builder|More|Simple)", List.of(), "test-simple.js"),
  START_TEST("StartTest", "", List.of(), "start-test.js", "siesta.js"),
  TAPE("tape", "", List.of("tape"), "tape.js"),
  SISYPHUS("sisyphus", "", List.of("@sisyphus/sisyphus"), "sisyphus.js"),
  TESTHARNESS(
      "testharness.js",
      "testharness(report)?|testdriver(-actions|-vendor)?",
      List.of(),
      "testharness.js"),
  QUNIT("QUnit", "qunit(-\\d[\\d.]*|-git)?", List.of("qunit", "qunitjs"), "qunit.js"),
  JASMINE("Jasmine", "jasmine(-html)?|jasmine[^/]*/boot[01]?", List.of(), "jasmine.js"),
  MOCHA("Mocha", "mocha(-\\d[\\d.]*)?", List.of("mocha"), "mocha.js");

  private final String title;
  private final Pattern files;

  @SuppressWarnings("ImmutableEnumChecker") // It comes from List.of.
  private final List<String> specifiers;

  @SuppressWarnings("ImmutableEnumChecker") // It comes from List.of.
  private final List<String> adapter;

  Framework(String title, String files, List<String> specifiers, String... adapter) {
    this.title = title;
    this.files = Pattern.compile(files.isEmpty() ? "(?!)" : "(.*/)?(" + files + ")(\\.min)?\\.js");
    this.specifiers = specifiers;
    this.adapter = List.of(adapter);
  }

  /** The framework that a script belongs to, by its path or URL. */
  public static @Nullable Framework owning(Object path) {
    String slashed = path.toString().replace('\\', '/');
    for (Framework framework : values()) {
      if (framework.files.matcher(slashed).matches()) {
        return framework;
      }
    }
    return null;
  }

  /** The framework that a specifier imports. */
  static @Nullable Framework imported(String specifier) {
    for (Framework framework : values()) {
      if (framework.specifiers.contains(specifier)) {
        return framework;
      }
    }
    return null;
  }

  /** The names by which tests import it. */
  public List<String> specifiers() {
    return specifiers;
  }

  /** The scripts that pass its results to the runner. */
  public List<String> adapter() {
    return adapter;
  }

  @Override
  public String toString() {
    return title;
  }
}
