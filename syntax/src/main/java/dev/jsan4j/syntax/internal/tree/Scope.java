package dev.jsan4j.syntax.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A region of a program with bindings of its own. A block that declares nothing has none. */
public final class Scope {
  /** What opens a scope. */
  public enum Kind {
    GLOBAL,
    MODULE,
    FUNCTION,
    /** The body of a function whose parameters are more than plain names. */
    BODY,
    BLOCK,
    WITH
  }

  public final Kind kind;
  public final @Nullable Scope parent;

  /** The scope that holds this one's {@code var}s. */
  public final Scope variables;

  /** Its own symbols, parameters first. */
  public final List<Symbol> symbols = new ArrayList<>(4);

  /** The symbols of outer scopes that are used within this one. Renaming must not shadow them. */
  public final List<Symbol> outer = new ArrayList<>();

  /** Whether a direct {@code eval} in it or below it can see its names. */
  public boolean seenByEval;

  /** Whether a direct {@code eval} in sloppy code can add a {@code var} to it. */
  public boolean growsByEval;

  /** Whether a function declaration stands directly in it. */
  public boolean declaresFunction;

  /** Whether it is the scope of a function that reads {@code arguments}. */
  public boolean usesArguments;

  /** Its place in the order in which scopes open. */
  public int number;

  public boolean hasArguments;

  public Scope(Kind kind, @Nullable Scope parent) {
    this.kind = kind;
    this.parent = parent;
    this.variables =
        parent != null && (kind == Kind.BLOCK || kind == Kind.WITH) ? parent.variables : this;
  }
}
