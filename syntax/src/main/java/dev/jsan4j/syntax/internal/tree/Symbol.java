package dev.jsan4j.syntax.internal.tree;

import org.jspecify.annotations.Nullable;

/** A binding, or a global that a file uses without declaring it. */
public final class Symbol {
  /** How a symbol came to be. */
  public enum Kind {
    FREE,
    VAR,
    FUNCTION,
    PARAMETER,
    CATCH,
    ARGUMENTS,
    /** The name of a function or class expression, which only its own code sees. */
    OWN_NAME,
    /** A function declared in a block or at the top of a module. */
    BLOCK_FUNCTION,
    LET,
    CONST,
    CLASS,
    IMPORT;

    /** Whether a {@code var} of the same name may not share or cross its scope. */
    public boolean isLexical() {
      return compareTo(BLOCK_FUNCTION) >= 0;
    }
  }

  /**
   * The symbol of a name that was never bound, such as one that the bundler made. Such a name is
   * printed unchanged, and nothing is known of it.
   */
  public static final Symbol UNBOUND =
      new Symbol("", Kind.FREE, new Scope(Scope.Kind.GLOBAL, null), Node.NOWHERE);

  public final String name;
  public final Scope scope;

  /** Where it is first declared, or first used if it is free. */
  public final int pos;

  public Kind kind;

  /** How many references read it, those in {@code x++} and {@code x += 1} included. */
  public int reads;

  /** How many references assign to it, declarations aside. */
  public int writes;

  /** How many times it is declared. */
  public int declarations;

  /** Whether a function other than its own uses it. */
  public boolean captured;

  /** Whether a scope within its own uses it. */
  public boolean usedInInnerScope;

  /** Whether a function other than its own assigns to it. */
  public boolean writtenElsewhere;

  /**
   * Whether it can be reached other than by its references: through {@code eval}, {@code with}, an
   * export, or a second binding that must share its name. It is never renamed, and its counts of
   * reads and writes are incomplete.
   */
  public boolean pinned;

  /** Whether its module exports it. */
  public boolean exported;

  /** Whether a function or class takes its {@code name} from this symbol. */
  public boolean namesFunction;

  /** While the minifier walks: whether its declaration has surely run at the point reached. */
  public boolean initialized;

  /** While the minifier walks: whether it has met a use that may come before the declaration. */
  public boolean usedEarly;

  /** While the minifier walks: the literal that may stand for it at the point reached. */
  public @Nullable Expr constant;

  /** The number of its name in the minifier's alphabet, or -1. */
  public int slot = -1;

  /** The name that the minifier gave it. */
  public @Nullable String shortName;

  /** The symbol of the same name that it hides. */
  public @Nullable Symbol shadowed;

  public int lastUse = -1;

  public Symbol(String name, Kind kind, Scope scope, int pos) {
    this.name = name;
    this.kind = kind;
    this.scope = scope;
    this.pos = pos;
  }

  /** Whether it is free, or declared at the top of a classic script. */
  public boolean isGlobal() {
    return scope.kind == Scope.Kind.GLOBAL;
  }

  /**
   * Whether only this program's own references can reach it, so that {@link #reads} and {@link
   * #writes} count every use.
   */
  public boolean isPrivate() {
    return !pinned && !exported && !isGlobal();
  }
}
