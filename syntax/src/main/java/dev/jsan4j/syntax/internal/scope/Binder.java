package dev.jsan4j.syntax.internal.scope;

import dev.jsan4j.syntax.internal.tree.Bindings;
import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Scope;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.SyntaxError;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Scope analysis: gives each name its symbol, and finds the early errors that depend on scopes. */
public final class Binder extends Walker {
  private final Bindings bindings = new Bindings();
  private final ScopeChain names = new ScopeChain(bindings);
  private boolean strict;
  private boolean inVar;

  private Binder() {}

  /**
   * Binds a program afresh. Call it again after a change that adds or moves names.
   *
   * @throws SyntaxError if declarations clash
   */
  public static void bind(Program program) {
    Binder binder = new Binder();
    binder.strict = program.strict;
    if (program.module) {
      binder.bindings.top = binder.names.open(Scope.Kind.MODULE);
    }
    binder.declareBody(program.body);
    binder.stmts(program.body);
    binder.names.closeTo(binder.bindings.global);
    program.bindings = binder.bindings;
  }

  private void declareBody(List<Stmt> body) {
    Scope scope = names.current;
    Hoisting hoisted = Hoisting.of(body);
    for (int i = 0; i < hoisted.variables.size(); i++) {
      names.declare(hoisted.variables.get(i), Symbol.Kind.VAR);
    }
    declareAll(
        body, scope.kind == Scope.Kind.MODULE ? Symbol.Kind.BLOCK_FUNCTION : Symbol.Kind.FUNCTION);
    for (int i = 0; !strict && i < hoisted.blockFunctions.size(); i++) {
      Expr.Ident name = hoisted.blockFunctions.get(i);
      Symbol other = names.find(name.name);
      if (other == null || other.scope != scope) {
        names.declare(name, Symbol.Kind.VAR).pinned = true;
      }
    }
  }

  /** Declares what stands directly in a list, other than {@code var}. */
  private void declareAll(List<Stmt> list, Symbol.Kind functions) {
    for (int i = 0; i < list.size(); i++) {
      declare(list.get(i), functions);
    }
  }

  private void declare(@Nullable Stmt s, Symbol.Kind functions) {
    if (s instanceof Stmt.Variables v) {
      if (v.keyword != Stmt.Keyword.VAR) {
        declareEach(
            Trees.names(s), v.keyword == Stmt.Keyword.LET ? Symbol.Kind.LET : Symbol.Kind.CONST);
      }
    } else if (s instanceof Stmt.FunctionDecl f && f.function.name != null) {
      names.current.declaresFunction = true;
      if (functions == Symbol.Kind.BLOCK_FUNCTION && !strict) {
        declareSloppyBlockFunction(f.function, f.function.name);
      } else {
        names.declare(f.function.name, functions);
      }
    } else if (s instanceof Stmt.ClassDecl) {
      declareEach(Trees.names(s), Symbol.Kind.CLASS);
    } else if (s instanceof Stmt.Labelled labelled) {
      declare(labelled.body, functions);
    } else if (s instanceof Stmt.Export export) {
      declare(export.declaration, functions);
    } else if (s instanceof Stmt.Import imported) {
      for (Stmt.Alias alias : imported.names) {
        names.declare(alias.local(), Symbol.Kind.IMPORT);
      }
      if (imported.namespace != null) {
        names.declare(imported.namespace, Symbol.Kind.IMPORT);
      }
    }
  }

  private void declareEach(List<Expr.Ident> idents, Symbol.Kind kind) {
    for (int i = 0; i < idents.size(); i++) {
      names.declare(idents.get(i), kind);
    }
  }

  /**
   * Declares a function in a block of sloppy code. Annex B also assigns it to a {@code var} of the
   * same name, unless a binding in between has that name. All these symbols are pinned, since
   * renaming one would change whether that happens.
   */
  private void declareSloppyBlockFunction(Expr.Function function, Expr.Ident name) {
    if (function.async || function.generator) {
      names.declare(name, Symbol.Kind.BLOCK_FUNCTION);
      return;
    }
    Symbol other = names.find(name.name);
    if (other != null
        && other.scope == names.current
        && other.kind == Symbol.Kind.BLOCK_FUNCTION
        && other.pinned) {
      return;
    }
    names.declare(name, Symbol.Kind.BLOCK_FUNCTION).pinned = true;
    for (; other != null; other = other.shadowed) {
      other.pinned = true;
      names.use(other);
      if (other.scope.variables != names.current.variables) {
        break;
      }
    }
  }

  private static boolean declaresLexically(@Nullable Stmt s) {
    if (s instanceof Stmt.Variables v) {
      return v.keyword != Stmt.Keyword.VAR;
    }
    return s != null
        && (s.kind == Stmt.Kind.CLASS || Trees.unlabelled(s).kind == Stmt.Kind.FUNCTION);
  }

  /** Whether a block with these statements needs a scope of its own. */
  public static boolean declaresLexically(List<Stmt> list) {
    for (int i = 0; i < list.size(); i++) {
      if (declaresLexically(list.get(i))) {
        return true;
      }
    }
    return false;
  }

  @Override
  protected void parts(Stmt s) {
    Scope outer = names.current;
    switch (s.kind) {
      case VARIABLES -> inVar = ((Stmt.Variables) s).keyword == Stmt.Keyword.VAR;
      case BLOCK -> {
        if (declaresLexically(((Stmt.Block) s).body)) {
          names.open(Scope.Kind.BLOCK);
          declareAll(((Stmt.Block) s).body, Symbol.Kind.BLOCK_FUNCTION);
        }
      }
      case FOR -> openLoop(((Stmt.Loop) s).init);
      case FOR_IN, FOR_OF, FOR_AWAIT -> openLoop(((Stmt.ForEach) s).left);
      case WITH -> {
        expr(((Stmt.With) s).object);
        names.open(Scope.Kind.WITH);
        stmt(((Stmt.With) s).body);
        names.closeTo(outer);
        return;
      }
      // These get their scopes in function(), cases() and handler().
      case FUNCTION, SWITCH, TRY -> {}
      case EXPRESSION, CLASS, IF, WHILE, DO_WHILE, LABELLED, EMPTY, DEBUGGER -> {}
      case RETURN, THROW, BREAK, CONTINUE -> {}
      case IMPORT, EXPORT_NAMES, EXPORT_ALL, EXPORT_DECLARATION, EXPORT_DEFAULT -> {}
    }
    super.parts(s);
    inVar = false;
    names.closeTo(outer);
  }

  private void openLoop(@Nullable Stmt head) {
    if (declaresLexically(head)) {
      names.open(Scope.Kind.BLOCK);
      declare(head, Symbol.Kind.BLOCK_FUNCTION);
    }
  }

  @Override
  protected void cases(Stmt.Switch choice) {
    boolean needsScope = false;
    for (Stmt.Case clause : choice.cases) {
      needsScope |= declaresLexically(clause.body);
    }
    if (needsScope) {
      names.open(Scope.Kind.BLOCK);
      for (Stmt.Case clause : choice.cases) {
        declareAll(clause.body, Symbol.Kind.BLOCK_FUNCTION);
      }
    }
    super.cases(choice);
  }

  @Override
  protected void handler(Stmt.Try attempt, Stmt.Block handler) {
    Scope outer = names.current;
    Scope params = names.open(Scope.Kind.BLOCK);
    if (attempt.param != null) {
      declareEach(
          Trees.names(attempt.param),
          attempt.param.kind == Expr.Kind.IDENT ? Symbol.Kind.CATCH : Symbol.Kind.LET);
      pattern(attempt.param, Role.DECLARED);
    }
    if (declaresLexically(handler.body)) {
      names.open(Scope.Kind.BLOCK);
      declareAll(handler.body, Symbol.Kind.BLOCK_FUNCTION);
      separateFrom(params);
    }
    stmts(handler.body);
    names.closeTo(outer);
  }

  /**
   * Checks a body's declarations against the parameters. Only a {@code var} or a top-level function
   * may repeat a parameter's name. Both symbols are then pinned, since such a {@code var} starts
   * with the parameter's value.
   */
  private void separateFrom(Scope params) {
    for (Symbol symbol : names.current.symbols) {
      Symbol param = symbol.shadowed;
      if (param != null && param.scope == params && param.kind != Symbol.Kind.ARGUMENTS) {
        if (symbol.kind.isLexical()) {
          throw new SyntaxError(symbol.pos, symbol.name + " is already declared");
        }
        symbol.pinned = true;
        param.pinned = true;
      }
    }
    for (Symbol param : params.symbols) {
      names.use(param);
    }
  }

  @Override
  protected void parts(Expr e) {
    Scope outer = names.current;
    Expr.Ident ownName = null;
    if (e instanceof Expr.Function function) {
      ownName = function.name;
    } else if (e instanceof Expr.ClassDef definition) {
      ownName = definition.name;
    } else if (e.kind == Expr.Kind.IMPORT_CALL) {
      bindings.hasImportCall = true;
    } else if (e.kind == Expr.Kind.IMPORT_META) {
      bindings.hasImportMeta = true;
    }
    if (ownName != null) {
      names.open(Scope.Kind.BLOCK);
      names.declare(ownName, Symbol.Kind.OWN_NAME);
    }
    boolean wasInVar = inVar;
    inVar = false;
    super.parts(e);
    inVar = wasInVar;
    names.closeTo(outer);
    if (e instanceof Expr.Assign assign) {
      defaulted(assign);
      if (assign.op != Op.ASSIGN && assign.target instanceof Expr.Ident name) {
        name.symbol.reads++;
      }
    } else if (e instanceof Expr.Unary unary
        && unary.op.isUpdate()
        && unary.operand instanceof Expr.Ident name) {
      name.symbol.reads++;
    }
  }

  @Override
  protected void function(Expr.Function function) {
    Scope outer = names.current;
    boolean wasStrict = strict;
    if (function.name != null) {
      declaredDefinition(function.name);
    }
    strict |= function.strict;
    Scope params = names.open(Scope.Kind.FUNCTION);
    params.hasArguments = !function.arrow;
    boolean simple = function.hasSimpleParams();
    boolean mayRepeat = simple && !strict && !function.arrow && !function.method;
    for (int i = 0; i < function.params.size(); i++) {
      for (Expr.Ident name : Trees.names(function.params.get(i))) {
        int before = params.symbols.size();
        Symbol symbol = names.declare(name, Symbol.Kind.PARAMETER);
        if (params.symbols.size() == before && !mayRepeat) {
          throw ScopeChain.redeclared(name, symbol);
        }
      }
    }
    if (!simple) {
      for (Expr param : function.params) {
        pattern(param, Role.DECLARED);
      }
      names.open(Scope.Kind.BODY);
    }
    function.scope = names.current;
    declareBody(function.body);
    if (simple) {
      for (int i = 0; i < function.params.size(); i++) {
        declared((Expr.Ident) function.params.get(i));
      }
    } else {
      separateFrom(params);
    }
    stmts(function.body);
    names.closeTo(outer);
    strict = wasStrict;
  }

  @Override
  protected void classDef(Expr.ClassDef definition) {
    boolean wasStrict = strict;
    strict = true;
    super.classDef(definition);
    strict = wasStrict;
    if (definition.name != null) {
      definition.name.symbol.namesFunction = true;
      definition.name.symbol.pinned |= definition.keepsName;
    }
  }

  @Override
  protected void property(Property property) {
    if (property.kind != Property.Kind.FIELD || property.value == null) {
      super.property(property);
      return;
    }
    if (property.computed) {
      expr(property.key);
    }
    // An initialiser runs later, as a method does.
    Scope outer = names.current;
    names.open(Scope.Kind.FUNCTION);
    expr(property.value);
    names.closeTo(outer);
  }

  private void declaredDefinition(Expr.Ident name) {
    declared(name);
    name.symbol.namesFunction = true;
  }

  @Override
  protected void declared(Expr.Ident name) {
    Symbol symbol = names.resolve(name);
    symbol.declarations++;
    if (!inVar) {
      return;
    }
    for (; symbol != null && symbol.scope != names.current.variables; symbol = symbol.shadowed) {
      if (symbol.kind != Symbol.Kind.CATCH) {
        throw ScopeChain.redeclared(name, symbol);
      }
      // In `catch (e) { var e = 1; }` one name declares the `var` and assigns the parameter.
      Symbol hidden = Objects.requireNonNull(symbol.shadowed);
      symbol.pinned = true;
      hidden.pinned = true;
      names.use(hidden);
    }
  }

  @Override
  protected Expr assigned(Expr.Ident name) {
    Symbol symbol = names.resolve(name);
    symbol.writes++;
    symbol.writtenElsewhere |= symbol.scope.variables != names.current.variables;
    return name;
  }

  @Override
  protected void declarator(Declarator declarator) {
    super.declarator(declarator);
    nameFunction(declarator.target, declarator.init);
  }

  @Override
  protected void defaulted(Expr.Assign withDefault) {
    nameFunction(withDefault.target, withDefault.value);
  }

  private static void nameFunction(Expr target, @Nullable Expr value) {
    if (value != null && target instanceof Expr.Ident name && value.isAnonymousDefinition()) {
      name.symbol.namesFunction = true;
    }
  }

  @Override
  protected Expr leave(Expr e) {
    if (e instanceof Expr.Ident name) {
      names.resolve(name).reads++;
    } else if (e instanceof Expr.Call call
        && !call.optional
        && call.head instanceof Expr.Ident callee
        && callee.name.equals("eval")) {
      callee.symbol.pinned = true;
      bindings.hasEval = true;
      names.current.variables.growsByEval |= !strict;
      for (Scope s = names.current; s != null && !s.seenByEval; s = s.parent) {
        s.seenByEval = true;
      }
    }
    return e;
  }

  @Override
  protected Stmt leave(Stmt s) {
    if (s instanceof Stmt.ExportNames export && export.from == null) {
      for (Stmt.Alias alias : export.names) {
        Symbol symbol = names.resolve(alias.local());
        if (symbol.isGlobal()) {
          throw new SyntaxError(alias.local().pos, symbol.name + " is exported but not declared");
        }
        symbol.reads++;
        symbol.captured = true;
        symbol.exported = true;
      }
    } else if (s instanceof Stmt.Export export) {
      for (Expr.Ident name : Trees.names(export.declaration)) {
        name.symbol.exported = true;
        name.symbol.pinned |= s.kind == Stmt.Kind.EXPORT_DECLARATION;
      }
    }
    return s;
  }
}
