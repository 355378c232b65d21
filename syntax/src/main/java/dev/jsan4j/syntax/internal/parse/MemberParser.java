package dev.jsan4j.syntax.internal.parse;

import dev.jsan4j.syntax.internal.tree.Edition;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.SyntaxError;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses object literals, and the keys and methods that classes share with them. */
final class MemberParser {
  private final Parser p;
  private final Lexer lexer;

  MemberParser(Parser parser) {
    this.p = parser;
    this.lexer = parser.lexer;
  }

  /** What stands before a member's parameters, colon or initialiser. */
  record Head(
      int pos, Property.Kind kind, boolean async, boolean generator, Expr key, boolean computed) {
    Property with(Property.Kind actual, @Nullable Expr value) {
      Property property = new Property(pos, actual, key, value);
      property.computed = computed;
      return property;
    }

    boolean hasModifier() {
      return async || generator || kind != Property.Kind.METHOD;
    }

    boolean isNamed(String name) {
      return !computed && key instanceof Expr.Str s && s.value.equals(name);
    }
  }

  Expr objectLiteral() {
    ArrayList<Property> properties = new ArrayList<>();
    Expr.ObjectLit object = new Expr.ObjectLit(lexer.start, properties);
    boolean noIn = p.noIn;
    boolean hasPrototype = false;
    p.noIn = false;
    lexer.next();
    while (!p.eat(Token.RBRACE)) {
      if (p.at(Token.END)) {
        throw p.unclosed(object.pos, "'}'");
      }
      Property property = property();
      properties.add(property);
      if (property.kind == Property.Kind.VALUE
          && !property.shorthand
          && "__proto__".equals(property.name())) {
        if (hasPrototype) {
          p.patterns.onlyValidInPattern(property.pos);
        }
        hasPrototype = true;
      }
      object.trailingComma = p.eat(Token.COMMA);
      if (!object.trailingComma && !p.at(Token.RBRACE)) {
        throw p.unclosed(object.pos, "',' or '}'");
      }
    }
    properties.trimToSize();
    p.noIn = noIn;
    return object;
  }

  private Property property() {
    int pos = lexer.start;
    if (p.eat(Token.ELLIPSIS)) {
      p.needs(Edition.ES2015);
      return new Property(
          pos,
          Property.Kind.SPREAD,
          new Expr.Atom(Expr.Kind.HOLE, pos),
          p.expressions.assignment());
    }
    Head head = head(pos);
    if (head.key.kind == Expr.Kind.PRIVATE_NAME) {
      throw new SyntaxError(head.key.pos, "a private name stands outside a class body");
    }
    if (head.hasModifier() || p.at(Token.LPAREN)) {
      return method(head, /* mayCallSuper= */ false);
    }
    if (p.eat(Token.COLON)) {
      return head.with(Property.Kind.VALUE, p.expressions.assignmentOrPattern());
    }
    if (head.computed || !(head.key instanceof Expr.Str key) || !key.bare) {
      throw p.expected("':'");
    }
    p.needs(Edition.ES2015);
    Expr.Ident name = new Expr.Ident(pos, key.value);
    p.checkReference(name);
    Expr value = name;
    if (p.at(Token.ASSIGN)) {
      p.patterns.onlyValidInPattern(lexer.start);
      lexer.next();
      value = Trees.assign(name, p.expressions.assignment());
    }
    Property property = head.with(Property.Kind.VALUE, value);
    property.shorthand = true;
    return property;
  }

  Head head(int pos) {
    boolean async = p.atWord("async") && !lexer.peek().newlineBefore() && eatModifier();
    boolean generator = p.eat(Token.STAR);
    Property.Kind kind = Property.Kind.METHOD;
    if (!async
        && !generator
        && (p.atWord("get") || p.atWord("set"))
        && lexer.peek().token() != Token.STAR) {
      Property.Kind accessor = p.atWord("get") ? Property.Kind.GETTER : Property.Kind.SETTER;
      kind = eatModifier() ? accessor : kind;
    }
    boolean computed = p.eat(Token.LBRACKET);
    Expr key = computed ? p.expressions.enclosedAssignment() : key();
    if (computed) {
      p.needs(Edition.ES2015);
      p.expect(Token.RBRACKET, "']'");
    }
    return new Head(pos, kind, async, generator, key, computed);
  }

  /** Skips the current word unless it is itself the member's key. */
  boolean eatModifier() {
    return switch (lexer.peek().token()) {
      case LPAREN, COLON, COMMA, RBRACE, ASSIGN, SEMICOLON, END -> false;
      default -> p.eat(Token.NAME);
    };
  }

  private Expr key() {
    switch (lexer.token) {
      case STRING, ESCAPED_STRING -> {
        return p.literals.string();
      }
      case INTEGER, DECIMAL, RADIX_NUMBER, LEGACY_NUMBER, BIGINT -> {
        return p.literals.number();
      }
      case PRIVATE_NAME -> {
        Expr name = new Expr.PrivateName(lexer.start, lexer.name.text);
        lexer.next();
        return name;
      }
      default -> {
        return word("a property name");
      }
    }
  }

  /** Reads any word, reserved or not, as a key. */
  Expr.Str word(String what) {
    if (!lexer.token.isWord()) {
      throw p.expected(what);
    }
    if (!p.at(Token.NAME)) {
      p.needs(Edition.ES5);
    }
    Expr.Str name = new Expr.Str(lexer.start, lexer.name.text);
    name.bare = true;
    lexer.next();
    return name;
  }

  Property method(Head head, boolean mayCallSuper) {
    p.needs(head.kind == Property.Kind.METHOD ? Edition.ES2015 : Edition.ES5);
    Expr.Function function = new Expr.Function(lexer.start);
    function.method = true;
    function.async = head.async;
    function.generator = head.generator;
    GrammarContext inner = p.context.forFunction(function);
    inner.superCall = mayCallSuper;
    List<Expr> params = p.functions.rest(function, inner).params;
    if (head.kind == Property.Kind.GETTER && !params.isEmpty()) {
      throw new SyntaxError(function.pos, "a getter takes no parameter");
    }
    if (head.kind == Property.Kind.SETTER
        && (params.size() != 1 || params.get(0).kind == Expr.Kind.SPREAD)) {
      throw new SyntaxError(function.pos, "a setter takes one parameter");
    }
    return head.with(head.kind, function);
  }
}
