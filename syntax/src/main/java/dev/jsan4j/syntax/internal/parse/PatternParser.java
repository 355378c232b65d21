package dev.jsan4j.syntax.internal.parse;

import dev.jsan4j.syntax.internal.tree.Edition;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.SyntaxError;
import java.util.List;
import java.util.Objects;

/**
 * Parses binding and assignment patterns. A pattern is first read as an array or object literal
 * (the specification's cover grammar), and is checked here once a later token, such as {@code =},
 * shows that it is a pattern.
 */
final class PatternParser {
  private static final int NONE = -1;
  private final Parser p;

  /**
   * The offset of something in the current literal that is valid only in a pattern, such as the
   * {@code =} of {@code {a = 1}}.
   */
  private int pending = NONE;

  PatternParser(Parser parser) {
    this.p = parser;
  }

  void onlyValidInPattern(int pos) {
    pending = pending == NONE ? pos : pending;
  }

  /**
   * Clears the pending error before a nested expression is read, and returns it for {@link
   * #resume}.
   */
  int suspend() {
    int outer = pending;
    pending = NONE;
    return outer;
  }

  void resume(int outer) {
    if (outer != NONE) {
      pending = outer;
    }
  }

  void rejectPending() {
    if (pending != NONE) {
      throw new SyntaxError(
          pending,
          p.lexer.text[pending] == '='
              ? "expected ':' but found '='"
              : "an object literal may set __proto__ only once");
    }
  }

  /** Reads a name or pattern that declares variables. */
  Expr binding() {
    if (!p.at(Token.LBRACKET) && !p.at(Token.LBRACE)) {
      return p.bindingIdentifier();
    }
    int outer = suspend();
    Expr pattern = p.primaries.primary();
    convert(pattern, Use.BINDING);
    pending = outer;
    return pattern;
  }

  private enum Use {
    BINDING,
    ASSIGNMENT
  }

  void toParameters(List<Expr> params) {
    elements(params, Use.BINDING);
  }

  void toAssignmentTarget(Expr e) {
    if (isLiteral(e)) {
      convert(e, Use.ASSIGNMENT);
    } else {
      checkSimpleTarget(e, Op.ASSIGN);
    }
  }

  private static boolean isLiteral(Expr e) {
    return e.kind == Expr.Kind.ARRAY || e.kind == Expr.Kind.OBJECT;
  }

  void checkSimpleTarget(Expr e, Op op) {
    rejectPending();
    // Annex B: assigning to a call fails only when it runs.
    boolean sloppyCall =
        e instanceof Expr.Call call
            && !call.inOptionalChain
            && !p.context.strict
            && !op.isLogical();
    if (!sloppyCall) {
      leaf(e, Use.ASSIGNMENT);
    }
  }

  private void leaf(Expr e, Use use) {
    boolean property =
        (e.kind == Expr.Kind.MEMBER || e.kind == Expr.Kind.INDEX)
            && !((Expr.Link) e).inOptionalChain;
    if (e instanceof Expr.Ident ident && (use == Use.ASSIGNMENT || !e.parenthesized)) {
      p.checkTarget(ident);
    } else if (use == Use.BINDING || !property) {
      throw new SyntaxError(
          e.pos,
          use == Use.BINDING
              ? "only a name or a pattern can be declared"
              : "this cannot be assigned to");
    }
  }

  private void convert(Expr e, Use use) {
    if (e instanceof Expr.ArrayLit array && !e.parenthesized) {
      p.needs(Edition.ES2015);
      if (array.trailingComma) {
        rejectCommaAfterRest(array.elements);
      }
      elements(array.elements, use);
    } else if (e instanceof Expr.ObjectLit object && !e.parenthesized) {
      p.needs(Edition.ES2015);
      properties(object, use);
    } else {
      leaf(e, use);
    }
  }

  private void elements(List<Expr> elements, Use use) {
    for (int i = 0; i < elements.size(); i++) {
      Expr element = elements.get(i);
      if (element instanceof Expr.Spread rest) {
        if (i < elements.size() - 1) {
          throw restNotLast(rest);
        }
        convert(rest.operand, use);
      } else if (element.kind != Expr.Kind.HOLE) {
        withDefault(element, use);
      }
    }
  }

  private void properties(Expr.ObjectLit object, Use use) {
    for (int i = 0; i < object.properties.size(); i++) {
      Property property = object.properties.get(i);
      Expr value = Objects.requireNonNull(property.value);
      if (property.kind != Property.Kind.SPREAD) {
        withDefault(value, use);
      } else if (i < object.properties.size() - 1 || object.trailingComma) {
        throw restNotLast(property);
      } else {
        leaf(value, use);
      }
    }
  }

  private void withDefault(Expr e, Use use) {
    if (!(e instanceof Expr.Assign assign && assign.op == Op.ASSIGN && !e.parenthesized)) {
      convert(e, use);
    } else if (use == Use.BINDING || !isLiteral(assign.target)) {
      // An inner `=` has checked its own pattern, and checking it again at each level is quadratic.
      convert(assign.target, use);
    }
  }

  void rejectCommaAfterRest(List<Expr> elements) {
    Expr last = elements.get(elements.size() - 1);
    if (last.kind == Expr.Kind.SPREAD) {
      throw restNotLast(last);
    }
  }

  static SyntaxError restNotLast(Node rest) {
    return new SyntaxError(rest.pos, "nothing may follow a rest element");
  }
}
