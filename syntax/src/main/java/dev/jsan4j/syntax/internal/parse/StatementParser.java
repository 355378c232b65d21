package dev.jsan4j.syntax.internal.parse;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Edition;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.SyntaxError;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.List;

/** Parses statements and declarations, other than loops, imports and exports. */
final class StatementParser {
  private final Parser p;
  private final Lexer lexer;

  StatementParser(Parser parser) {
    this.p = parser;
    this.lexer = parser.lexer;
  }

  /**
   * Reads a directive prologue. Directives other than {@code "use strict"} mean nothing to the
   * language, and stay in the body as plain statements.
   *
   * @return whether it has {@code "use strict"}
   */
  boolean directives(List<Stmt> body) {
    int start = lexer.start;
    boolean useStrict = false;
    while (p.at(Token.STRING) || p.at(Token.ESCAPED_STRING)) {
      boolean plain = p.at(Token.STRING);
      Stmt statement = statement();
      boolean directive = ((Stmt.Expression) statement).value.kind == Expr.Kind.STRING;
      if (directive
          && plain
          && "use strict".equals(Trees.string(((Stmt.Expression) statement).value))) {
        if (p.literals.lastLegacyEscape >= start) {
          throw p.literals.octalEscape();
        }
        useStrict = true;
        p.context.strict = true;
      } else {
        body.add(statement);
      }
      if (!directive) {
        break;
      }
    }
    return useStrict;
  }

  /** Reads statements and the brace after them, and returns where the brace stands. */
  int upToBrace(int openedAt, List<Stmt> body) {
    while (!p.at(Token.RBRACE)) {
      if (p.at(Token.END)) {
        throw p.unclosed(openedAt, "'}'");
      }
      body.add(listItem());
    }
    int end = lexer.start;
    lexer.next();
    return end;
  }

  Stmt listItem() {
    p.descend();
    Stmt s;
    if (p.at(Token.FUNCTION) || p.functions.atAsyncFunction()) {
      s = functionDeclaration();
    } else if (p.at(Token.CLASS)) {
      Expr.ClassDef definition = p.classes.definition();
      if (definition.name == null) {
        throw new SyntaxError(definition.pos, "a class declaration needs a name");
      }
      s = new Stmt.ClassDecl(definition.pos, definition);
    } else if (p.at(Token.CONST) || atLet()) {
      s = variableStatement();
    } else {
      s = statement();
    }
    p.ascend();
    return s;
  }

  private Stmt.FunctionDecl functionDeclaration() {
    Expr.Function function = p.functions.declaration();
    if (function.name == null) {
      throw new SyntaxError(function.pos, "a function declaration needs a name");
    }
    return new Stmt.FunctionDecl(function.pos, function);
  }

  /** Whether the current {@code let} starts a declaration, and is not a variable. */
  boolean atLet() {
    if (!p.atWord("let")) {
      return false;
    }
    Token next = lexer.peek().token();
    return next == Token.NAME || next == Token.LBRACKET || next == Token.LBRACE;
  }

  /** The body of an {@code if}, a loop or {@code with}. */
  Stmt substatement() {
    p.descend();
    Stmt s = statement();
    p.ascend();
    if (Trees.unlabelled(s).kind == Stmt.Kind.FUNCTION) {
      throw needsBraces(s.pos);
    }
    return s;
  }

  private static SyntaxError needsBraces(int pos) {
    return new SyntaxError(pos, "a declaration here needs braces around it");
  }

  private Stmt statement() {
    return switch (lexer.token) {
      case LBRACE -> block();
      case VAR -> variableStatement();
      case IF -> ifStatement();
      case RETURN, THROW -> exit();
      case FOR, WHILE, DO -> p.loops.loop();
      case BREAK, CONTINUE -> p.loops.jump();
      case SWITCH -> switchStatement();
      case TRY -> tryStatement();
      case WITH -> withStatement();
      case SEMICOLON, DEBUGGER -> {
        Stmt s =
            new Stmt.Simple(
                p.at(Token.DEBUGGER) ? Stmt.Kind.DEBUGGER : Stmt.Kind.EMPTY, lexer.start);
        p.eat(Token.DEBUGGER);
        p.semicolon();
        yield s;
      }
      case FUNCTION, CLASS, CONST -> throw needsBraces(lexer.start);
      case EXPORT -> throw p.error("an export stands only at the top level");
      default -> expressionOrLabel();
    };
  }

  private Stmt expressionOrLabel() {
    int pos = lexer.start;
    if (p.functions.atAsyncFunction()
        || (p.atWord("let") && lexer.peek().token() == Token.LBRACKET)) {
      throw needsBraces(pos);
    }
    Expr e = p.expressions.expression();
    if (e instanceof Expr.Ident label && !e.parenthesized && p.eat(Token.COLON)) {
      return labelled(label);
    }
    p.semicolon();
    return new Stmt.Expression(pos, e);
  }

  private Stmt labelled(Expr.Ident label) {
    p.loops.openLabel(label);
    p.descend();
    Stmt body = p.at(Token.FUNCTION) ? sloppyFunction() : statement();
    p.ascend();
    p.loops.closeLabel(label);
    return new Stmt.Labelled(label.pos, label.name, body);
  }

  /** Annex B lets a plain function stand after a label or as a branch. */
  private Stmt sloppyFunction() {
    Stmt.FunctionDecl declaration = functionDeclaration();
    if (p.context.strict || declaration.function.generator) {
      throw needsBraces(declaration.pos);
    }
    return declaration;
  }

  private Stmt.Block block() {
    Stmt.Block block = new Stmt.Block(lexer.start, new ArrayList<>(2));
    p.expect(Token.LBRACE, "'{'");
    block.end = upToBrace(block.pos, block.body);
    return block;
  }

  Stmt.Variables variableStatement() {
    Stmt.Variables variables = variables();
    requireInitializers(variables);
    p.semicolon();
    return variables;
  }

  Stmt.Variables variables() {
    Stmt.Keyword keyword =
        p.at(Token.VAR)
            ? Stmt.Keyword.VAR
            : p.at(Token.CONST) ? Stmt.Keyword.CONST : Stmt.Keyword.LET;
    Stmt.Variables variables = new Stmt.Variables(lexer.start, keyword, new ArrayList<>(2));
    lexer.next();
    do {
      Expr target = p.patterns.binding();
      variables.declarators.add(
          new Declarator(target, p.eat(Token.ASSIGN) ? p.expressions.assignment() : null));
    } while (p.eat(Token.COMMA));
    if (keyword != Stmt.Keyword.VAR) {
      // Browsers had `const` long before ES2015, so only `let` proves that edition.
      if (keyword == Stmt.Keyword.LET) {
        p.needs(Edition.ES2015);
      }
      for (Expr.Ident name : Trees.names(variables)) {
        if (name.name.equals("let")) {
          throw new SyntaxError(name.pos, "let cannot be declared with let or const");
        }
      }
    }
    return variables;
  }

  static void requireInitializers(Stmt.Variables variables) {
    for (int i = 0; i < variables.declarators.size(); i++) {
      Declarator declarator = variables.declarators.get(i);
      if (declarator.init == null
          && (variables.keyword == Stmt.Keyword.CONST
              || declarator.target.kind != Expr.Kind.IDENT)) {
        throw new SyntaxError(declarator.pos, "this declaration needs a value");
      }
    }
  }

  /** Reads {@code keyword (expression)}. */
  Expr condition() {
    lexer.next();
    p.expect(Token.LPAREN, "'('");
    Expr e = p.expressions.expression();
    p.expect(Token.RPAREN, "')'");
    return e;
  }

  private Stmt ifStatement() {
    Stmt.If first = new Stmt.If(lexer.start, condition(), branch(), null);
    for (Stmt.If last = first; p.eat(Token.ELSE); ) {
      if (!p.at(Token.IF)) {
        last.no = branch();
        break;
      }
      Stmt.If next = new Stmt.If(lexer.start, condition(), branch(), null);
      last.no = next;
      last = next;
    }
    return first;
  }

  private Stmt branch() {
    return p.at(Token.FUNCTION)
        ? new Stmt.Block(lexer.start, Trees.list(sloppyFunction()))
        : substatement();
  }

  private Stmt exit() {
    Stmt.Exit exit =
        new Stmt.Exit(p.at(Token.RETURN) ? Stmt.Kind.RETURN : Stmt.Kind.THROW, lexer.start, null);
    if (exit.kind == Stmt.Kind.RETURN) {
      if (p.context.staticBlock) {
        throw p.error("return stands outside a function");
      }
      if (p.context.topLevel && p.program.topLevelReturn < 0) {
        p.program.topLevelReturn = exit.pos;
      }
    }
    lexer.next();
    if (!p.atStatementEnd()) {
      exit.value = p.expressions.expression();
    } else if (exit.kind == Stmt.Kind.THROW) {
      throw new SyntaxError(exit.pos, "throw needs a value on the same line");
    }
    p.semicolon();
    return exit;
  }

  private Stmt switchStatement() {
    Stmt.Switch choice = new Stmt.Switch(lexer.start, condition(), new ArrayList<>());
    boolean hasDefault = false;
    p.expect(Token.LBRACE, "'{'");
    p.context.switches++;
    while (!p.eat(Token.RBRACE)) {
      Expr test = null;
      if (p.at(Token.DEFAULT)) {
        if (hasDefault) {
          throw p.error("a switch has only one default");
        }
        hasDefault = p.eat(Token.DEFAULT);
      } else {
        p.expect(Token.CASE, "'case', 'default' or '}'");
        test = p.expressions.expression();
      }
      p.expect(Token.COLON, "':'");
      List<Stmt> body = new ArrayList<>(2);
      while (!p.at(Token.CASE) && !p.at(Token.DEFAULT) && !p.at(Token.RBRACE)) {
        body.add(listItem());
      }
      choice.cases.add(new Stmt.Case(test, body));
    }
    p.context.switches--;
    return choice;
  }

  private Stmt tryStatement() {
    int pos = lexer.start;
    lexer.next();
    Stmt.Try attempt = new Stmt.Try(pos, block());
    if (p.eat(Token.CATCH)) {
      if (p.eat(Token.LPAREN)) {
        attempt.param = p.patterns.binding();
        p.expect(Token.RPAREN, "')'");
      } else {
        p.needs(Edition.ES2019);
      }
      attempt.handler = block();
    }
    if (p.eat(Token.FINALLY)) {
      attempt.finalizer = block();
    } else if (attempt.handler == null) {
      throw p.expected("'catch' or 'finally'");
    }
    return attempt;
  }

  private Stmt withStatement() {
    if (p.context.strict) {
      throw p.error("strict mode does not allow with");
    }
    return new Stmt.With(lexer.start, condition(), substatement());
  }
}
