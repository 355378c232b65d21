package dev.jsan4j.syntax.internal.tree;

/**
 * The editions of the language whose syntax output can use to be shorter. A program has the newest
 * one that its own syntax proves it needs.
 */
public enum Edition {
  ES3,
  ES5,
  ES2015,
  ES2019,
  ES2020;

  public boolean atLeast(Edition other) {
    return compareTo(other) >= 0;
  }
}
