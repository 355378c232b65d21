package dev.jsan4j.syntax.internal.tree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** The tree of one script or module. */
public final class Program {
  /** The statements, without directives. */
  public List<Stmt> body = new ArrayList<>();

  public final List<Comment> comments = new ArrayList<>();

  /**
   * The offsets that lie within HTML-like comments, such as {@code <!-- text}. These are never
   * printed.
   */
  public final BitSet htmlComments = new BitSet(0);

  /**
   * Whether the source may contain a word as the name of a variable or property. A search for that
   * name need not walk the tree if it does not.
   */
  public Predicate<String> words = word -> true;

  public boolean module;
  public boolean strict;
  public boolean topLevelAwait;
  public Edition edition = Edition.ES3;

  /** The first {@code return} outside a function, which only CommonJS allows. */
  public int topLevelReturn = Node.NOWHERE;

  /** What scope analysis found; empty until the binder has run. */
  public Bindings bindings = new Bindings();
}
