package dev.jsan4j.bundler.internal.lower;

import dev.jsan4j.bundler.EcmaVersion;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.syntax.internal.tree.Stmt;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/**
 * Tells of the syntax in one file that is newer than the target: an error for what cannot be
 * lowered, a warning for what still needs a newer engine when it runs, and a note for the rest.
 * Each feature is reported once, at its first use.
 */
public final class TargetCheck {
  private final EcmaVersion target;
  private final boolean bundled;

  /**
   * A check of files that go into a bundle, or else of files that keep their imports and exports.
   * In a bundle, an {@code import()} that is still in the tree is one that the linker leaves alone.
   */
  public TargetCheck(EcmaVersion target, boolean bundled) {
    this.target = target;
    this.bundled = bundled;
  }

  public List<Problem> of(ParsedFile file) {
    return of(file.program().body, file.program().strict, file::place);
  }

  /** The problems of some statements of a file, given the place of each position. */
  public List<Problem> of(List<Stmt> body, boolean strict, IntFunction<SourcePosition> places) {
    FeatureScan scan = new FeatureScan(strict, bundled);
    scan.stmts(body);
    List<Problem> problems = new ArrayList<>(0);
    scan.uses.forEach(
        (feature, positions) -> {
          List<Integer> written = positions.stream().filter(pos -> pos >= 0).sorted().toList();
          if (feature.isNewerThan(target) && !written.isEmpty()) {
            problems.add(problem(feature, places.apply(written.get(0)), written.size()));
          }
        });
    problems.sort(Comparator.comparingInt(problem -> problem.place().line()));
    return problems;
  }

  /** The problems that a bake reports. It says nothing of what it lowers in full. */
  public static List<Problem> withoutNotes(List<Problem> problems) {
    return problems.stream().filter(each -> each.severity() != Diagnostic.Severity.NOTE).toList();
  }

  private Problem problem(Feature feature, SourcePosition place, int uses) {
    String what =
        feature.description + " is " + feature.since + (uses > 1 ? " (" + uses + " uses)" : "");
    Feature.Remedy remedy = feature.remedy;
    if (remedy == Feature.Remedy.REGEXP || remedy == Feature.Remedy.BIGINT) {
      String call = remedy == Feature.Remedy.REGEXP ? "new RegExp(…)" : "BigInt(…)";
      return Problem.warning(
          Code.TOO_NEW,
          place,
          what + ", so for " + target + " it becomes " + call,
          "the file loads in an older browser, but that call throws there");
    }
    boolean toEs2015 = remedy == Feature.Remedy.ES2015;
    if (remedy == Feature.Remedy.ES5 || (toEs2015 && target != EcmaVersion.ES5)) {
      return new Problem(
          Diagnostic.Severity.NOTE,
          Code.TOO_NEW,
          place,
          what + ", and is lowered to " + target,
          "");
    }
    String least = (toEs2015 ? EcmaVersion.ES2015 : feature.since).name().toLowerCase(Locale.ROOT);
    return Problem.error(
        Code.TOO_NEW,
        place,
        what + ", and cannot be lowered to " + target,
        (remedy == Feature.Remedy.BAKE ? "bake the module" : "rewrite it")
            + ", or raise the target to "
            + least);
  }
}
