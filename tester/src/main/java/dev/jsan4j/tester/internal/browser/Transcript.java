package dev.jsan4j.tester.internal.browser;

import dev.jsan4j.resolver.internal.text.Json;
import dev.jsan4j.tester.internal.page.StackMapper;
import dev.jsan4j.tester.internal.report.Outcome;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Collects what a page's runner reports, and what the page prints. Thread-safe. */
final class Transcript {
  /** A page that prints in an endless loop must not fill the heap. */
  private static final int MOST_MESSAGES = 1000;

  private final StackMapper stacks;
  private final List<Outcome> outcomes = new ArrayList<>();
  private final List<String> console = new ArrayList<>();
  private final Set<String> faults = new HashSet<>();

  /** For each uncaught error, its message. */
  private final IdentityHashMap<Outcome, String> uncaught = new IdentityHashMap<>();

  private long last = System.nanoTime();

  Transcript(StackMapper stacks) {
    this.stacks = stacks;
  }

  /** Takes a message of {@code runner.js}. */
  synchronized void add(Json message) {
    String text = Bidi.text(message, "text");
    int end = outcomes.size() - 1;
    switch (Bidi.text(message, "type")) {
      case "result" -> outcomes.add(result(message));
      case "fault" -> {
        // A timer that throws each time is one fault.
        if (faults.add(text)) {
          Outcome fault = Outcome.fault(text, stacks.places(Bidi.text(message, "stack")));
          outcomes.add(fault);
          uncaught.put(fault, Bidi.text(message, "cause"));
        }
      }
      case "comment" -> {
        if (end >= 0 && outcomes.get(end).status() == Outcome.Status.FAIL) {
          outcomes.set(end, outcomes.get(end).noting(text.replaceAll("(?m)^\\s+", "").strip()));
        }
      }
      case "retract" -> {
        int count = message.get("count").value() instanceof Number n ? n.intValue() : 0;
        for (int i = end; i >= 0 && count > 0; i--) {
          if (outcomes.get(i).status() != Outcome.Status.FAULT) {
            outcomes.remove(i);
            count--;
          }
        }
      }
      default -> {}
    }
  }

  private Outcome result(Json message) {
    Outcome.Status status =
        Outcome.Status.valueOf(Bidi.text(message, "status").toUpperCase(Locale.ROOT));
    long millis = (System.nanoTime() - last) / 1_000_000;
    last += millis * 1_000_000;
    return new Outcome(
        status,
        Bidi.text(message, "name"),
        Bidi.text(message, "text"),
        message.get("expected").text(),
        message.get("actual").text(),
        status == Outcome.Status.FAIL ? stacks.places(Bidi.text(message, "stack")) : List.of(),
        millis);
  }

  synchronized void fault(String reason) {
    outcomes.add(Outcome.fault(reason, List.of()));
  }

  synchronized void print(String message) {
    if (console.size() <= MOST_MESSAGES) {
      console.add(console.size() < MOST_MESSAGES ? message : "(further messages are left out)");
    }
  }

  synchronized List<String> console() {
    return List.copyOf(console);
  }

  /** The outcomes, without the uncaught errors that the framework has made failures of its own. */
  synchronized List<Outcome> outcomes() {
    return outcomes.stream().filter(each -> !isReported(uncaught.getOrDefault(each, ""))).toList();
  }

  private boolean isReported(String cause) {
    return !cause.isEmpty()
        && outcomes.stream()
            .anyMatch(each -> each.status() == Outcome.Status.FAIL && each.text().contains(cause));
  }
}
