package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Edition;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import org.jspecify.annotations.Nullable;

/**
 * The one walk that applies every rewrite, each to a node whose parts are already simplified. This
 * class follows expressions, and {@link Statements} follows statements.
 */
final class Simplifier extends Walker {
  private final Statements statements;
  private final Initialization initialization = new Initialization();
  final SingleUses singleUses = new SingleUses(this, initialization);
  private final Alphabet alphabet;
  private final @Nullable PrivateNames privateNames;
  private Expr.@Nullable Function constructor;
  private boolean verbatim;
  FunctionContext context;

  Simplifier(Program program, boolean keepNames, Alphabet alphabet) {
    this.context = new FunctionContext(program, keepNames);
    this.alphabet = alphabet;
    this.privateNames =
        keepNames || program.bindings.hasEval || !program.edition.atLeast(Edition.ES2015)
            ? null
            : new PrivateNames();
    this.statements = new Statements(this, initialization);
  }

  void simplify(Program program) {
    program.body = statements.body(program.body, ImplicitJump.NONE);
  }

  @Override
  protected Expr leave(Expr e) {
    alphabet.count(e);
    if (e instanceof Expr.Ident name) {
      Expr value =
          verbatim
              ? name
              : name.symbol.isGlobal()
                  ? GlobalConstants.replace(context, name)
                  : name.symbol.constant != null
                      ? ConstantLocals.replace(name)
                      : singleUses.replace(name);
      if (value == name) {
        initialization.use(name);
      }
      return value;
    }
    if (privateNames != null) {
      privateNames.rename(e);
    }
    return verbatim || e.kind == Expr.Kind.MEMBER ? e : Rewrites.apply(context, e);
  }

  @Override
  protected Expr assigned(Expr.Ident name) {
    initialization.use(name);
    return name;
  }

  @Override
  protected void tail(Expr.Link link) {
    context.nesting.enter();
    super.tail(link);
    context.nesting.leave();
  }

  @Override
  protected void parts(Expr e) {
    if (e instanceof Expr.Unary unary
        && unary.op == Op.DELETE
        && unary.operand instanceof Expr.Ident name) {
      initialization.use(name);
      return;
    }
    context.nesting.enter();
    int mark = initialization.mark();
    if (e instanceof Expr.Function function && function.name != null) {
      initialization.reached(function.name.symbol);
    }
    super.parts(e);
    initialization.reset(mark);
    context.nesting.leave();
  }

  /** Simplifies the defaults and keys of a declaration's pattern. */
  void declaration(Expr target) {
    pattern(target, Role.DECLARED);
  }

  /** Simplifies what a {@code for in} or {@code for of} assigns to. */
  Expr target(Expr target) {
    return pattern(target, Role.ASSIGNED);
  }

  @Override
  protected void defaulted(Expr.Assign withDefault) {
    withDefault.value = OperandContext.asNamedValue(withDefault.value);
  }

  @Override
  protected void function(Expr.Function function) {
    FunctionContext outer = context;
    context = new FunctionContext(outer, function.scope, function.strict);
    context.thisIsHarmless = function.arrow ? outer.thisIsHarmless : function != constructor;
    context.returnAwaits = function.async && function.generator;
    function.useStrict &= !outer.strict;
    boolean wasVerbatim = verbatim;
    verbatim |= function.verbatim || function.isAsm();
    pinKeptNames(function);
    int mark = initialization.mark();
    for (int i = 0; i < function.params.size(); i++) {
      declaration(function.params.get(i));
      initialization.reached(function.params.get(i));
    }
    function.body =
        verbatim ? stmts(function.body) : statements.body(function.body, ImplicitJump.RETURN);
    initialization.reset(mark);
    verbatim = wasVerbatim;
    context = outer;
  }

  private static void pinKeptNames(Expr.Function function) {
    if (function.keepsName && function.name != null) {
      function.name.symbol.pinned = true;
    }
    for (int i = 0; function.keepsParameters && i < function.params.size(); i++) {
      for (Expr.Ident name : Trees.names(function.params.get(i))) {
        name.symbol.pinned = true;
      }
    }
  }

  @Override
  protected void classDef(Expr.ClassDef definition) {
    FunctionContext outer = context;
    context = new FunctionContext(outer, outer.scope, /* strict= */ true);
    context.thisIsHarmless = outer.thisIsHarmless;
    super.classDef(definition);
    context = outer;
  }

  @Override
  protected void property(Property property) {
    if (property.computed) {
      property.key = expr(property.key);
      DotAccess.key(property);
    } else {
      alphabet.count(property.key);
      if (privateNames != null) {
        privateNames.rename(property.key);
      }
    }
    if (property.value == null) {
      return;
    }
    FunctionContext outer = context;
    if (property.kind == Property.Kind.FIELD) {
      context = new FunctionContext(outer, null, /* strict= */ true);
    } else if (property.kind == Property.Kind.METHOD && "constructor".equals(property.name())) {
      constructor = (Expr.Function) property.value;
    }
    property.value = OperandContext.asNamedValue(expr(property.value));
    context = outer;
  }
}
