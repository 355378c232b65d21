package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Program;

/** Simplifies and renames a program. */
public final class Minifier {
  private Minifier() {}

  /**
   * Changes a freshly bound program in place, after which it is fit only for printing. Deep nesting
   * needs the stack of a {@code Workers} thread.
   *
   * @param keepNames whether every function and class keeps its {@code name}
   */
  public static void minify(Program program, boolean keepNames) {
    Alphabet alphabet = new Alphabet();
    new Simplifier(program, keepNames, alphabet).simplify(program);
    Renamer.rename(program.bindings, alphabet, keepNames);
  }
}
