package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Edition;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Scope;
import dev.jsan4j.syntax.internal.tree.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What rewrites know of the function, or the top level, whose code they are changing. */
final class FunctionContext {
  final Edition edition;
  final boolean keepNames;
  final Nesting nesting;

  /** The scope that holds its {@code var}s. A class field's initialiser has none. */
  final @Nullable Scope scope;

  final boolean strict;

  /** Whether an {@code eval} can declare a variable that hides a global here. */
  final boolean dynamic;

  /** False in a constructor, where {@code this} throws until {@code super()} has run. */
  boolean thisIsHarmless = true;

  /** In an async generator {@code return undefined} takes a tick longer than {@code return}. */
  boolean returnAwaits;

  /** How many loops of this function enclose the current point. */
  int loops;

  /**
   * The {@code var} declarators without a value that were taken out of their statements. {@link
   * MergedDeclarations#settle} declares them again.
   */
  final List<Declarator> bareVars = new ArrayList<>(0);

  FunctionContext(Program program, boolean keepNames) {
    this.edition = program.edition;
    this.keepNames = keepNames;
    this.nesting = new Nesting();
    this.scope = program.bindings.top;
    this.strict = program.strict;
    this.dynamic = false;
  }

  FunctionContext(FunctionContext outer, @Nullable Scope scope, boolean strict) {
    this.edition = outer.edition;
    this.keepNames = outer.keepNames;
    this.nesting = outer.nesting;
    this.scope = scope;
    this.strict = strict || outer.strict;
    this.dynamic =
        outer.dynamic
            || growsByEval(scope)
            || (scope != null && scope.kind == Scope.Kind.BODY && growsByEval(scope.parent));
  }

  private static boolean growsByEval(@Nullable Scope scope) {
    return scope != null && scope.growsByEval;
  }

  /** Whether the symbol is declared in this very function. */
  boolean owns(Symbol symbol) {
    return symbol.scope.variables == scope;
  }
}
