package dev.jsan4j.tester.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of one test or assertion, or a fault of a whole file.
 *
 * @param text why it failed or was skipped; may be empty
 * @param places where it failed, as {@code file:line:column}, the innermost first
 * @param millis the time since the outcome before it
 */
public record Outcome(
    Status status,
    String name,
    String text,
    @Nullable String expected,
    @Nullable String actual,
    List<String> places,
    long millis) {
  /** How it went. */
  public enum Status {
    PASS,
    FAIL,
    SKIP,
    /** It failed, and was expected to. */
    TODO,
    /** The file itself went wrong, as with an uncaught error or a timeout. */
    FAULT
  }

  /** A fault, which is named by the first line of its reason. */
  public static Outcome fault(String reason, List<String> places) {
    String[] lines = reason.split("\n", 2);
    return new Outcome(
        Status.FAULT, lines[0], lines.length > 1 ? lines[1] : "", null, null, places, 0);
  }

  public boolean failed() {
    return status == Status.FAIL || status == Status.FAULT;
  }

  /** This outcome with one more line of text. */
  public Outcome noting(String line) {
    String more = text.isEmpty() ? line : text + "\n" + line;
    return new Outcome(status, name, more, expected, actual, places, millis);
  }

  /** Its text, values and places, as lines. */
  List<String> details() {
    List<String> lines = new ArrayList<>(text.lines().toList());
    if (expected != null) {
      lines.addAll(("expected: " + expected).lines().toList());
      lines.addAll(("actual:   " + actual).lines().toList());
    }
    places.forEach(place -> lines.add("at " + place));
    return lines;
  }
}
