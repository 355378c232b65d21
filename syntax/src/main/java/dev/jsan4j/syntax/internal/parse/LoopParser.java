package dev.jsan4j.syntax.internal.parse;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Edition;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.SyntaxError;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.List;

/** Parses loops, labels, {@code break} and {@code continue}. */
final class LoopParser {
  private final Parser p;
  private final Lexer lexer;

  /** The latest run of labels. In {@code a: b: for (;;)} both name the loop. */
  private final List<String> adjacentLabels = new ArrayList<>(0);

  /** Where the statement after that run starts. */
  private int labelledAt = -1;

  LoopParser(Parser parser) {
    this.p = parser;
    this.lexer = parser.lexer;
  }

  void openLabel(Expr.Ident name) {
    if (p.context.labels().put(name.name, false) != null) {
      throw new SyntaxError(name.pos, "the label " + name.name + " is already in use");
    }
    if (labelledAt != name.pos) {
      adjacentLabels.clear();
    }
    adjacentLabels.add(name.name);
    labelledAt = lexer.start;
  }

  void closeLabel(Expr.Ident name) {
    p.context.labels().remove(name.name);
  }

  Stmt jump() {
    boolean continues = p.at(Token.CONTINUE);
    Stmt.Jump jump =
        new Stmt.Jump(continues ? Stmt.Kind.CONTINUE : Stmt.Kind.BREAK, lexer.start, null);
    lexer.next();
    if (!p.atStatementEnd()) {
      Expr.Ident name = p.identifier();
      Boolean onLoop = p.context.labels().get(name.name);
      if (onLoop == null || (continues && !onLoop)) {
        throw new SyntaxError(
            name.pos,
            "no " + (continues ? "loop" : "statement") + " around it has the label " + name.name);
      }
      jump.label = name.name;
    } else if (p.context.loops == 0 && (continues || p.context.switches == 0)) {
      throw new SyntaxError(
          jump.pos,
          continues ? "continue stands outside a loop" : "break stands outside a loop or switch");
    }
    p.semicolon();
    return jump;
  }

  Stmt loop() {
    int pos = lexer.start;
    if (labelledAt == pos) {
      for (String label : adjacentLabels) {
        p.context.labels().put(label, true);
      }
    }
    if (p.eat(Token.FOR)) {
      return forStatement(pos);
    }
    Stmt.Loop loop;
    if (p.eat(Token.DO)) {
      loop = new Stmt.Loop(Stmt.Kind.DO_WHILE, pos, body());
      if (!p.at(Token.WHILE)) {
        throw p.expected("'while'");
      }
      loop.test = p.statements.condition();
      p.eat(Token.SEMICOLON);
    } else {
      Expr test = p.statements.condition();
      loop = new Stmt.Loop(Stmt.Kind.WHILE, pos, body());
      loop.test = test;
    }
    return loop;
  }

  private Stmt body() {
    p.context.loops++;
    Stmt body = p.statements.substatement();
    p.context.loops--;
    return body;
  }

  private Stmt forStatement(int pos) {
    boolean awaits = p.context.async && p.eatWord("await");
    p.program.topLevelAwait |= awaits && p.context.topLevel;
    if (p.atWord("await")) {
      throw p.error("for await stands outside an async function");
    }
    p.expect(Token.LPAREN, "'('");
    boolean startsWithLet = p.atWord("let");
    boolean asyncOf = !awaits && p.atWord("async") && lexer.peek().word().equals("of");
    int outerPending = p.patterns.suspend();
    Stmt init = p.at(Token.SEMICOLON) ? null : head();
    boolean of = p.atWord("of");
    if (init != null && (of || (p.at(Token.IN) && !awaits))) {
      if (of && init.kind == Stmt.Kind.EXPRESSION && (startsWithLet || asyncOf)) {
        throw new SyntaxError(init.pos, "this name needs parentheses before of");
      }
      checkEachTarget(init);
      p.patterns.suspend();
      p.patterns.resume(outerPending);
      return forEach(
          pos, awaits ? Stmt.Kind.FOR_AWAIT : of ? Stmt.Kind.FOR_OF : Stmt.Kind.FOR_IN, init);
    }
    p.patterns.rejectPending();
    p.patterns.resume(outerPending);
    if (awaits) {
      throw p.expected("'of'");
    }
    if (init instanceof Stmt.Variables variables) {
      StatementParser.requireInitializers(variables);
    }
    p.expect(Token.SEMICOLON, "';'");
    Expr test = p.at(Token.SEMICOLON) ? null : p.expressions.expression();
    p.expect(Token.SEMICOLON, "';'");
    Expr update = p.at(Token.RPAREN) ? null : p.expressions.expression();
    p.expect(Token.RPAREN, "')'");
    Stmt.Loop loop = new Stmt.Loop(Stmt.Kind.FOR, pos, body());
    loop.init = init;
    loop.test = test;
    loop.update = update;
    return loop;
  }

  private Stmt head() {
    p.noIn = true;
    Stmt head;
    if (p.at(Token.VAR) || p.at(Token.CONST) || p.statements.atLet()) {
      head = p.statements.variables();
    } else {
      Expr e = p.expressions.assignmentOrPattern();
      while (p.eat(Token.COMMA)) {
        e = Trees.sequence(e, p.expressions.assignment());
      }
      head = Trees.statement(e);
    }
    p.noIn = false;
    return head;
  }

  private void checkEachTarget(Stmt left) {
    if (left instanceof Stmt.Variables variables) {
      Declarator first = variables.declarators.get(0);
      // Annex B keeps `for (var i = 0 in o)`.
      boolean mayInitialize =
          p.at(Token.IN)
              && !p.context.strict
              && variables.keyword == Stmt.Keyword.VAR
              && first.target.kind == Expr.Kind.IDENT;
      if (variables.declarators.size() > 1 || (first.init != null && !mayInitialize)) {
        throw new SyntaxError(left.pos, "this loop declares one variable, without a value");
      }
    } else {
      p.patterns.toAssignmentTarget(((Stmt.Expression) left).value);
    }
  }

  private Stmt forEach(int pos, Stmt.Kind kind, Stmt left) {
    if (kind != Stmt.Kind.FOR_IN) {
      p.needs(Edition.ES2015);
    }
    lexer.next();
    Expr subject =
        kind == Stmt.Kind.FOR_IN ? p.expressions.expression() : p.expressions.assignment();
    p.expect(Token.RPAREN, "')'");
    return new Stmt.ForEach(kind, pos, left, subject, body());
  }
}
