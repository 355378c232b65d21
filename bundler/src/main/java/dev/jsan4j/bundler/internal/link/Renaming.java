package dev.jsan4j.bundler.internal.link;

import dev.jsan4j.bundler.internal.edit.Snippets;
import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes the final name of each binding into one module's parts. */
final class Renaming extends DetachedCallWalker {
  private final ModuleRecord module;

  /** Gives the expression that reads a binding of another group, or null for one of this group. */
  private final Function<Binding, @Nullable Expr> foreign;

  private final boolean keepNames;

  /** The class whose body is walked, if it keeps its own name in there. */
  private @Nullable Binding ownClass;

  Renaming(ModuleRecord module, Function<Binding, @Nullable Expr> foreign, boolean keepNames) {
    this.module = module;
    this.foreign = foreign;
    this.keepNames = keepNames;
  }

  /** Returns the part's statement, and adds to {@code hoisted} what must run before any module. */
  Stmt rename(TopLevelStatement part, List<Stmt> hoisted) {
    Stmt s = part.statement;
    Binding declared =
        s.kind == Stmt.Kind.FUNCTION || s.kind == Stmt.Kind.CLASS
            ? module.references.get(Trees.names(s).get(0))
            : null;
    if (declared == null
        || !keepNames
        || (declared.symbol != null && declared.finalName.equals(declared.name))) {
      return stmt(s);
    }
    Expr.Ident name = new Expr.Ident(Node.NOWHERE, declared.finalName);
    if (s instanceof Stmt.ClassDecl declaration) {
      ownClass = declared;
      Declarator declarator = new Declarator(name, expr(declaration.definition));
      ownClass = null;
      return new Stmt.Variables(s.pos, Stmt.Keyword.LET, Trees.list(declarator));
    }
    hoisted.addAll(
        Snippets.statements(
            "Object.defineProperty($1, 'name', { value: "
                + Snippets.quote(declared.symbol == null ? "default" : declared.name)
                + " })",
            name));
    return stmt(s);
  }

  @Override
  protected void declared(Expr.Ident name) {
    Binding binding = module.references.get(name);
    if (binding != null && binding != ownClass) {
      name.name = binding.finalName;
    }
  }

  @Override
  protected Expr assigned(Expr.Ident name) {
    declared(name);
    return name;
  }

  @Override
  protected Expr leave(Expr e) {
    detach(e);
    if (e instanceof Expr.Assign assign && (assign.op == Op.ASSIGN || assign.op.isLogical())) {
      defaulted(assign);
    }
    Binding binding = e instanceof Expr.Ident name ? module.references.get(name) : null;
    if (binding == null) {
      return e;
    }
    Expr elsewhere = foreign.apply(binding);
    if (elsewhere == null) {
      return assigned((Expr.Ident) e);
    }
    elsewhere.pos = e.pos;
    return inPlaceOfName(elsewhere);
  }

  @Override
  protected void declarator(Declarator declarator) {
    super.declarator(declarator);
    if (declarator.init != null) {
      declarator.init = named(declarator.target, declarator.init);
    }
  }

  @Override
  protected void defaulted(Expr.Assign withDefault) {
    withDefault.value = named(withDefault.target, withDefault.value);
  }

  /**
   * Keeps the {@code name} of an anonymous function or class whose variable was renamed. In {@code
   * let f$1 = () => {}}, it must still be {@code f}.
   */
  private Expr named(Expr target, Expr value) {
    Binding binding =
        keepNames
                && value.isAnonymousDefinition()
                && target instanceof Expr.Ident name
                && !name.parenthesized
            ? module.references.get(name)
            : null;
    return binding == null || binding.symbol == null || binding.finalName.equals(binding.name)
        ? value
        : Snippets.named(binding.name, value);
  }
}
