package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps AMD's {@code define(function (require) {…})} working after minifying. With no list of
 * dependencies, a loader searches the text of the factory for {@code require("x")}.
 */
final class AmdFactories {
  private AmdFactories() {}

  static void keepRequires(Program program) {
    List<Expr> factories = new ArrayList<>();
    new Walker() {
      @Override
      protected void enter(Expr e) {
        if (e instanceof Expr.Call call && definesWithoutList(call)) {
          factories.add(call.args.get(call.args.size() - 1));
        }
      }
    }.stmts(program.body);
    Definitions definitions = new Definitions(program);
    for (Expr factory : factories) {
      for (Expr.Function function : definitions.functions(factory)) {
        if (!function.params.isEmpty() && !function.verbatim) {
          keep(function);
        }
      }
    }
  }

  private static boolean definesWithoutList(Expr.Call call) {
    return Definitions.nameOf(call.head).equals("define")
        && (call.args.size() == 1
            || (call.args.size() == 2 && call.args.get(0).kind != Expr.Kind.ARRAY));
  }

  private static void keep(Expr.Function factory) {
    Requires requires = new Requires();
    requires.stmts(factory.body);
    if (requires.copies.isEmpty()) {
      return;
    }
    factory.keepsParameters = true;
    // A rewrite could drop a call that never runs, or merge two into require(a ? "x" : "y").
    factory.verbatim = true;
    if (requires.afterCommentMark) {
      Expr list = new Expr.ArrayLit(Node.NOWHERE, requires.copies);
      factory.body.add(
          0, Trees.statement(new Expr.Binary(new Expr.Num(Node.NOWHERE, 0), Op.AND, list)));
    }
  }

  private static final class Requires extends Walker {
    final List<Expr> copies = new ArrayList<>();

    /**
     * Whether a call follows a literal such as {@code "//"}, which the loader mistakes for the
     * start of a comment. Minified code is one line, so that would hide every later call. The calls
     * are therefore repeated at the start of the factory, in code that never runs.
     */
    boolean afterCommentMark;

    private boolean marked;

    @Override
    protected void enter(Expr e) {
      if (e instanceof Expr.Call call
          && call.head instanceof Expr.Ident callee
          && callee.name.equals("require")
          && call.args.size() == 1
          && call.args.get(0) instanceof Expr.Str id) {
        callee.symbol.pinned |= !callee.symbol.isGlobal();
        copies.add(new Expr.Call(Trees.copy(callee), Trees.list(new Expr.Str(id.pos, id.value))));
        afterCommentMark |= marked;
      } else if (e instanceof Expr.Str string) {
        note(string.value);
      } else if (e instanceof Expr.Regex regex) {
        note(regex.pattern + "/");
      } else if (e instanceof Expr.Template template) {
        template.texts.forEach(this::note);
      } else if (e instanceof Expr.Tagged tagged) {
        tagged.template.texts.forEach(this::note);
      } else if (e instanceof Expr.ObjectLit object) {
        object.properties.forEach(property -> enter(property.key));
      }
    }

    private void note(String text) {
      marked |= text.contains("//") || text.contains("/*");
    }
  }
}
