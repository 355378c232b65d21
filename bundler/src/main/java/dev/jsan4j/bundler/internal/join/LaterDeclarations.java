package dev.jsan4j.bundler.internal.join;

import dev.jsan4j.bundler.internal.edit.Snippets;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.HashSet;
import java.util.Set;

/**
 * Guards a script's uses of names that a later file declares with let, const or class. With
 * separate tags, such a name means a property of the global object until that file runs. In one
 * joined script it would be in its temporal dead zone, and throw.
 */
final class LaterDeclarations extends Walker {
  private static final String READ =
      "try { return NAME } catch (NAME$) { if ('NAME' in globalThis) return globalThis.NAME; throw NAME$ }";
  private static final String WRITE =
      "try { NAME = NAME_ } catch (NAME$) { if (NAME$.name != 'ReferenceError') throw NAME$; globalThis.NAME = NAME_ }";

  private final Set<String> names;

  /** Operands of {@code typeof} and {@code delete}, which are not read. */
  private final Set<Expr> unread = new HashSet<>();

  LaterDeclarations(Set<String> names) {
    this.names = names;
  }

  private boolean isLater(Expr e) {
    return e instanceof Expr.Ident name && name.symbol.isGlobal() && names.contains(name.name);
  }

  @Override
  protected void enter(Expr e) {
    if (e instanceof Expr.Unary unary
        && (unary.op == Op.TYPEOF || unary.op == Op.DELETE)
        && isLater(unary.operand)) {
      unread.add(unary.operand);
    }
  }

  @Override
  protected Expr leave(Expr e) {
    if (e instanceof Expr.Unary unary && unary.op == Op.TYPEOF && unread.contains(unary.operand)) {
      return guard(
          "(function () { try { return typeof NAME } catch (NAME$) { return typeof globalThis.NAME } })()",
          unary.operand);
    }
    return isLater(e) && !unread.contains(e) ? guard("(function () { " + READ + " })()", e) : e;
  }

  @Override
  protected Expr assigned(Expr.Ident name) {
    return isLater(name)
        ? guard("({ get v() { " + READ + " }, set v(NAME_) { " + WRITE + " } }).v", name)
        : name;
  }

  private static Expr guard(String template, Expr name) {
    return Snippets.expression(template.replace("NAME", ((Expr.Ident) name).name));
  }
}
