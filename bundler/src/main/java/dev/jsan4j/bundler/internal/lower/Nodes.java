package dev.jsan4j.bundler.internal.lower;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Short ways to make the nodes of lowered code. They have no position unless a part gives one. */
final class Nodes {
  private Nodes() {}

  static Expr.Ident name(String name) {
    return new Expr.Ident(Node.NOWHERE, name);
  }

  static Expr string(String value) {
    return new Expr.Str(Node.NOWHERE, value);
  }

  static Expr undefined() {
    return Trees.undefined(Node.NOWHERE);
  }

  static Expr atom(Expr.Kind kind) {
    return new Expr.Atom(kind, Node.NOWHERE);
  }

  static Expr.ArrayLit array(List<? extends Expr> elements) {
    return new Expr.ArrayLit(Node.NOWHERE, new ArrayList<>(elements));
  }

  static Expr.ObjectLit object(List<Property> properties) {
    return new Expr.ObjectLit(Node.NOWHERE, new ArrayList<>(properties));
  }

  static Expr.Call call(Expr callee, Expr... args) {
    return new Expr.Call(callee, new ArrayList<>(List.of(args)));
  }

  /** {@code object.method(args)}. */
  static Expr.Call invoke(Expr object, String method, Expr... args) {
    return call(new Expr.Member(object, method), args);
  }

  /** Makes a call or a tagged template use {@code function}, with the receiver as its this. */
  static void callOn(Expr.Link link, Expr function, Expr receiver) {
    if (link instanceof Expr.Call call) {
      call.head = new Expr.Member(function, "call");
      call.args.add(0, receiver);
    } else {
      link.head = invoke(function, "bind", receiver);
    }
  }

  static Expr awaited(Expr value) {
    return new Expr.Unary(Node.NOWHERE, Op.AWAIT, value);
  }

  static Stmt returning(Expr value) {
    return new Stmt.Exit(Stmt.Kind.RETURN, value.pos, value);
  }

  static Stmt.Variables declaration(Stmt.Keyword keyword, Expr target, @Nullable Expr value) {
    return new Stmt.Variables(target.pos, keyword, Trees.list(new Declarator(target, value)));
  }

  static Stmt.Block block(Stmt... body) {
    return new Stmt.Block(Node.NOWHERE, new ArrayList<>(List.of(body)));
  }

  static Expr.Function function(List<? extends Expr> params, List<Stmt> body) {
    Expr.Function function = new Expr.Function(Node.NOWHERE);
    function.params.addAll(params);
    function.body = new ArrayList<>(body);
    return function;
  }

  static Expr.Function arrow(List<? extends Expr> params, Expr value) {
    Expr.Function arrow = function(params, List.of(returning(value)));
    arrow.arrow = true;
    return arrow;
  }

  /** The value in a form that takes no name from a variable that it is assigned to. */
  static Expr unnamed(Expr value) {
    return value.isAnonymousDefinition()
        ? Trees.sequence(new Expr.Num(Node.NOWHERE, 0), value)
        : value;
  }

  /** A key that is not computed, as a value. */
  static Expr literalKey(Expr key) {
    if (key instanceof Expr.Num number) {
      return new Expr.Num(Node.NOWHERE, number.value);
    }
    return key instanceof Expr.BigInt big
        ? new Expr.BigInt(Node.NOWHERE, big.text)
        : Nodes.string(((Expr.Str) key).value);
  }

  static boolean isPattern(Expr e) {
    return e.kind == Expr.Kind.ARRAY || e.kind == Expr.Kind.OBJECT;
  }

  /** Whether it is {@code a.b} or {@code a[b]}, a call of which passes {@code a} as this. */
  static boolean isAccess(Expr e) {
    return e.kind == Expr.Kind.MEMBER || e.kind == Expr.Kind.INDEX;
  }

  static boolean isCall(Expr e) {
    return e.kind == Expr.Kind.CALL || e.kind == Expr.Kind.TAGGED;
  }

  static boolean isPrivateAccess(Expr e) {
    return e instanceof Expr.Member member && member.name.charAt(0) == '#';
  }

  static boolean isDirectEval(Expr e) {
    return e instanceof Expr.Call call
        && !call.optional
        && call.head instanceof Expr.Ident callee
        && callee.name.equals("eval");
  }

  static <T> Set<T> identitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }
}
