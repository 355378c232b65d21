package dev.jsan4j.syntax.internal.tree;

/**
 * The editions of ECMAScript that allow shorter output. A program's edition is the newest one that
 * its own syntax needs, and output uses nothing newer, so it runs wherever the source ran.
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
