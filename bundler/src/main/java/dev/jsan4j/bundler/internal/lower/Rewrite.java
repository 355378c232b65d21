package dev.jsan4j.bundler.internal.lower;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A walk that lowers one construct, and declares the temporary variables that it needs. */
abstract class Rewrite extends Walker {
  /** A value that is needed again: what evaluates it, and what reads it after that. */
  record Captured(Expr first, Supplier<Expr> again) {}

  final Lowering lowering;

  /**
   * The temporaries of the enclosing body. It is null in parameters and field initialisers, which
   * have no body, and at the top of a script, where a {@code var} would be a global.
   */
  private @Nullable List<Declarator> variables;

  private final List<Expr> undeclared = new ArrayList<>();

  Rewrite(Lowering lowering) {
    this.lowering = lowering;
  }

  final void apply(Program program) {
    program.body = program.module ? body(program.body) : stmts(program.body);
  }

  private List<Stmt> body(List<Stmt> statements) {
    List<Declarator> own = new ArrayList<>(0);
    variables = own;
    List<Stmt> body = stmts(statements);
    if (!own.isEmpty()) {
      body.add(0, new Stmt.Variables(Node.NOWHERE, Stmt.Keyword.VAR, own));
    }
    return body;
  }

  @Override
  protected void function(Expr.Function function) {
    List<Declarator> outer = variables;
    variables = null;
    for (Expr param : function.params) {
      pattern(param, Role.DECLARED);
    }
    function.body = body(function.body);
    variables = outer;
  }

  @Override
  protected void property(Property property) {
    if (property.computed) {
      property.key = expr(property.key);
    }
    if (property.value != null) {
      List<Declarator> outer = variables;
      variables = property.kind == Property.Kind.FIELD ? null : outer;
      property.value = expr(property.value);
      variables = outer;
    }
  }

  /** A new variable. The expression that uses it must go through {@link #scoped}. */
  final Expr.Ident temporary() {
    return declare(lowering.fresh("t"));
  }

  final Expr.Ident declare(String name) {
    if (variables != null) {
      variables.add(new Declarator(Nodes.name(name), null));
    } else {
      undeclared.add(Nodes.name(name));
    }
    return Nodes.name(name);
  }

  /** The expression, within an arrow that has its temporaries if no body could take them. */
  final Expr scoped(Expr e) {
    if (undeclared.isEmpty()) {
      return e;
    }
    Expr call = Nodes.call(Nodes.arrow(undeclared, e));
    call.pos = e.pos;
    undeclared.clear();
    return call;
  }

  final Captured capture(Expr value) {
    if (value.kind == Expr.Kind.THIS || value.kind == Expr.Kind.SUPER) {
      return new Captured(value, () -> Nodes.atom(Expr.Kind.THIS));
    }
    if (value instanceof Expr.Ident name && isConstant(name.symbol)) {
      return new Captured(value, () -> Trees.copy(name));
    }
    return inTemporary(value);
  }

  final Captured inTemporary(Expr value) {
    Expr.Ident temporary = temporary();
    Expr.Assign first = new Expr.Assign(value.pos, Op.ASSIGN, temporary, Nodes.unnamed(value));
    return new Captured(first, () -> Trees.copy(temporary));
  }

  /** A global may be a getter, and a parameter may change through {@code arguments}. */
  private static boolean isConstant(Symbol symbol) {
    return symbol.isPrivate()
        && symbol.writes == 0
        && symbol.declarations == 1
        && symbol.kind != Symbol.Kind.IMPORT
        && !symbol.scope.usesArguments
        && !symbol.name.equals("eval");
  }

  /**
   * A second node for an assignment's target. The given one is changed to keep its object and key,
   * and must be evaluated first.
   */
  final Expr sameTarget(Expr target) {
    if (target instanceof Expr.Ident name) {
      Expr copy = Trees.copy(name);
      copy.parenthesized = name.parenthesized;
      return copy;
    }
    Expr.Link access = (Expr.Link) target;
    Expr object = Nodes.atom(Expr.Kind.SUPER);
    if (access.head.kind != Expr.Kind.SUPER) {
      Captured captured = capture(access.head);
      access.head = captured.first();
      object = captured.again().get();
    }
    if (access instanceof Expr.Member member) {
      Expr.Member copy = new Expr.Member(object, member.name);
      copy.namePos = member.namePos;
      return copy;
    }
    Expr.Index index = (Expr.Index) access;
    // A key that is an object is converted for the read and again for the write, as V8 does.
    Captured key = capture(index.index);
    index.index = key.first();
    return new Expr.Index(object, key.again().get());
  }
}
