package dev.jsan4j.bundler.internal.edit;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Moves or erases the positions of a tree's nodes. */
public final class Positions extends Walker {
  private final int base;

  private Positions(int base) {
    this.base = base;
  }

  /**
   * Adds a base to every position. The base must exceed all of them, which is how a node that is
   * visited twice is moved only once.
   */
  public static void shift(List<Stmt> body, int base) {
    new Positions(base).stmts(body);
  }

  public static void erase(List<Stmt> body) {
    new Positions(Node.NOWHERE).stmts(body);
  }

  private int moved(int pos) {
    return base == Node.NOWHERE ? Node.NOWHERE : pos >= 0 && pos < base ? pos + base : pos;
  }

  private void move(Node node) {
    node.pos = moved(node.pos);
  }

  @Override
  protected void enter(Expr e) {
    move(e);
    if (e instanceof Expr.Member member) {
      member.namePos = moved(member.namePos);
    } else if (e instanceof Expr.Tagged tagged) {
      move(tagged.template);
    } else if (e instanceof Expr.Assign assign) {
      skeleton(assign.target);
    }
  }

  /**
   * Moves the arrays, objects, defaults and keys of a pattern, for which {@link Walker} calls no
   * hook.
   */
  private void skeleton(@Nullable Expr pattern) {
    if (pattern == null) {
      return;
    }
    move(pattern);
    if (pattern instanceof Expr.Assign withDefault) {
      skeleton(withDefault.target);
    } else if (pattern instanceof Expr.Spread rest) {
      skeleton(rest.operand);
    } else if (pattern instanceof Expr.ArrayLit array) {
      array.elements.forEach(this::skeleton);
    } else if (pattern instanceof Expr.ObjectLit object) {
      for (Property property : object.properties) {
        move(property);
        move(property.key);
        skeleton(property.value);
      }
    }
  }

  @Override
  protected void declared(Expr.Ident name) {
    move(name);
  }

  @Override
  protected Expr assigned(Expr.Ident name) {
    move(name);
    return name;
  }

  @Override
  protected void property(Property property) {
    move(property);
    move(property.key);
    super.property(property);
  }

  @Override
  protected void declarator(Declarator declarator) {
    move(declarator);
    skeleton(declarator.target);
    super.declarator(declarator);
  }

  @Override
  protected void function(Expr.Function function) {
    move(function);
    function.end = moved(function.end);
    for (Expr param : function.params) {
      skeleton(param);
    }
    super.function(function);
  }

  @Override
  protected void classDef(Expr.ClassDef definition) {
    move(definition);
    super.classDef(definition);
  }

  @Override
  protected void handler(Stmt.Try attempt, Stmt.Block handler) {
    skeleton(attempt.param);
    parts(handler);
    if (attempt.param != null) {
      pattern(attempt.param, Role.DECLARED);
    }
  }

  @Override
  protected void parts(Stmt s) {
    move(s);
    if (s instanceof Stmt.Block block) {
      block.end = moved(block.end);
    } else if (s instanceof Stmt.ForEach loop && loop.left instanceof Stmt.Expression left) {
      move(left);
      skeleton(left.value);
    }
    super.parts(s);
  }

  @Override
  protected Stmt leave(Stmt s) {
    move(s);
    return s;
  }
}
