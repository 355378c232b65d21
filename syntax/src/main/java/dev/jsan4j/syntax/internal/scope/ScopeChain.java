package dev.jsan4j.syntax.internal.scope;

import dev.jsan4j.syntax.internal.tree.Bindings;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Scope;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.SyntaxError;
import dev.jsan4j.syntax.internal.tree.SyntaxLimits;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The scopes that are open at one point of a walk, and what each name means there. */
final class ScopeChain {
  private final Bindings bindings;
  private final Map<String, @Nullable Symbol> visible = new HashMap<>(256);
  private int crossings;
  Scope current;

  ScopeChain(Bindings bindings) {
    this.bindings = bindings;
    this.current = bindings.global;
  }

  Scope open(Scope.Kind kind) {
    current = new Scope(kind, current);
    bindings.scopes.add(current);
    current.number = bindings.scopes.size();
    return current;
  }

  /** Closes every scope that was opened within {@code outer}. */
  void closeTo(Scope outer) {
    while (current != outer) {
      for (int i = 0; i < current.symbols.size(); i++) {
        Symbol symbol = current.symbols.get(i);
        visible.put(symbol.name, symbol.shadowed);
        symbol.pinned |= current.seenByEval;
      }
      current = Objects.requireNonNull(current.parent);
    }
  }

  @Nullable Symbol find(String name) {
    return visible.get(name);
  }

  /** Declares a name in the current scope, or finds the declaration that it repeats. */
  Symbol declare(Expr.Ident name, Symbol.Kind kind) {
    Symbol earlier = visible.get(name.name);
    if (earlier == null || earlier.scope != current) {
      return add(name.name, kind, current, name.pos, earlier);
    }
    if (kind.isLexical() || earlier.kind.isLexical()) {
      throw redeclared(name, earlier);
    }
    if (kind == Symbol.Kind.FUNCTION && earlier.kind == Symbol.Kind.VAR) {
      earlier.kind = kind;
    }
    return earlier;
  }

  static SyntaxError redeclared(Expr.Ident name, Symbol other) {
    return new SyntaxError(Math.max(name.pos, other.pos), name.name + " is already declared");
  }

  private Symbol add(
      String name, Symbol.Kind kind, Scope scope, int pos, @Nullable Symbol shadowed) {
    Symbol symbol = new Symbol(name, kind, scope, pos);
    symbol.shadowed = shadowed;
    scope.symbols.add(symbol);
    visible.put(name, symbol);
    return symbol;
  }

  /** Binds a name to what it means here. */
  Symbol resolve(Expr.Ident name) {
    Symbol symbol = visible.get(name.name);
    if (name.name.equals("arguments")) {
      symbol = arguments(name, symbol);
    }
    if (symbol == null) {
      symbol = add(name.name, Symbol.Kind.FREE, bindings.global, name.pos, null);
    }
    if (symbol.scope != current) {
      use(symbol);
    }
    name.symbol = symbol;
    return symbol;
  }

  private @Nullable Symbol arguments(Expr.Ident name, @Nullable Symbol declared) {
    Scope owner = current;
    while (owner != null && !owner.hasArguments) {
      cross(name.pos);
      owner = owner.parent;
    }
    Symbol symbol = declared;
    if (owner != null) {
      owner.usesArguments = true;
      if (symbol == null || symbol.scope.number < owner.number) {
        symbol = add(name.name, Symbol.Kind.ARGUMENTS, owner, name.pos, declared);
      }
    }
    if (symbol != null) {
      symbol.pinned = true;
    }
    return symbol;
  }

  /**
   * Counts one step of a name out of a scope. Without a limit, many names deep inside many scopes
   * would cost the product of the two in time and memory.
   */
  private void cross(int pos) {
    if (++crossings > SyntaxLimits.SCOPE_CROSSINGS) {
      throw new SyntaxError(
          pos,
          "names reach out of nested scopes more often than the limit of "
              + SyntaxLimits.SCOPE_CROSSINGS
              + " times");
    }
  }

  /** Adds the symbol to {@link Scope#outer} of each scope from the current one up to its own. */
  void use(Symbol symbol) {
    symbol.usedInInnerScope = true;
    symbol.captured |= symbol.scope.variables != current.variables;
    // A scope that was already open at the symbol's last use lists it already, as do all scopes
    // around that one.
    for (Scope s = current;
        s != null && s != symbol.scope && s.number > symbol.lastUse;
        s = s.parent) {
      cross(symbol.pos);
      s.outer.add(symbol);
      symbol.pinned |= s.kind == Scope.Kind.WITH;
    }
    symbol.lastUse = bindings.scopes.size();
  }
}
