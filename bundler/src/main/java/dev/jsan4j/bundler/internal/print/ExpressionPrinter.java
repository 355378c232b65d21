package dev.jsan4j.bundler.internal.print;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Precedence;
import java.util.Arrays;
import java.util.List;

/** Writes expressions, with only the parentheses that the grammar needs. */
final class ExpressionPrinter {
  /** In the head of a {@code for}, where {@code in} would end the expression. */
  static final int NO_IN = 1;

  /** After {@code new}, which would take the first arguments as its own. */
  private static final int NO_CALL = 2;

  /** A level at which anything but a primary expression gets parentheses. */
  private static final int PRIMARY = Precedence.MEMBER + 1;

  private final Printer p;
  private final CodeWriter out;
  private final LiteralPrinter literals;
  private Expr.Link[] chain = new Expr.Link[32];
  private boolean[] wrapped = new boolean[32];
  private int chainSize;
  private int integerEnd = -1;

  // The output offsets at which certain first tokens need parentheses. For example, `function` at
  // the start of a statement would begin a declaration.
  int statementStart = -1;
  int arrowBodyStart = -1;
  int defaultExportStart = -1;
  int forStart = -1;
  int forOfStart = -1;

  ExpressionPrinter(Printer printer) {
    this.p = printer;
    this.out = printer.out;
    this.literals = printer.literals;
  }

  /** Writes an expression where a comma would be part of it. */
  void whole(Expr e) {
    print(e, Precedence.COMMA, 0);
  }

  /** Writes an expression where a comma would end it. */
  void item(Expr e) {
    print(e, Precedence.ASSIGN, 0);
  }

  /** Writes an expression where the grammar wants one that binds at least as tightly as a level. */
  void print(Expr e, int level, int flags) {
    if (e instanceof Expr.Ident name) {
      ident(name);
    } else if (e instanceof Expr.Link link) {
      links(link, level, flags);
    } else {
      operand(e, level, flags);
    }
  }

  static String nameOf(Expr.Ident ident) {
    String shortName = ident.symbol.shortName;
    return shortName == null ? ident.name : shortName;
  }

  void ident(Expr.Ident ident) {
    String name = nameOf(ident);
    out.beforeWord();
    out.mark(ident.pos, name);
    literals.name(name);
  }

  private void links(Expr.Link last, int outerLevel, int outerFlags) {
    int base = chainSize;
    int level = outerLevel;
    int flags = outerFlags;
    Expr e = last;
    while (e instanceof Expr.Link link) {
      boolean wrap = needsParentheses(link, level, flags);
      if (wrap) {
        out.put('(');
        flags = 0;
      }
      if (chainSize == chain.length) {
        chain = Arrays.copyOf(chain, chainSize * 2);
        wrapped = Arrays.copyOf(wrapped, chainSize * 2);
      }
      chain[chainSize] = link;
      wrapped[chainSize++] = wrap;
      level = headLevel(link);
      if (out.readable && link instanceof Expr.Call call && call.pure) {
        pureComment();
      }
      e = link.head;
    }
    if (e instanceof Expr.Ident name) {
      head(name, chain[chainSize - 1]);
    } else {
      operand(e, level, flags);
    }
    while (chainSize > base) {
      // In the head of a `for`, an `in` is safe only inside parentheses that are still open here.
      int at = chainSize - 1;
      tail(chain[at], (outerFlags & NO_IN) != 0 && !isWrappedFrom(base, at) ? NO_IN : 0);
      if (wrapped[at]) {
        out.put(')');
      }
      chainSize = at;
    }
  }

  /**
   * Whether this link or one around it is in parentheses. Only the nearest links are checked, to
   * keep long chains linear; a miss only adds a needless pair.
   */
  private boolean isWrappedFrom(int base, int at) {
    for (int i = Math.max(base, at - 8); i <= at; i++) {
      if (wrapped[i]) {
        return true;
      }
    }
    return false;
  }

  private void head(Expr.Ident name, Expr.Link link) {
    int at = out.size();
    boolean declares =
        (at == forOfStart
                || (link.kind == Expr.Kind.INDEX && (at == statementStart || at == forStart)))
            && name.name.equals("let");
    open(declares);
    ident(name);
    close(declares);
  }

  private static boolean needsParentheses(Expr.Link link, int level, int flags) {
    if (link instanceof Expr.Binary binary) {
      return binary.op.precedence < level || (binary.op == Op.IN && (flags & NO_IN) != 0);
    }
    return level == PRIMARY
        || ((flags & NO_CALL) != 0 && (TemplatePrinter.isCall(link) || link.inOptionalChain));
  }

  private static int headLevel(Expr.Link link) {
    if (link instanceof Expr.Binary binary) {
      if (binary.op == Op.NULLISH
          && !(link.head instanceof Expr.Binary left && left.op == Op.NULLISH)) {
        return Precedence.BIT_OR;
      }
      return binary.op == Op.POW ? Precedence.POSTFIX : binary.op.precedence;
    }
    boolean endsOptionalChain =
        !link.inOptionalChain && link.head instanceof Expr.Link left && left.inOptionalChain;
    return endsOptionalChain ? PRIMARY : Precedence.CALL;
  }

  private static int rightLevel(Op op) {
    if (op == Op.NULLISH) {
      return Precedence.BIT_OR;
    }
    return op == Op.POW ? op.precedence : op.precedence + 1;
  }

  private void tail(Expr.Link link, int flags) {
    if (link.optional) {
      out.ascii("?.");
    }
    if (link instanceof Expr.Member member) {
      if (!link.optional) {
        if (out.size() == integerEnd) {
          out.put('.');
        }
        out.put('.');
      }
      out.mark(member.namePos);
      literals.name(member.name);
    } else if (link instanceof Expr.Call call) {
      arguments(call.args);
    } else if (link instanceof Expr.Binary binary) {
      Op op = binary.op;
      out.space();
      out.operator(op.text);
      out.space();
      print(binary.right, rightLevel(op), flags);
    } else if (link instanceof Expr.Index index) {
      out.put('[');
      whole(index.index);
      out.put(']');
    } else {
      p.templates.tagged((Expr.Tagged) link);
    }
  }

  private void arguments(List<Expr> args) {
    out.put('(');
    for (int i = 0; i < args.size(); i++) {
      if (i > 0) {
        out.comma();
      }
      Expr arg = args.get(i);
      if (arg instanceof Expr.Spread spread) {
        out.ascii("...");
        arg = spread.operand;
      }
      // V8 refuses f([1], [a] = b).
      boolean destructures =
          i > 0
              && arg instanceof Expr.Assign assign
              && (assign.target.kind == Expr.Kind.ARRAY || assign.target.kind == Expr.Kind.OBJECT);
      print(arg, destructures ? Precedence.CONDITIONAL : Precedence.ASSIGN, 0);
    }
    out.put(')');
  }

  private void pureComment() {
    int at = out.size();
    if (at == statementStart
        || at == arrowBodyStart
        || at == defaultExportStart
        || at == forStart
        || at == forOfStart) {
      return;
    }
    out.ascii("/* @__PURE__ */ ");
  }

  private void open(boolean wrap) {
    if (wrap) {
      out.put('(');
    }
  }

  private void close(boolean wrap) {
    if (wrap) {
      out.put(')');
    }
  }

  private void operand(Expr e, int level, int flags) {
    boolean wrap = needsParentheses(e, level, flags);
    int inner = wrap ? 0 : flags & NO_IN;
    open(wrap);
    out.mark(e.pos);
    switch (e.kind) {
      case STRING -> literals.stringOrTemplate(((Expr.Str) e).value);
      case NUMBER -> number((Expr.Num) e);
      case THIS -> out.word("this");
      case NULL -> out.word("null");
      case TRUE, FALSE -> bool(e.kind == Expr.Kind.TRUE);
      case ASSIGN -> assign((Expr.Assign) e, inner);
      case UNARY -> unary((Expr.Unary) e);
      case CONDITIONAL -> conditional((Expr.Conditional) e, inner);
      case SEQUENCE -> sequence(((Expr.Sequence) e).items, inner);
      case FUNCTION -> p.definitions.function((Expr.Function) e, inner);
      case CLASS -> p.definitions.classDef((Expr.ClassDef) e);
      case OBJECT -> p.members.object((Expr.ObjectLit) e, /* pattern= */ false);
      case ARRAY -> p.members.array((Expr.ArrayLit) e, /* pattern= */ false);
      case NEW -> construct((Expr.New) e, level);
      case REGEX -> literals.regex((Expr.Regex) e);
      case TEMPLATE -> p.templates.template((Expr.Template) e, /* raw= */ false);
      case YIELD -> yieldExpression((Expr.Yield) e, inner);
      case SPREAD -> {
        out.ascii("...");
        item(((Expr.Spread) e).operand);
      }
      case IMPORT_CALL -> {
        Expr.ImportCall call = (Expr.ImportCall) e;
        out.word("import");
        arguments(
            call.options == null ? List.of(call.specifier) : List.of(call.specifier, call.options));
      }
      case BIGINT -> out.word(((Expr.BigInt) e).text);
      case PRIVATE_NAME -> literals.name(((Expr.PrivateName) e).name);
      case SUPER -> out.word("super");
      case NEW_TARGET -> out.word("new.target");
      case IMPORT_META -> out.word("import.meta");
      case HOLE -> {}
      // print() sends these to ident() and links().
      case IDENT, BINARY, MEMBER, INDEX, CALL, TAGGED -> throw new AssertionError(e.kind);
    }
    close(wrap);
  }

  private boolean needsParentheses(Expr e, int level, int flags) {
    int at = out.size();
    return switch (e.kind) {
      case SEQUENCE -> level > Precedence.COMMA;
      case ASSIGN ->
          level > Precedence.ASSIGN
              || (((Expr.Assign) e).target.kind == Expr.Kind.OBJECT
                  && (at == statementStart || at == arrowBodyStart));
      case YIELD -> level > Precedence.ASSIGN;
      case CONDITIONAL -> level > Precedence.CONDITIONAL;
      case UNARY -> level > ((Expr.Unary) e).op.precedence;
      case NUMBER -> level > Precedence.PREFIX && isNegative(((Expr.Num) e).value);
      case TRUE, FALSE -> level > Precedence.PREFIX && !out.readable;
      case OBJECT -> at == statementStart || at == arrowBodyStart;
      case CLASS -> at == statementStart || at == defaultExportStart;
      case FUNCTION ->
          ((Expr.Function) e).arrow
              ? level > Precedence.ASSIGN
              : at == statementStart || at == defaultExportStart;
      case IMPORT_CALL -> (flags & NO_CALL) != 0;
      case REGEX -> (flags & NO_CALL) != 0 && !LiteralPrinter.isPlain((Expr.Regex) e);
      default -> false;
    };
  }

  private static boolean isNegative(double value) {
    return Double.doubleToRawLongBits(value) < 0;
  }

  private void number(Expr.Num number) {
    if (isNegative(number.value)) {
      out.operator("-");
    }
    double value = Math.abs(number.value);
    if (p.inAsm
        ? literals.asmNumber(value, Origins.hasDot(p.origins, number.pos))
        : literals.number(value)) {
      integerEnd = out.size();
    }
  }

  private void bool(boolean value) {
    if (out.readable) {
      out.word(value ? "true" : "false");
    } else {
      out.ascii(value ? "!0" : "!1");
    }
  }

  private void assign(Expr.Assign assign, int flags) {
    // `(f) = function () {}` leaves the function without a name, so these parentheses must stay.
    boolean wrap =
        assign.target.parenthesized
            && assign.target.kind == Expr.Kind.IDENT
            && assign.value.isAnonymousDefinition();
    open(wrap);
    p.members.pattern(assign.target);
    close(wrap);
    out.space();
    if (assign.op != Op.ASSIGN) {
      out.ascii(assign.op.text);
    }
    out.put('=');
    out.space();
    print(assign.value, Precedence.ASSIGN, flags);
  }

  private void unary(Expr.Unary unary) {
    if (unary.op.precedence == Precedence.POSTFIX) {
      print(unary.operand, Precedence.CALL, 0);
      out.ascii(unary.op.text);
      return;
    }
    out.operator(unary.op.text);
    if (unary.op.text.length() > 2) {
      out.space();
    }
    print(unary.operand, Precedence.PREFIX, 0);
  }

  private void conditional(Expr.Conditional conditional, int flags) {
    print(conditional.test, Precedence.NULLISH, flags);
    out.spaced('?');
    // ES3 allows `in` here even in the head of a `for`, but some of its engines do not.
    print(conditional.yes, Precedence.ASSIGN, flags);
    out.spaced(':');
    print(conditional.no, Precedence.ASSIGN, flags);
  }

  private void sequence(List<Expr> items, int flags) {
    for (int i = 0; i < items.size(); i++) {
      if (i > 0) {
        out.comma();
      }
      print(items.get(i), Precedence.COMMA, flags);
    }
  }

  private void construct(Expr.New construct, int level) {
    if (out.readable && construct.pure) {
      pureComment();
    }
    out.word("new");
    out.space();
    print(construct.callee, Precedence.MEMBER, NO_CALL);
    if (!construct.args.isEmpty() || level >= Precedence.CALL || out.readable) {
      arguments(construct.args);
    }
  }

  private void yieldExpression(Expr.Yield yielded, int flags) {
    out.word(yielded.delegates ? "yield*" : "yield");
    if (yielded.operand != null) {
      out.space();
      print(yielded.operand, Precedence.ASSIGN, flags);
    }
  }
}
