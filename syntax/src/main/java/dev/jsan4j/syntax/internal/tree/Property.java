package dev.jsan4j.syntax.internal.tree;

import org.jspecify.annotations.Nullable;

/** A member of an object literal, an object pattern or a class. */
public final class Property extends Node {
  /** What a member is. A spread and a static block have a hole as their key. */
  public enum Kind {
    VALUE,
    METHOD,
    GETTER,
    SETTER,
    SPREAD,
    FIELD,
    STATIC_BLOCK
  }

  public final Kind kind;
  public Expr key;

  /** Absent only for a field without an initialiser. */
  public @Nullable Expr value;

  public boolean computed;
  public boolean shorthand;
  public boolean isStatic;

  public Property(int pos, Kind kind, Expr key, @Nullable Expr value) {
    super(pos);
    this.kind = kind;
    this.key = key;
    this.value = value;
  }

  /** The key, if it is a name or string that is not computed. */
  public @Nullable String name() {
    return !computed && key instanceof Expr.Str s ? s.value : null;
  }
}
