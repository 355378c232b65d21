package dev.jsan4j.syntax.internal.parse;

import dev.jsan4j.syntax.internal.tree.Edition;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.SyntaxError;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses functions, arrow functions and the bodies of methods. */
final class FunctionParser {
  private final Parser p;
  private final Lexer lexer;

  /** An arrow is an assignment expression, so it can start only where one does. */
  int arrowMayStartAt = -1;

  FunctionParser(Parser parser) {
    this.p = parser;
    this.lexer = parser.lexer;
  }

  boolean atAsyncFunction() {
    if (!p.atWord("async")) {
      return false;
    }
    Lexer.Lookahead next = lexer.peek();
    return next.token() == Token.FUNCTION && !next.newlineBefore();
  }

  private Expr.Function keywords() {
    Expr.Function function = new Expr.Function(lexer.start);
    function.async = p.eatWord("async");
    lexer.next();
    function.generator = p.eat(Token.STAR);
    if (function.async || function.generator) {
      p.needs(Edition.ES2015);
    }
    return function;
  }

  /** Reads a declaration. The caller checks that it has a name where it needs one. */
  Expr.Function declaration() {
    Expr.Function function = keywords();
    if (!p.at(Token.LPAREN)) {
      function.name = p.bindingIdentifier();
    }
    return rest(function, p.context.forFunction(function));
  }

  Expr.Function expression() {
    Expr.Function function = keywords();
    GrammarContext outer = p.context;
    GrammarContext inner = outer.forFunction(function);
    if (!p.at(Token.LPAREN)) {
      p.context = inner;
      function.name = p.bindingIdentifier();
      p.context = outer;
    }
    return rest(function, inner);
  }

  /** Reads the parameters and the body. */
  Expr.Function rest(Expr.Function function, GrammarContext inner) {
    GrammarContext outer = p.context;
    p.context = inner;
    p.expect(Token.LPAREN, "'('");
    while (!p.eat(Token.RPAREN)) {
      Expr param = parameter();
      function.params.add(param);
      if (!p.at(Token.RPAREN) && (param.kind == Expr.Kind.SPREAD || !p.eat(Token.COMMA))) {
        throw param.kind == Expr.Kind.SPREAD && p.at(Token.COMMA)
            ? PatternParser.restNotLast(param)
            : p.expected("',' or ')'");
      }
    }
    rejectYieldOrAwaitAfter(function.pos);
    body(function);
    p.context = outer;
    return function;
  }

  private Expr parameter() {
    int pos = lexer.start;
    if (p.eat(Token.ELLIPSIS)) {
      p.needs(Edition.ES2015);
      return new Expr.Spread(pos, p.patterns.binding());
    }
    Expr target = p.patterns.binding();
    if (!p.eat(Token.ASSIGN)) {
      return target;
    }
    p.needs(Edition.ES2015);
    return Trees.assign(target, p.expressions.enclosedAssignment());
  }

  private void rejectYieldOrAwaitAfter(int pos) {
    if (p.context.lastYieldOrAwait >= pos) {
      throw new SyntaxError(p.context.lastYieldOrAwait, "a parameter may not yield or await");
    }
  }

  /** Reads an arrow from its {@code =>} on. */
  Expr arrow(Expr.Function arrow, List<Expr> params) {
    if (lexer.newlineBefore) {
      throw p.error("=> may not start a line");
    }
    p.needs(Edition.ES2015);
    p.patterns.toParameters(params);
    p.patterns.suspend();
    rejectYieldOrAwaitAfter(arrow.pos);
    if (arrow.async && p.context.lastAwaitName >= arrow.pos) {
      throw new SyntaxError(p.context.lastAwaitName, "await is a reserved word here");
    }
    lexer.next();
    arrow.arrow = true;
    arrow.params.addAll(params);
    GrammarContext outer = p.context;
    p.context = outer.forFunction(arrow);
    if (p.at(Token.LBRACE)) {
      body(arrow);
    } else {
      arrow.strict = outer.strict;
      Expr value = p.expressions.assignment();
      arrow.body.add(new Stmt.Exit(Stmt.Kind.RETURN, value.pos, value));
    }
    p.context = outer;
    return arrow;
  }

  private void body(Expr.Function function) {
    boolean noIn = p.noIn;
    boolean wasStrict = p.context.strict;
    p.noIn = false;
    int brace = lexer.start;
    p.expect(Token.LBRACE, "'{'");
    function.useStrict = p.statements.directives(function.body);
    function.strict = p.context.strict;
    if (function.useStrict && !function.hasSimpleParams()) {
      throw new SyntaxError(function.pos, "\"use strict\" needs parameters that are plain names");
    }
    if (function.strict && !wasStrict) {
      // A "use strict" in the body also applies to the function's name and parameters, which were
      // read as sloppy code.
      checkStrictName(function.name);
      for (Expr param : function.params) {
        checkStrictName(param);
      }
    }
    function.end = p.statements.upToBrace(brace, function.body);
    p.noIn = noIn;
  }

  private void checkStrictName(@Nullable Expr name) {
    if (name instanceof Expr.Ident ident) {
      p.checkTarget(ident);
      if (ReservedWords.STRICT.contains(ident.name)) {
        p.checkReference(ident);
      }
    }
  }
}
