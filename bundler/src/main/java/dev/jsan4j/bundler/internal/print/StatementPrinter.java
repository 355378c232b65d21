package dev.jsan4j.bundler.internal.print;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Precedence;
import dev.jsan4j.syntax.internal.tree.Stmt;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes statements. */
final class StatementPrinter {
  private final Printer p;
  private final CodeWriter out;
  private final ExpressionPrinter expressions;

  StatementPrinter(Printer printer) {
    this.p = printer;
    this.out = printer.out;
    this.expressions = printer.expressions;
  }

  void useStrict() {
    out.line();
    out.ascii("\"use strict\"");
    out.semicolon();
  }

  /**
   * Writes statements. Readable output also gets the comments between {@code start} and {@code
   * end}.
   */
  void list(List<Stmt> list, int start, int end) {
    if (!out.readable) {
      for (int i = 0; i < list.size(); i++) {
        statement(list.get(i));
      }
      return;
    }
    // The bundler may have reordered the statements, so their comments are found by source order.
    int[] order = new int[list.size()];
    for (int i = 0; i < order.length; i++) {
      order[i] = list.get(i).pos;
    }
    Arrays.sort(order);
    for (Stmt s : list) {
      int next = firstAbove(order, s.pos);
      int previous = firstAbove(order, s.pos - 1) - 1;
      p.comments.opening(start, previous < 0 ? Node.NOWHERE : order[previous], s.pos);
      p.comments.before(s.pos);
      out.line();
      statement(s);
      p.comments.after(s.pos, next < order.length ? order[next] : end);
    }
    p.comments.before(end);
  }

  private static int firstAbove(int[] sorted, int value) {
    int low = 0;
    for (int high = sorted.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] > value) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  void statement(Stmt s) {
    out.settleSemicolon();
    out.markStatement(s.pos);
    switch (s.kind) {
      case EXPRESSION -> expression(((Stmt.Expression) s).value);
      case VARIABLES -> {
        variables((Stmt.Variables) s, 0);
        out.semicolon();
      }
      case RETURN, THROW -> exit((Stmt.Exit) s);
      case IF -> ifChain((Stmt.If) s);
      case BLOCK -> block((Stmt.Block) s);
      case FUNCTION -> p.definitions.function(((Stmt.FunctionDecl) s).function, 0);
      case CLASS -> p.definitions.classDef(((Stmt.ClassDecl) s).definition);
      case FOR -> forLoop((Stmt.Loop) s);
      case FOR_IN, FOR_OF, FOR_AWAIT -> forEach((Stmt.ForEach) s);
      case WHILE -> {
        header("while", requireNonNull(((Stmt.Loop) s).test));
        body(((Stmt.Loop) s).body);
      }
      case DO_WHILE -> {
        out.word("do");
        body(((Stmt.Loop) s).body);
        continueAfter(((Stmt.Loop) s).body.kind == Stmt.Kind.BLOCK);
        header("while", requireNonNull(((Stmt.Loop) s).test));
        out.semicolon();
      }
      case BREAK, CONTINUE -> {
        out.word(s.kind == Stmt.Kind.BREAK ? "break" : "continue");
        String label = ((Stmt.Jump) s).label;
        if (label != null) {
          p.literals.word(label);
        }
        out.semicolon();
      }
      case SWITCH -> choice((Stmt.Switch) s);
      case TRY -> attempt((Stmt.Try) s);
      case LABELLED -> {
        p.literals.word(((Stmt.Labelled) s).label);
        out.put(':');
        out.space();
        statement(((Stmt.Labelled) s).body);
      }
      case WITH -> {
        header("with", ((Stmt.With) s).object);
        body(((Stmt.With) s).body);
      }
      case EMPTY -> out.put(';');
      case DEBUGGER -> {
        out.word("debugger");
        out.semicolon();
      }
      case IMPORT, EXPORT_NAMES, EXPORT_ALL, EXPORT_DECLARATION, EXPORT_DEFAULT ->
          new ModulePrinter(p).statement(s);
    }
  }

  private void expression(Expr value) {
    if (value instanceof Expr.Str string) {
      // The tree holds a real "use strict" as a flag, so this one must not become a directive.
      boolean wrap = string.parenthesized || string.value.equals("use strict");
      if (wrap) {
        out.put('(');
      }
      p.literals.string(string.value);
      if (wrap) {
        out.put(')');
      }
    } else {
      expressions.statementStart = out.size();

      expressions.whole(value);
    }
    out.semicolon();
  }

  private void variables(Stmt.Variables variables, int flags) {
    out.word(
        variables.keyword == Stmt.Keyword.VAR
            ? "var"
            : variables.keyword == Stmt.Keyword.LET ? "let" : "const");
    out.space();
    List<Declarator> declarators = variables.declarators;
    for (int i = 0; i < declarators.size(); i++) {
      Declarator declarator = declarators.get(i);
      if (i > 0) {
        out.put(',');
        if (out.readable) {
          between(declarators.get(i - 1), declarator);
        }
      }
      p.members.pattern(declarator.target);
      if (declarator.init != null) {
        out.spaced('=');
        expressions.print(declarator.init, Precedence.ASSIGN, flags);
      }
    }
  }

  private void between(Declarator previous, Declarator next) {
    if (!p.comments.anyBetween(previous.pos, next.pos)) {
      out.space();
      return;
    }
    out.indent(1);
    p.comments.after(previous.pos, next.pos);
    p.comments.before(next.pos);
    out.line();
    out.indent(-1);
  }

  private void exit(Stmt.Exit exit) {
    out.word(exit.kind == Stmt.Kind.RETURN ? "return" : "throw");
    if (exit.value != null) {
      out.space();
      expressions.whole(exit.value);
    }
    out.semicolon();
  }

  private void open(String keyword) {
    out.word(keyword);
    out.space();
    out.put('(');
  }

  private void header(String keyword, Expr e) {
    open(keyword);
    expressions.whole(e);
    out.put(')');
  }

  private void block(Stmt.Block block) {
    out.openBrace();
    list(block.body, block.pos, block.end);
    out.closeBrace();
  }

  private void body(Stmt body) {
    if (body.kind == Stmt.Kind.BLOCK) {
      out.space();
      block((Stmt.Block) body);
    } else {
      out.indent(1);
      p.comments.before(body.pos);
      out.line();
      statement(body);
      out.indent(-1);
    }
  }

  private void continueAfter(boolean brace) {
    out.settleSemicolon();
    if (brace) {
      out.space();
    } else {
      out.line();
    }
  }

  private void ifChain(Stmt.If first) {
    Stmt s = first;
    while (s instanceof Stmt.If branch) {
      out.mark(branch.pos);
      header("if", branch.test);
      Stmt yes =
          branch.no != null && wouldTakeElse(branch.yes)
              ? new Stmt.Block(Node.NOWHERE, List.of(branch.yes))
              : branch.yes;
      body(yes);
      if (branch.no == null) {
        return;
      }
      continueAfter(yes.kind == Stmt.Kind.BLOCK);
      out.word("else");
      s = branch.no;
    }
    body(s);
  }

  private static boolean wouldTakeElse(Stmt first) {
    for (Stmt s = first; s != null; ) {
      if (s instanceof Stmt.If branch) {
        s = branch.no;
      } else if (s instanceof Stmt.Loop loop && s.kind != Stmt.Kind.DO_WHILE) {
        s = loop.body;
      } else if (s instanceof Stmt.ForEach loop) {
        s = loop.body;
      } else if (s instanceof Stmt.Labelled labelled) {
        s = labelled.body;
      } else if (s instanceof Stmt.With with) {
        s = with.body;
      } else {
        return false;
      }
    }
    return true;
  }

  private void forLoop(Stmt.Loop loop) {
    open("for");
    if (loop.init instanceof Stmt.Variables variables) {
      variables(variables, ExpressionPrinter.NO_IN);
    } else if (loop.init instanceof Stmt.Expression init) {
      expressions.forStart = out.size();
      expressions.print(init.value, Precedence.COMMA, ExpressionPrinter.NO_IN);
    }
    clause(loop.test);
    clause(loop.update);
    out.put(')');
    body(loop.body);
  }

  private void clause(@Nullable Expr e) {
    out.put(';');
    if (e != null) {
      out.space();
      expressions.whole(e);
    }
  }

  private void forEach(Stmt.ForEach loop) {
    boolean in = loop.kind == Stmt.Kind.FOR_IN;
    open(loop.kind == Stmt.Kind.FOR_AWAIT ? "for await" : "for");
    if (loop.left instanceof Stmt.Expression left) {
      boolean wrap =
          !in
              && left.value instanceof Expr.Ident name
              && (name.name.equals("async") || name.name.equals("let"));
      if (wrap) {
        out.put('(');
      }
      expressions.forStart = out.size();
      expressions.forOfStart = in ? -1 : out.size();
      p.members.pattern(left.value);
      if (wrap) {
        out.put(')');
      }
    } else {
      variables((Stmt.Variables) loop.left, ExpressionPrinter.NO_IN);
    }
    out.space();
    out.word(in ? "in" : "of");
    out.space();
    expressions.print(loop.subject, in ? Precedence.COMMA : Precedence.ASSIGN, 0);
    out.put(')');
    body(loop.body);
  }

  private void choice(Stmt.Switch choice) {
    header("switch", choice.subject);
    out.space();
    out.openBrace();
    for (int i = 0; i < choice.cases.size(); i++) {
      Stmt.Case clause = choice.cases.get(i);
      out.settleSemicolon();
      if (clause.test != null) {
        p.comments.opening(choice.pos, Node.NOWHERE, clause.test.pos);
      }
      out.line();
      out.word(clause.test == null ? "default" : "case");
      if (clause.test != null) {
        out.space();
        expressions.whole(clause.test);
      }
      out.put(':');
      out.indent(1);
      list(clause.body, choice.pos, Node.NOWHERE);
      out.indent(-1);
    }
    out.closeBrace();
  }

  private void attempt(Stmt.Try attempt) {
    out.word("try");
    body(attempt.block);
    if (attempt.handler != null) {
      out.space();
      if (attempt.param == null) {
        out.word("catch");
      } else {
        open("catch");
        p.members.pattern(attempt.param);
        out.put(')');
      }
      body(attempt.handler);
    }
    if (attempt.finalizer != null) {
      out.space();
      out.word("finally");
      body(attempt.finalizer);
    }
  }
}
