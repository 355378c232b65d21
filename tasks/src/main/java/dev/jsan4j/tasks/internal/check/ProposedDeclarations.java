package dev.jsan4j.tasks.internal.check;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Phrases;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.dialect.DeclarationWriter;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.FileLoader;
import dev.jsan4j.resolver.internal.trace.Definers;
import dev.jsan4j.resolver.internal.trace.Definers.Definer;
import dev.jsan4j.syntax.internal.tree.SourceText;
import dev.jsan4j.tasks.internal.check.UndeclaredUses.Finding;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the declarations to propose for {@link UndeclaredUses}, for all files together. A line is
 * never proposed if it would close a cycle with existing declarations, other proposed lines or
 * load-time uses. So the user can add any subset of the lines without making a cycle or running a
 * file before one that it is known to need.
 */
final class ProposedDeclarations {
  private static final int FILES_SHOWN = 5;

  /** A declaration that a file lacks. */
  private static final class Line {
    final Finding finding;
    final Vertex needed;

    /**
     * Whether the line is unnecessary, because each page's order already provides the file or no
     * page loads the user.
     */
    final boolean excused;

    /** The chain from the needed file back to this one, if the line would close a cycle. */
    List<Vertex> cycle = List.of();

    /**
     * For an excused line, the file whose proposed line would change the order and make this one
     * necessary.
     */
    @Nullable Vertex movedBy;

    Line(Finding finding, boolean excused) {
      this.finding = finding;
      this.excused = excused;
      needed = finding.definers().get(0).file();
    }

    boolean atLoad() {
      return finding.use().atLoad();
    }
  }

  private final FileLoader loader;
  private final DeclarationWriter declarations;
  private final GroupOrder groups;
  private final EarlyCalls calls;
  private final LoadOrder order;
  private final Set<Vertex> reached;
  private final Map<Vertex, List<Line>> lines = new LinkedHashMap<>();

  /** {@code files} holds the files of the scope, and all others in the roots. */
  ProposedDeclarations(CheckScope scope, Definers definers, List<Vertex> files) {
    loader = scope.workspace().loader;
    declarations = new DeclarationWriter(files);
    groups = new GroupOrder(scope);
    calls = new EarlyCalls(definers, files);
    order = new LoadOrder(files);
    reached = new HashSet<>(scope.graph().all);
    UndeclaredUses undeclared = new UndeclaredUses(scope.graph(), definers, files);
    for (Vertex file : files) {
      List<Line> own = choose(undeclared.in(file));
      lines.put(file, own);
      for (Line line : own) {
        order.expect(file, line.needed);
        if (line.atLoad()) {
          order.add(file, line.needed);
        }
      }
      for (Finding indirect : undeclared.among(file, calls.madeBy(file))) {
        order.expect(file, indirect.definers().get(0).file());
        order.add(file, indirect.definers().get(0).file());
      }
    }
  }

  /** One line for each file to ask for, at a use during loading if there is one. */
  private List<Line> choose(List<Finding> findings) {
    // Prefer the files that are the only definer of some name. They are needed anyway, and often
    // define the other names too.
    Set<Vertex> certain = new HashSet<>();
    for (Finding finding : findings) {
      if (finding.definers().size() == 1) {
        certain.add(finding.definers().get(0).file());
      }
    }
    List<Line> candidates = new ArrayList<>();
    for (Finding finding : findings) {
      List<Definer> definers = new ArrayList<>(finding.definers());
      definers.sort(Comparator.comparing(each -> !certain.contains(each.file())));
      Vertex file = finding.file();
      candidates.add(
          new Line(
              new Finding(file, finding.use(), finding.name(), definers),
              !reached.contains(file) || groups.provides(file, definers, calls.loaders(finding))));
    }
    candidates.sort(
        Comparator.comparing((Line line) -> line.excused)
            .thenComparing(line -> !line.atLoad())
            .thenComparing(line -> line.finding.definers().size() > 1));
    List<Line> chosen = new ArrayList<>();
    for (Line line : candidates) {
      if (chosen.stream()
          .noneMatch(
              other ->
                  (other.atLoad() || !line.atLoad())
                      && UndeclaredUses.defines(other.needed, line.finding.name(), false))) {
        chosen.add(line);
      }
    }
    return chosen;
  }

  /** A warning for each declaration that a file lacks. */
  List<Diagnostic> warnings() {
    List<Line> all = lines.values().stream().flatMap(List::stream).toList();
    for (Line line : all) {
      if (line.atLoad()) {
        line.cycle = order.cycle(line.finding.file(), line.needed);
      }
    }
    List<Line> later =
        all.stream()
            .filter(line -> !line.atLoad() && (!line.excused || isEarly(line)))
            .sorted(Comparator.comparing(line -> !isEarly(line)))
            .toList();
    for (Line line : later) {
      line.cycle = order.cycle(line.finding.file(), line.needed);
      if (line.cycle.isEmpty()) {
        order.add(line.finding.file(), line.needed);
      }
    }
    Set<Vertex> moved = new HashSet<>();
    for (Line line : all) {
      if (!line.excused && line.cycle.isEmpty()) {
        withdrawExcuses(line, moved);
      }
    }
    List<Diagnostic> warnings = new ArrayList<>();
    for (Map.Entry<Vertex, List<Line>> each : lines.entrySet()) {
      SourceText text = null;
      for (Line line : each.getValue()) {
        if (!line.excused || line.movedBy != null) {
          text = text != null ? text : loader.text(each.getKey().scanned);
          warnings.add(describe(line, SourcePosition.of(text, line.finding.use().pos())));
        }
      }
    }
    return warnings;
  }

  /** Whether the use runs at load time, in its own file or through a call from another. */
  private boolean isEarly(Line line) {
    return !calls.loaders(line.finding).isEmpty();
  }

  /**
   * A proposed line may run a file and its dependencies earlier than their page lists them. They
   * can then no longer rely on the page's order, and must declare what they use at load time.
   */
  private void withdrawExcuses(Line proposed, Set<Vertex> moved) {
    Deque<Vertex> waiting = new ArrayDeque<>(List.of(proposed.needed));
    for (Vertex file = waiting.poll(); file != null; file = waiting.poll()) {
      if (moved.add(file)) {
        for (Line line : lines.getOrDefault(file, List.of())) {
          if (line.excused && isEarly(line)) {
            line.movedBy = proposed.finding.file();
          }
        }
        waiting.addAll(order.needs(file));
      }
    }
  }

  private Diagnostic describe(Line line, SourcePosition place) {
    Finding finding = line.finding;
    List<String> places = new ArrayList<>();
    for (Definer each : finding.definers()) {
      places.add(places.size() <= FILES_SHOWN ? each.where() : "");
    }
    List<String> hint = new ArrayList<>();
    if (places.size() > 1) {
      hint.add("it is defined at " + Phrases.list(places, FILES_SHOWN));
    }
    if (line.cycle.isEmpty()) {
      hint.add(
          (places.size() > 1 ? "for the first, add " : "add ")
              + declarations.line(finding.file(), line.needed));
    } else {
      hint.addAll(withoutLine(line));
    }
    if (line.movedBy != null) {
      hint.add("it matters once " + line.movedBy + " has its new line, which brings this file in");
    }
    String message =
        Diagnostics.brief(finding.name())
            + " is used without a dependency on "
            + (places.size() > 1
                ? (places.size() == 2 ? "either" : "any")
                    + " of the "
                    + places.size()
                    + " files that define it"
                : places.get(0) + ", which defines it");
    return Problem.warning(Code.UNDECLARED_DEPENDENCY, place, message, String.join("\n", hint))
        .in(finding.file().file.shown());
  }

  private static List<String> withoutLine(Line line) {
    List<String> between =
        line.cycle.stream()
            .skip(1)
            .limit(Math.max(0, line.cycle.size() - 2))
            .map(Vertex::toString)
            .toList();
    return List.of(
        "do not declare it: that makes a cycle, since "
            + line.needed
            + " depends on this file"
            + (between.isEmpty() ? "" : " through " + Phrases.list(between, FILES_SHOWN)),
        line.atLoad()
            ? "this file needs it while loading, so move what they share to a file of its own"
            : "the use is in a function, so list " + line.needed + " in the page's entry instead");
  }
}
