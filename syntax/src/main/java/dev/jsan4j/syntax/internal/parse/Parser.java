package dev.jsan4j.syntax.internal.parse;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.syntax.internal.scope.Binder;
import dev.jsan4j.syntax.internal.tree.Edition;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.SyntaxError;
import dev.jsan4j.syntax.internal.tree.SyntaxLimits;

/**
 * Parses ECMAScript 2025 with Annex B, by recursive descent. This class holds the state that the
 * parts for each area of the grammar share.
 */
public final class Parser {
  /** How to read a file. */
  public enum Goal {
    SCRIPT,
    MODULE,
    /** As a module if it has module syntax, and otherwise as a script. */
    DETECT
  }

  private static final int LONGEST_QUOTE = 30;

  final Program program = new Program();
  final Lexer lexer;
  final ExpressionParser expressions;
  final PrimaryParser primaries;
  final LiteralParser literals;
  final PatternParser patterns;
  final FunctionParser functions;
  final MemberParser members;
  final ClassParser classes;
  final StatementParser statements;
  final LoopParser loops;
  final ModuleParser modules;
  GrammarContext context = new GrammarContext();
  boolean sawModuleSyntax;

  /** Whether {@code in} ends an expression, as in the head of a {@code for}. */
  boolean noIn;

  private int depth;

  private Parser(char[] text, boolean module) {
    lexer = new Lexer(text, !module, program);
    program.words = lexer.names;
    program.module = module;
    context.topLevel = true;
    context.strict = module;
    context.async = module;
    expressions = new ExpressionParser(this);
    primaries = new PrimaryParser(this);
    literals = new LiteralParser(this);
    patterns = new PatternParser(this);
    functions = new FunctionParser(this);
    members = new MemberParser(this);
    classes = new ClassParser(this);
    statements = new StatementParser(this);
    loops = new LoopParser(this);
    modules = new ModuleParser(this);
  }

  /**
   * Parses and binds a file. Deep nesting needs the stack of a {@code Workers} thread.
   *
   * @throws SyntaxError at the first error
   */
  public static Program parse(char[] text, Goal goal) {
    Program program =
        goal == Goal.DETECT ? detect(text) : new Parser(text, goal == Goal.MODULE).run();
    Binder.bind(program);
    return program;
  }

  /** The top-level statements of a file before its first error, bound if they can be. */
  public static Program parseStart(char[] text) {
    Program program = new Parser(text, false).runToError().program;
    Parser asModule = new Parser(text, true).runToError();
    if (asModule.sawModuleSyntax) {
      program = asModule.program;
    }
    try {
      Binder.bind(program);
    } catch (SyntaxError clash) {
      program.body.clear();
    }
    return program;
  }

  private Parser runToError() {
    try {
      run();
    } catch (SyntaxError expected) {
      // What was read so far is the result.
    }
    return this;
  }

  private static Program detect(char[] text) {
    Parser script = new Parser(text, false);
    try {
      return script.run();
    } catch (SyntaxError asScript) {
      Parser parser = new Parser(text, true);
      try {
        Program module = parser.run();
        if (parser.sawModuleSyntax || module.topLevelAwait) {
          return module;
        }
      } catch (SyntaxError asModule) {
        if (parser.sawModuleSyntax
            || asScript.reason.equals(ModuleParser.NEEDS_MODULE)
            || parser.lexer.start > script.lexer.start) {
          throw asModule;
        }
      }
      throw asScript;
    }
  }

  private Program run() {
    statements.directives(program.body);
    program.strict = context.strict;
    if (program.module) {
      needs(Edition.ES2015);
    }
    while (lexer.token != Token.END) {
      program.body.add(modules.item());
    }
    if (program.module && program.topLevelReturn >= 0) {
      throw new SyntaxError(program.topLevelReturn, "return stands outside a function");
    }
    return program;
  }

  boolean at(Token token) {
    return lexer.token == token;
  }

  boolean eat(Token token) {
    if (lexer.token != token) {
      return false;
    }
    lexer.next();
    return true;
  }

  void expect(Token token, String text) {
    if (!eat(token)) {
      throw expected(text);
    }
  }

  /** Whether the current token is this contextual keyword. */
  boolean atWord(String word) {
    return lexer.token == Token.NAME && lexer.name.is(word) && !lexer.escaped;
  }

  boolean eatWord(String word) {
    return atWord(word) && eat(Token.NAME);
  }

  boolean atStatementEnd() {
    return lexer.token == Token.SEMICOLON
        || lexer.token == Token.RBRACE
        || lexer.token == Token.END
        || lexer.newlineBefore;
  }

  void semicolon() {
    if (!eat(Token.SEMICOLON) && !atStatementEnd()) {
      throw expected("';'");
    }
  }

  /** Reads a name that refers to a variable. */
  Expr.Ident identifier() {
    if (lexer.token != Token.NAME) {
      throw lexer.token.isKeyword()
          ? error(lexer.name.text + " is a reserved word")
          : expected("a name");
    }
    Expr.Ident ident = new Expr.Ident(lexer.start, lexer.name.text);
    if (lexer.name.restricted) {
      checkReference(ident);
    }
    lexer.next();
    return ident;
  }

  /** Reads a name that declares a variable. */
  Expr.Ident bindingIdentifier() {
    boolean restricted = lexer.name.restricted;
    Expr.Ident ident = identifier();
    if (restricted) {
      checkTarget(ident);
    }
    return ident;
  }

  void checkReference(Expr.Ident ident) {
    String name = ident.name;
    if (name.equals("await")) {
      context.lastAwaitName = ident.pos;
    }
    if (ReservedWords.KEYWORDS.containsKey(name)
        || (name.equals("await") && (context.awaitReserved || program.module))
        || (name.equals("yield") && context.generator)) {
      throw new SyntaxError(ident.pos, name + " is a reserved word here");
    }
    if (context.strict && ReservedWords.STRICT.contains(name)) {
      throw new SyntaxError(ident.pos, name + " is a reserved word in strict mode");
    }
    if (context.argumentsForbidden && name.equals("arguments")) {
      throw new SyntaxError(ident.pos, "a class initialiser has no arguments");
    }
  }

  void checkTarget(Expr.Ident ident) {
    if (context.strict && (ident.name.equals("eval") || ident.name.equals("arguments"))) {
      throw new SyntaxError(
          ident.pos, ident.name + " cannot be declared or assigned in strict mode");
    }
  }

  void needs(Edition edition) {
    if (!program.edition.atLeast(edition)) {
      program.edition = edition;
    }
  }

  void descend() {
    if (++depth > SyntaxLimits.NESTING) {
      throw SyntaxError.tooDeep(lexer.start);
    }
  }

  void ascend() {
    depth--;
  }

  SyntaxError error(String reason) {
    return new SyntaxError(lexer.start, reason);
  }

  SyntaxError expected(String what) {
    if (at(Token.INVALID)) {
      return requireNonNull(lexer.fault);
    }
    if (followsAwait()) {
      return new SyntaxError(context.lastAwaitName, "await stands outside an async function");
    }
    return error("expected " + what + " but found " + found());
  }

  /** Whether the current word comes straight after an {@code await} that was read as a variable. */
  private boolean followsAwait() {
    return context.lastAwaitName >= 0
        && lexer.token.isWord()
        && lexer.start == context.lastAwaitName + "await ".length();
  }

  private String found() {
    int length = Math.min(lexer.end - lexer.start, LONGEST_QUOTE);
    return switch (lexer.token) {
      case END -> "the end of the file";
      case STRING, ESCAPED_STRING -> "a string";
      case BACKTICK -> "a template";
      default ->
          "'"
              + new String(lexer.text, lexer.start, length)
              + (lexer.start + length < lexer.end ? "...'" : "'");
    };
  }

  /**
   * The error for a missing closing bracket. At the end of the file it points at the opening
   * bracket, which helps the user more.
   */
  SyntaxError unclosed(int openedAt, String what) {
    return at(Token.END)
        ? new SyntaxError(openedAt, "this '" + lexer.text[openedAt] + "' is never closed")
        : expected(what);
  }
}
