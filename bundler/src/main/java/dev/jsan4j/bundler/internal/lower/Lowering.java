package dev.jsan4j.bundler.internal.lower;

import dev.jsan4j.bundler.EcmaVersion;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.syntax.internal.tree.Edition;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Scope;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Rewrites one program so that it has no syntax newer than a target. It runs on the finished tree,
 * so the code that joining and linking add is lowered along with the user's.
 */
public final class Lowering {
  final EcmaVersion target;

  private final Program program;
  private final Set<Feature> found;
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> suffixes = new HashMap<>();
  private final Helpers helpers = new Helpers(this);
  private final GlobalNames globals = new GlobalNames(this);
  private boolean changed;

  private Lowering(Program program, EcmaVersion target) {
    this.program = program;
    this.target = target;
    found = FeatureScan.of(program);
    program.bindings.global.symbols.forEach(symbol -> taken.add(symbol.name));
    for (Scope scope : program.bindings.scopes) {
      scope.symbols.forEach(symbol -> taken.add(symbol.name));
    }
  }

  /**
   * Lowers a bound program in which {@link TargetCheck} found no error, and leaves it bound.
   *
   * @param alone whether no other code of its output file is lowered, so that it can hold its own
   *     helpers
   * @return the helpers that its output file has to define first, with {@link Helpers#script}
   */
  public static List<String> apply(Program program, EcmaVersion target, boolean alone) {
    // The minifier and the printer use the syntax of the program's edition to save bytes.
    Edition newest =
        switch (target) {
          case ES5 -> Edition.ES5;
          case ES2015, ES2016, ES2017, ES2018 -> Edition.ES2015;
          case ES2019 -> Edition.ES2019;
          default -> Edition.ES2020;
        };
    if (program.edition.atLeast(newest)) {
      program.edition = newest;
    }
    return new Lowering(program, target).run(alone);
  }

  private List<String> run(boolean alone) {
    if (lacks(EcmaVersion.ES2020)) {
      new GeneratedBuiltIns(this).stmts(program.body);
    }
    if (found.stream().anyMatch(feature -> feature.isNewerThan(target))) {
      lowerSyntax();
      changed = true;
    }
    if (!changed) {
      return List.of();
    }
    List<String> shared = helpers.place(program, alone);
    globals.bind(program);
    for (Feature left : FeatureScan.of(program)) {
      // An old browser would refuse the whole file, so a gap in the rewrites must stop the bake.
      if (left.isNewerThan(target)) {
        throw Diagnostics.failure(
            Code.TOO_NEW,
            null,
            "the code that jsan4j adds needs "
                + left.description
                + ", which cannot be lowered to "
                + target,
            "raise the target");
      }
    }
    return shared;
  }

  /** Each rewrite may write syntax that a later one lowers, such as {@code ??} or {@code await}. */
  private void lowerSyntax() {
    boolean members = needs(Feature.CLASS_FIELD, Feature.PRIVATE_MEMBER, Feature.STATIC_BLOCK);
    boolean rest = needs(Feature.OBJECT_REST, Feature.NESTED_REST);
    boolean async = needs(Feature.ASYNC, Feature.ASYNC_GENERATOR);
    runIf(needs(Feature.NAMESPACE_EXPORT), NamespaceExports::new);
    runIf(
        needs(Feature.REGEX_2018, Feature.REGEX_2022, Feature.REGEX_2024, Feature.REGEX_2025),
        RegularExpressions::new);
    runIf(needs(Feature.BIGINT), BigIntegers::new);
    runIf(needs(Feature.OPTIONAL_CATCH), CatchBindings::new);
    runIf(needs(Feature.OPTIONAL_CHAIN, Feature.PRIVATE_MEMBER), OptionalChains::new);
    runIf(needs(Feature.LOGICAL_ASSIGNMENT), LogicalAssignments::new);
    runIf(
        lacks(EcmaVersion.ES2020) && needs(Feature.NULLISH, Feature.LOGICAL_ASSIGNMENT),
        NullishCoalescing::new);
    runIf(needs(Feature.EXPONENT), Exponents::new);
    runIf(rest || async, BlockFunctions::new);
    runIf(rest, RestPatterns::new);
    runIf(needs(Feature.OBJECT_SPREAD), ObjectSpread::new);
    if (members) {
      PrivateAccess names = new PrivateAccess(this);
      names.apply(program);
      new ClassMembers(this, names).apply(program);
    }
    runIf(needs(Feature.FOR_AWAIT), ForAwait::new);
    runIf(async, AsyncFunctions::new);
    runIf(lacks(EcmaVersion.ES2015), GeneratedSyntax::new);
  }

  private void runIf(boolean needed, Function<Lowering, Rewrite> rewrite) {
    if (needed) {
      rewrite.apply(this).apply(program);
    }
  }

  private boolean needs(Feature... features) {
    return Stream.of(features).anyMatch(each -> found.contains(each) && each.isNewerThan(target));
  }

  boolean lacks(EcmaVersion edition) {
    return edition.compareTo(target) > 0;
  }

  /** A name that the program has in no scope. */
  String fresh(String wish) {
    String name;
    do {
      int suffix = suffixes.merge(wish, 1, Integer::sum);
      name = "_" + wish + (suffix == 1 ? "" : suffix);
    } while (!taken.add(name));
    return name;
  }

  /** A call of a function in {@code helpers.js}. */
  Expr.Call helper(String name, Expr... args) {
    changed = true;
    return Nodes.call(helpers.reference(name), args);
  }

  /** A name that means the global, whatever the code around it declares. */
  Expr.Ident global(String name) {
    changed = true;
    return globals.reference(name);
  }

  /** Notes a change that made no helper call and no global. */
  Expr changedTo(Expr e) {
    changed = true;
    return e;
  }
}
