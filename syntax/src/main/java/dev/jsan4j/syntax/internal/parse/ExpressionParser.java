package dev.jsan4j.syntax.internal.parse;

import dev.jsan4j.syntax.internal.tree.Edition;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Precedence;
import dev.jsan4j.syntax.internal.tree.SyntaxError;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.List;

/** Parses operator expressions, from the comma down to calls and member access. */
final class ExpressionParser {
  private final Parser p;
  private final Lexer lexer;

  ExpressionParser(Parser parser) {
    this.p = parser;
    this.lexer = parser.lexer;
  }

  Expr expression() {
    Expr first = assignment();
    if (!p.at(Token.COMMA)) {
      return first;
    }
    List<Expr> items = Trees.list(first);
    while (p.eat(Token.COMMA)) {
      items.add(assignment());
    }
    return new Expr.Sequence(first.pos, items);
  }

  /** An expression between brackets, where {@code in} is an operator again. */
  Expr enclosed() {
    boolean noIn = p.noIn;
    p.noIn = false;
    Expr e = expression();
    p.noIn = noIn;
    return e;
  }

  Expr enclosedAssignment() {
    boolean noIn = p.noIn;
    p.noIn = false;
    Expr e = assignment();
    p.noIn = noIn;
    return e;
  }

  Expr assignment() {
    int outerPending = p.patterns.suspend();
    Expr e = assignmentOrPattern();
    p.patterns.rejectPending();
    p.patterns.resume(outerPending);
    return e;
  }

  /** As {@link #assignment}, for a place where the result may yet turn out to be a pattern. */
  Expr assignmentOrPattern() {
    p.descend();
    int outerPending = p.patterns.suspend();
    Expr e = p.context.generator && p.atWord("yield") ? yieldExpression() : conditional();
    Op op = lexer.token.assigns;
    // After an arrow or a yield, a `/=` on the next line starts a regular expression.
    if (op != null && !isBareArrow(e) && (e.kind != Expr.Kind.YIELD || e.parenthesized)) {
      if (op == Op.ASSIGN) {
        p.patterns.toAssignmentTarget(e);
      } else {
        p.patterns.checkSimpleTarget(e, op);
        if (op.isLogical()) {
          p.needs(Edition.ES2020);
        }
      }
      p.patterns.suspend();
      lexer.next();
      e = new Expr.Assign(e.pos, op, e, assignment());
    } else if (e.kind != Expr.Kind.OBJECT && e.kind != Expr.Kind.ARRAY) {
      p.patterns.rejectPending();
    }
    p.patterns.resume(outerPending);
    p.ascend();
    return e;
  }

  private Expr yieldExpression() {
    Expr.Yield pause = new Expr.Yield(lexer.start, null);
    p.context.lastYieldOrAwait = lexer.start;
    lexer.next();
    if (!lexer.newlineBefore) {
      pause.delegates = p.eat(Token.STAR);
      boolean ends =
          switch (lexer.token) {
            case RPAREN, RBRACKET, RBRACE, COMMA, SEMICOLON, COLON, IN, END -> true;
            default -> false;
          };
      if (pause.delegates || !ends) {
        pause.operand = assignment();
      }
    }
    return pause;
  }

  private Expr conditional() {
    p.functions.arrowMayStartAt = lexer.start;
    Expr test = operand(Precedence.NULLISH);
    if (lexer.token.binary != null && !isBareArrow(test)) {
      test = binary(test, Precedence.NULLISH);
    }
    if (!p.at(Token.QUESTION) || isBareArrow(test)) {
      return test;
    }
    lexer.next();
    Expr yes = enclosedAssignment();
    p.expect(Token.COLON, "':'");
    return new Expr.Conditional(test.pos, test, yes, assignment());
  }

  private static boolean isBareArrow(Expr e) {
    return e.kind == Expr.Kind.FUNCTION && ((Expr.Function) e).arrow && !e.parenthesized;
  }

  private Expr operand(int level) {
    if (!p.at(Token.PRIVATE_NAME)) {
      return unary();
    }
    Expr name = new Expr.PrivateName(lexer.start, p.classes.privateReference());
    if (!p.at(Token.IN) || p.noIn || level > Precedence.RELATION) {
      throw new SyntaxError(name.pos, "a private name stands only after a dot or before in");
    }
    return name;
  }

  /** Precedence climbing: takes the operators that bind at least as tightly as {@code level}. */
  private Expr binary(Expr first, int level) {
    Expr left = first;
    for (Op op = lexer.token.binary; op != null; op = lexer.token.binary) {
      if (op.precedence < level || (op == Op.IN && p.noIn)) {
        break;
      }
      if (op == Op.POW
          && left instanceof Expr.Unary unary
          && !left.parenthesized
          && !unary.op.isUpdate()) {
        throw p.error("a unary operator before ** needs parentheses");
      }
      int pos = lexer.start;
      lexer.next();
      int rightLevel = op == Op.POW ? op.precedence : op.precedence + 1;
      Expr right = operand(rightLevel);
      if (lexer.token.binary != null) {
        p.descend();
        right = binary(right, rightLevel);
        p.ascend();
      }
      if (op == Op.NULLISH) {
        p.needs(Edition.ES2020);
        if (isBareAndOr(left) || isBareAndOr(right)) {
          throw new SyntaxError(pos, "?? beside || or && needs parentheses");
        }
      }
      left = new Expr.Binary(left, op, right);
    }
    return left;
  }

  private static boolean isBareAndOr(Expr e) {
    return e instanceof Expr.Binary b && !e.parenthesized && (b.op == Op.AND || b.op == Op.OR);
  }

  private Expr unary() {
    Op op =
        switch (lexer.token) {
          case NOT -> Op.NOT;
          case MINUS -> Op.NEGATE;
          case PLUS -> Op.PLUS;
          case TILDE -> Op.BIT_NOT;
          case TYPEOF -> Op.TYPEOF;
          case VOID -> Op.VOID;
          case DELETE -> Op.DELETE;
          case INCREMENT -> Op.PRE_INC;
          case DECREMENT -> Op.PRE_DEC;
          default -> p.context.async && p.atWord("await") ? Op.AWAIT : null;
        };
    if (op != null) {
      return prefixed(op);
    }
    Expr e = leftHandSide();
    if ((p.at(Token.INCREMENT) || p.at(Token.DECREMENT)) && !lexer.newlineBefore) {
      op = p.at(Token.INCREMENT) ? Op.POST_INC : Op.POST_DEC;
      p.patterns.checkSimpleTarget(e, op);
      lexer.next();
      return new Expr.Unary(e.pos, op, e);
    }
    return e;
  }

  private Expr prefixed(Op op) {
    int pos = lexer.start;
    lexer.next();
    p.descend();
    Expr operand = unary();
    p.ascend();
    if (op == Op.AWAIT) {
      p.context.lastYieldOrAwait = pos;
      p.program.topLevelAwait |= p.context.topLevel;
    } else if (op.isUpdate()) {
      p.patterns.checkSimpleTarget(operand, op);
    } else if (op == Op.DELETE) {
      if (operand.kind == Expr.Kind.IDENT && p.context.strict) {
        throw new SyntaxError(pos, "strict mode cannot delete a variable");
      }
      if (operand instanceof Expr.Member member && member.name.startsWith("#")) {
        throw new SyntaxError(pos, "a private member cannot be deleted");
      }
    }
    return new Expr.Unary(pos, op, operand);
  }

  Expr leftHandSide() {
    boolean pure = lexer.pureAt == lexer.start;
    Expr e = p.primaries.primary();
    if (isBareArrow(e)) {
      return e;
    }
    e = links(e, Precedence.CALL);
    if (pure && e instanceof Expr.Call call) {
      call.pure = true;
    } else if (pure && e instanceof Expr.New construct) {
      construct.pure = true;
    }
    return e;
  }

  /**
   * Reads the member accesses and tagged templates after an expression. At the level {@code CALL}
   * it also reads arguments and {@code ?.}, which the callee of {@code new} may not have.
   */
  Expr links(Expr first, int level) {
    Expr e = first;
    boolean inChain = false;
    while (true) {
      boolean optional = p.at(Token.QUESTION_DOT);
      if (optional) {
        if (level > Precedence.CALL) {
          throw p.error("new cannot be followed by an optional chain");
        }
        p.needs(Edition.ES2020);
        lexer.next();
        inChain = true;
      }
      Expr.Link link;
      if (p.at(Token.LPAREN) && level == Precedence.CALL) {
        link = new Expr.Call(e, arguments());
      } else if (p.eat(Token.LBRACKET)) {
        link = new Expr.Index(e, enclosed());
        p.expect(Token.RBRACKET, "']'");
      } else if (p.at(Token.BACKTICK)) {
        if (inChain) {
          throw p.error("a template cannot follow an optional chain");
        }
        link = new Expr.Tagged(e, p.literals.template(/* tagged= */ true));
      } else if (optional || p.eat(Token.DOT)) {
        link = member(e);
      } else {
        return e;
      }
      link.optional = optional;
      link.inOptionalChain = inChain;
      e = link;
    }
  }

  private Expr.Member member(Expr object) {
    int pos = lexer.start;
    String name = lexer.name.text;
    if (p.at(Token.PRIVATE_NAME) && object.kind != Expr.Kind.SUPER) {
      p.classes.privateReference();
    } else if (lexer.token.isWord()) {
      if (!p.at(Token.NAME)) {
        p.needs(Edition.ES5);
      }
      lexer.next();
    } else {
      throw p.expected("a property name");
    }
    Expr.Member member = new Expr.Member(object, name);
    member.namePos = pos;
    return member;
  }

  List<Expr> arguments() {
    List<Expr> args = new ArrayList<>(2);
    int outerPending = p.patterns.suspend();
    elements(args, Token.RPAREN);
    p.patterns.rejectPending();
    p.patterns.resume(outerPending);
    return args;
  }

  /**
   * Reads a bracketed list that may turn out to be a pattern or parameters.
   *
   * @return whether it ends in a comma
   */
  boolean elements(List<Expr> into, Token close) {
    boolean noIn = p.noIn;
    p.noIn = false;
    int bracket = lexer.start;
    lexer.next();
    boolean comma = false;
    while (!p.at(close)) {
      int pos = lexer.start;
      if (p.at(Token.END)) {
        throw p.unclosed(bracket, "an expression");
      } else if (close == Token.RBRACKET && p.at(Token.COMMA)) {
        into.add(new Expr.Atom(Expr.Kind.HOLE, pos));
      } else if (p.eat(Token.ELLIPSIS)) {
        p.needs(Edition.ES2015);
        into.add(new Expr.Spread(pos, assignmentOrPattern()));
      } else {
        into.add(assignmentOrPattern());
      }
      comma = p.eat(Token.COMMA);
      if (!comma && !p.at(close)) {
        throw p.unclosed(bracket, close == Token.RPAREN ? "',' or ')'" : "',' or ']'");
      }
    }
    lexer.next();
    p.noIn = noIn;
    return comma;
  }
}
