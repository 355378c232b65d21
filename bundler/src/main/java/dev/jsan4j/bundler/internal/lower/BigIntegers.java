package dev.jsan4j.bundler.internal.lower;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Stmt;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Writes {@code 1n} as {@code BigInt("1")}, so that an older engine fails only if it gets there.
 */
final class BigIntegers extends Rewrite {
  BigIntegers(Lowering lowering) {
    super(lowering);
  }

  @Override
  protected Expr leave(Expr e) {
    if (e instanceof Expr.Assign assign) {
      keysIn(assign.target);
    }
    return e instanceof Expr.BigInt literal
        ? Nodes.call(lowering.global("BigInt"), new Expr.Str(e.pos, digits(literal)))
        : e;
  }

  private static String digits(Expr.BigInt literal) {
    return literal.text.substring(0, literal.text.length() - 1);
  }

  @Override
  protected void property(Property property) {
    key(property);
    super.property(property);
  }

  private static void key(Property property) {
    if (!property.computed && property.key instanceof Expr.BigInt literal) {
      String text = digits(literal).toLowerCase(Locale.ROOT);
      int radix =
          text.startsWith("0x") ? 16 : text.startsWith("0o") ? 8 : text.startsWith("0b") ? 2 : 10;
      String decimal = new BigInteger(text.substring(radix == 10 ? 0 : 2), radix).toString();
      property.key = new Expr.Str(literal.pos, decimal);
    }
  }

  /** A walk has no hook for the keys of a pattern. */
  private static void keysIn(@Nullable Expr pattern) {
    if (pattern instanceof Expr.Assign withDefault) {
      keysIn(withDefault.target);
    } else if (pattern instanceof Expr.Spread rest) {
      keysIn(rest.operand);
    } else if (pattern instanceof Expr.ArrayLit array) {
      array.elements.forEach(BigIntegers::keysIn);
    } else if (pattern instanceof Expr.ObjectLit object) {
      for (Property property : object.properties) {
        key(property);
        keysIn(property.value);
      }
    }
  }

  @Override
  protected void declarator(Declarator declarator) {
    keysIn(declarator.target);
    super.declarator(declarator);
  }

  @Override
  protected void function(Expr.Function function) {
    function.params.forEach(BigIntegers::keysIn);
    super.function(function);
  }

  @Override
  protected Stmt leave(Stmt s) {
    if (s instanceof Stmt.Try attempt) {
      keysIn(attempt.param);
    } else if (s instanceof Stmt.ForEach loop && loop.left instanceof Stmt.Expression left) {
      keysIn(left.value);
    }
    return s;
  }
}
