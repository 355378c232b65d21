package dev.jsan4j.tester.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one test file went in one mode.
 *
 * @param console what its page printed, a message in each
 * @param screenshot a PNG of the page, if it failed and one was asked for
 */
public record FileResult(
    String name,
    String mode,
    List<Outcome> outcomes,
    List<String> console,
    long millis,
    byte @Nullable [] screenshot) {
  /** The result of a file that never reached the browser. */
  public static FileResult of(String name, String mode, Outcome only) {
    return new FileResult(name, mode, List.of(only), List.of(), 0, null);
  }

  public FileResult with(List<Outcome> others) {
    return new FileResult(name, mode, others, console, millis, screenshot);
  }

  public String title() {
    return name + " [" + mode + "]";
  }

  public int count(Outcome.Status... statuses) {
    return (int)
        outcomes.stream().filter(each -> List.of(statuses).contains(each.status())).count();
  }

  public int failures() {
    return count(Outcome.Status.FAIL, Outcome.Status.FAULT);
  }

  public int skips() {
    return count(Outcome.Status.SKIP, Outcome.Status.TODO);
  }

  /**
   * This result, with a note on each failure that the other mode does not have. Tests are matched
   * by name, and failing that by the count of failures, since minifying may change a name.
   */
  public FileResult against(FileResult other) {
    List<Outcome> noted = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      List<Outcome> twins =
          outcome.failed()
              ? other.outcomes.stream().filter(each -> each.name().equals(outcome.name())).toList()
              : List.of();
      boolean differs =
          outcome.failed()
              && (other.failures() == 0
                  || (!twins.isEmpty() && twins.stream().noneMatch(Outcome::failed)));
      noted.add(differs ? outcome.noting("the modes differ: this passes " + other.mode) : outcome);
    }
    return with(noted);
  }

  /** This result, with a fault if both modes pass but one ran tests that the other did not. */
  public FileResult countedAgainst(FileResult other) {
    int passed = count(Outcome.Status.PASS);
    int otherPassed = other.count(Outcome.Status.PASS);
    if (failures() + other.failures() > 0 || (passed == otherPassed && skips() == other.skips())) {
      return this;
    }
    List<Outcome> more = new ArrayList<>(outcomes);
    more.add(
        Outcome.fault(
            "the modes differ: %d passed and %d were skipped %s, but %d and %d %s"
                .formatted(otherPassed, other.skips(), other.mode, passed, skips(), mode),
            List.of()));
    return with(more);
  }
}
