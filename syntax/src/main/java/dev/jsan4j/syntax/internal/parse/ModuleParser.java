package dev.jsan4j.syntax.internal.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.syntax.internal.tree.Edition;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.SyntaxError;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;

/** Parses imports and exports. */
final class ModuleParser {
  /** The error that tells {@link Parser.Goal#DETECT} to read the file as a module. */
  static final String NEEDS_MODULE = "only a module may use import and export";

  private final Parser p;
  private final Lexer lexer;
  private final Set<String> exported = new HashSet<>();

  ModuleParser(Parser parser) {
    this.p = parser;
    this.lexer = parser.lexer;
  }

  /** Reads a top-level statement. */
  Stmt item() {
    int pos = lexer.start;
    boolean imports =
        p.at(Token.IMPORT)
            && lexer.peek().token() != Token.LPAREN
            && lexer.peek().token() != Token.DOT;
    if (!imports && !p.at(Token.EXPORT)) {
      return p.statements.listItem();
    }
    requireModule(pos);
    lexer.next();
    return imports ? importDeclaration(pos) : exportDeclaration(pos);
  }

  private void requireModule(int pos) {
    if (!p.program.module) {
      throw new SyntaxError(pos, NEEDS_MODULE);
    }
    p.sawModuleSyntax = true;
  }

  Expr importExpression() {
    int pos = lexer.start;
    // Browsers had import() and import.meta two years before the operators of ES2020.
    p.needs(Edition.ES2015);
    lexer.next();
    if (p.eat(Token.DOT)) {
      if (!p.eatWord("meta")) {
        throw p.expected("'meta'");
      }
      requireModule(pos);
      return new Expr.Atom(Expr.Kind.IMPORT_META, pos);
    }
    if (!p.at(Token.LPAREN)) {
      throw new SyntaxError(pos, "an import declaration stands only at the top level");
    }
    List<Expr> args = p.expressions.arguments();
    if (args.isEmpty()
        || args.size() > 2
        || args.get(0).kind == Expr.Kind.SPREAD
        || args.get(args.size() - 1).kind == Expr.Kind.SPREAD) {
      throw new SyntaxError(pos, "import() takes a specifier and at most one more argument");
    }
    return new Expr.ImportCall(pos, args.get(0), args.size() > 1 ? args.get(1) : null);
  }

  private Stmt importDeclaration(int pos) {
    List<Stmt.Alias> names = new ArrayList<>();
    Expr.Ident namespace = null;
    if (!p.at(Token.STRING) && !p.at(Token.ESCAPED_STRING)) {
      boolean more = true;
      if (p.at(Token.NAME)) {
        names.add(new Stmt.Alias(new Expr.Str(lexer.start, "default"), p.bindingIdentifier()));
        more = p.eat(Token.COMMA);
      }
      if (more && p.eat(Token.STAR)) {
        expectWord("as");
        namespace = p.bindingIdentifier();
      } else if (more) {
        for (boolean open = startList(); open; open = continueList()) {
          names.add(importSpecifier());
        }
      }
      expectWord("from");
    }
    return new Stmt.Import(pos, names, namespace, from());
  }

  private Stmt.Alias importSpecifier() {
    Expr.Str external = exportName();
    if (p.eatWord("as")) {
      return new Stmt.Alias(external, p.bindingIdentifier());
    }
    Expr.Ident local = asVariable(external);
    p.checkTarget(local);
    return new Stmt.Alias(external, local);
  }

  private Expr.Ident asVariable(Expr.Str name) {
    if (!name.bare) {
      throw new SyntaxError(name.pos, "a string cannot name a variable");
    }
    Expr.Ident ident = new Expr.Ident(name.pos, name.value);
    p.checkReference(ident);
    return ident;
  }

  /** Reads the brace that starts a list, and returns whether an element follows. */
  private boolean startList() {
    p.expect(Token.LBRACE, "'{'");
    return !p.eat(Token.RBRACE);
  }

  private boolean continueList() {
    if (!p.at(Token.RBRACE)) {
      p.expect(Token.COMMA, "',' or '}'");
    }
    return !p.eat(Token.RBRACE);
  }

  private void expectWord(String word) {
    if (!p.eatWord(word)) {
      throw p.expected("'" + word + "'");
    }
  }

  private Expr.Str exportName() {
    if (lexer.token.isWord()) {
      return p.members.word("a name");
    }
    Expr.Str name = p.literals.string();
    if (!UTF_8.newEncoder().canEncode(name.value)) {
      throw new SyntaxError(name.pos, "the name of an export must be well-formed Unicode");
    }
    return name;
  }

  private Stmt.From from() {
    Stmt.From from = new Stmt.From(p.literals.string(), new LinkedHashMap<>());
    if (p.eat(Token.WITH)) {
      for (boolean open = startList(); open; open = continueList()) {
        Expr.Str key = exportName();
        p.expect(Token.COLON, "':'");
        if (from.attributes().put(key.value, p.literals.string().value) != null) {
          throw new SyntaxError(key.pos, "the attribute " + key.value + " stands twice");
        }
      }
    }
    p.semicolon();
    return from;
  }

  private Stmt exportDeclaration(int pos) {
    if (p.eat(Token.STAR)) {
      Expr.Str name = p.eatWord("as") ? exportName() : null;
      if (name != null) {
        export(name.value, name.pos);
      }
      expectWord("from");
      return new Stmt.ExportAll(pos, name, from());
    }
    if (p.at(Token.LBRACE)) {
      return exportNames(pos);
    }
    if (p.eat(Token.DEFAULT)) {
      export("default", pos);
      return new Stmt.Export(Stmt.Kind.EXPORT_DEFAULT, pos, defaultValue());
    }
    boolean declares =
        p.at(Token.VAR) || p.at(Token.CONST) || p.at(Token.CLASS) || p.at(Token.FUNCTION);
    if (!declares && !p.statements.atLet() && !p.functions.atAsyncFunction()) {
      throw p.expected("a declaration");
    }
    Stmt declaration = p.statements.listItem();
    for (Expr.Ident name : Trees.names(declaration)) {
      export(name.name, name.pos);
    }
    return new Stmt.Export(Stmt.Kind.EXPORT_DECLARATION, pos, declaration);
  }

  private Stmt defaultValue() {
    int pos = lexer.start;
    if (p.at(Token.FUNCTION) || p.functions.atAsyncFunction()) {
      return new Stmt.FunctionDecl(pos, p.functions.declaration());
    }
    if (p.at(Token.CLASS)) {
      return new Stmt.ClassDecl(pos, p.classes.definition());
    }
    Stmt value = new Stmt.Expression(pos, p.expressions.assignment());
    p.semicolon();
    return value;
  }

  private Stmt exportNames(int pos) {
    List<Expr.Str> locals = new ArrayList<>();
    List<Expr.Str> externals = new ArrayList<>();
    for (boolean open = startList(); open; open = continueList()) {
      Expr.Str local = exportName();
      Expr.Str external = p.eatWord("as") ? exportName() : local;
      export(external.value, external.pos);
      locals.add(local);
      externals.add(external);
    }
    Stmt.From from = p.eatWord("from") ? from() : null;
    List<Stmt.Alias> names = new ArrayList<>();
    for (int i = 0; i < locals.size(); i++) {
      Expr.Str local = locals.get(i);
      names.add(
          new Stmt.Alias(
              externals.get(i),
              from == null ? asVariable(local) : new Expr.Ident(local.pos, local.value)));
    }
    if (from == null) {
      p.semicolon();
    }
    return new Stmt.ExportNames(pos, names, from);
  }

  private void export(String name, int pos) {
    if (!exported.add(name)) {
      throw new SyntaxError(pos, name + " is exported twice");
    }
  }
}
