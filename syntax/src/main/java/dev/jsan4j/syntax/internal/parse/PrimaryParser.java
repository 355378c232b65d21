package dev.jsan4j.syntax.internal.parse;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Precedence;
import dev.jsan4j.syntax.internal.tree.SyntaxError;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.List;

/** Parses primary expressions, such as names, literals, parentheses and {@code new}. */
final class PrimaryParser {
  private final Parser p;
  private final Lexer lexer;

  PrimaryParser(Parser parser) {
    this.p = parser;
    this.lexer = parser.lexer;
  }

  Expr primary() {
    return switch (lexer.token) {
      case NAME -> name();
      case STRING, ESCAPED_STRING -> p.literals.string();
      case INTEGER, DECIMAL, RADIX_NUMBER, LEGACY_NUMBER, BIGINT -> p.literals.number();
      case THIS -> atom(Expr.Kind.THIS);
      case NULL -> atom(Expr.Kind.NULL);
      case TRUE -> atom(Expr.Kind.TRUE);
      case FALSE -> atom(Expr.Kind.FALSE);
      case LPAREN -> parenthesized();
      case LBRACKET -> arrayLiteral();
      case LBRACE -> p.members.objectLiteral();
      case FUNCTION -> p.functions.expression();
      case CLASS -> p.classes.definition();
      case NEW -> newExpression();
      case SLASH, SLASH_ASSIGN -> p.literals.regex();
      case BACKTICK -> p.literals.template(/* tagged= */ false);
      case SUPER -> superExpression();
      case IMPORT -> p.modules.importExpression();
      default -> throw p.expected("an expression");
    };
  }

  private Expr atom(Expr.Kind kind) {
    Expr atom = new Expr.Atom(kind, lexer.start);
    lexer.next();
    return atom;
  }

  private Expr name() {
    boolean mayBeArrow = p.functions.arrowMayStartAt == lexer.start;
    boolean async = p.atWord("async");
    if (async && p.functions.atAsyncFunction()) {
      return p.functions.expression();
    }
    if (async && mayBeArrow) {
      return afterAsync();
    }
    Expr.Ident ident = p.identifier();
    return mayBeArrow && p.at(Token.ARROW)
        ? p.functions.arrow(new Expr.Function(ident.pos), Trees.list(ident))
        : ident;
  }

  /** {@code async} is a variable, a callee or the start of an arrow, and only later tokens tell. */
  private Expr afterAsync() {
    Expr.Ident async = p.identifier();
    Expr.Function arrow = new Expr.Function(async.pos);
    if (p.at(Token.ARROW)) {
      return p.functions.arrow(arrow, Trees.list(async));
    }
    arrow.async = true;
    if (lexer.newlineBefore) {
      return async;
    }
    if (p.at(Token.NAME) && lexer.peek().token() == Token.ARROW) {
      return p.functions.arrow(arrow, Trees.list(p.identifier()));
    }
    if (!p.at(Token.LPAREN)) {
      return async;
    }
    List<Expr> items = new ArrayList<>(2);
    boolean comma = p.expressions.elements(items, Token.RPAREN);
    if (!p.at(Token.ARROW)) {
      return new Expr.Call(async, items);
    }
    if (comma) {
      p.patterns.rejectCommaAfterRest(items);
    }
    return p.functions.arrow(arrow, items);
  }

  private Expr parenthesized() {
    int pos = lexer.start;
    boolean mayBeArrow = p.functions.arrowMayStartAt == pos;
    List<Expr> items = new ArrayList<>(1);
    boolean comma = p.expressions.elements(items, Token.RPAREN);
    if (mayBeArrow && p.at(Token.ARROW)) {
      if (comma) {
        p.patterns.rejectCommaAfterRest(items);
      }
      return p.functions.arrow(new Expr.Function(pos), items);
    }
    boolean spread = false;
    for (int i = 0; i < items.size(); i++) {
      spread |= items.get(i).kind == Expr.Kind.SPREAD;
    }
    if (p.at(Token.ARROW)) {
      throw new SyntaxError(pos, "an arrow function here needs parentheses around it");
    }
    if (items.isEmpty() || comma || spread) {
      throw p.expected("'=>'");
    }
    p.patterns.rejectPending();
    Expr e = items.size() == 1 ? items.get(0) : new Expr.Sequence(items.get(0).pos, items);
    e.parenthesized = true;
    return e;
  }

  private Expr arrayLiteral() {
    ArrayList<Expr> elements = new ArrayList<>();
    Expr.ArrayLit array = new Expr.ArrayLit(lexer.start, elements);
    array.trailingComma = p.expressions.elements(elements, Token.RBRACKET);
    // A large data literal is mostly short arrays, whose spare capacity would take more memory than
    // their elements.
    elements.trimToSize();
    return array;
  }

  private Expr newExpression() {
    int pos = lexer.start;
    lexer.next();
    if (p.eat(Token.DOT)) {
      if (!p.eatWord("target")) {
        throw p.expected("'target'");
      }
      if (!p.context.newTarget) {
        throw new SyntaxError(pos, "new.target stands outside a function");
      }
      return new Expr.Atom(Expr.Kind.NEW_TARGET, pos);
    }
    p.descend();
    Expr callee = p.expressions.links(primary(), Precedence.MEMBER);
    p.ascend();
    Expr root = callee;
    while (!root.parenthesized && root instanceof Expr.Link link) {
      root = link.head;
    }
    if (callee.kind == Expr.Kind.SUPER
        || (root.kind == Expr.Kind.IMPORT_CALL && !root.parenthesized)) {
      throw new SyntaxError(
          callee.pos,
          (callee.kind == Expr.Kind.SUPER ? "super()" : "import()") + " cannot follow new");
    }
    return new Expr.New(
        pos, callee, p.at(Token.LPAREN) ? p.expressions.arguments() : new ArrayList<>(0));
  }

  private Expr superExpression() {
    Expr keyword = atom(Expr.Kind.SUPER);
    if (p.at(Token.LPAREN)) {
      if (!p.context.superCall) {
        throw new SyntaxError(
            keyword.pos, "super() stands outside the constructor of a derived class");
      }
    } else if (!p.at(Token.DOT) && !p.at(Token.LBRACKET)) {
      throw p.expected("a call or a property of super");
    } else if (!p.context.superProperty) {
      throw new SyntaxError(keyword.pos, "super stands outside a method");
    }
    return keyword;
  }
}
