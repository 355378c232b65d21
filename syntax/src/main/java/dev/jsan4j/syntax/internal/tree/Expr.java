package dev.jsan4j.syntax.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression, or a pattern. Patterns reuse the nodes that cover them in the grammar: names,
 * array and object literals, spreads, and assignments for defaults.
 */
public abstract sealed class Expr extends Node {
  /** What a node is, for switches. */
  public enum Kind {
    IDENT,
    PRIVATE_NAME,
    NUMBER,
    BIGINT,
    STRING,
    REGEX,
    TEMPLATE,
    THIS,
    SUPER,
    NULL,
    TRUE,
    FALSE,
    NEW_TARGET,
    IMPORT_META,
    HOLE,
    ARRAY,
    OBJECT,
    FUNCTION,
    CLASS,
    UNARY,
    ASSIGN,
    CONDITIONAL,
    SEQUENCE,
    YIELD,
    SPREAD,
    NEW,
    IMPORT_CALL,
    BINARY,
    MEMBER,
    INDEX,
    CALL,
    TAGGED
  }

  public final Kind kind;

  /** Whether the source has parentheses around it. The printer works out its own. */
  public boolean parenthesized;

  /**
   * Whether the minifier removed an operator around it, as when {@code (1 && a.b)()} loses its
   * {@code 1 &&}. As a callee, an operand of {@code typeof} or an assigned function, it may then
   * mean something else.
   */
  public boolean unwrapped;

  Expr(Kind kind, int pos) {
    super(pos);
    this.kind = kind;
  }

  /** Whether this is a function or class that takes its name from what it is assigned to. */
  public final boolean isAnonymousDefinition() {
    return (this instanceof Function f && f.name == null)
        || (this instanceof ClassDef c && c.name == null);
  }

  /** Whether this is a number, string, boolean or {@code null} literal. A BigInt is not one. */
  public final boolean isPrimitiveLiteral() {
    return switch (kind) {
      case NUMBER, STRING, NULL, TRUE, FALSE -> true;
      default -> false;
    };
  }

  /** A name that is declared, read or written. */
  public static final class Ident extends Expr {
    public String name;

    /** What the name stands for, once the tree is bound. */
    public Symbol symbol = Symbol.UNBOUND;

    /** Whether the minifier knows that reading it here runs no code and cannot throw. */
    public boolean harmless;

    public Ident(int pos, String name) {
      super(Kind.IDENT, pos);
      this.name = name;
    }
  }

  /** A class member's key or the left side of {@code in}. The name includes its {@code #}. */
  public static final class PrivateName extends Expr {
    public String name;

    public PrivateName(int pos, String name) {
      super(Kind.PRIVATE_NAME, pos);
      this.name = name;
    }
  }

  /** A number. Only folding makes negative ones. */
  public static final class Num extends Expr {
    public final double value;

    public Num(int pos, double value) {
      super(Kind.NUMBER, pos);
      this.value = value;
    }
  }

  /** A big integer, as written but without separators. */
  public static final class BigInt extends Expr {
    public final String text;

    public BigInt(int pos, String text) {
      super(Kind.BIGINT, pos);
      this.text = text;
    }
  }

  /** A string, or a property key that is written as a name. */
  public static final class Str extends Expr {
    public final String value;

    /** Whether it is a key written without quotes. */
    public boolean bare;

    public Str(int pos, String value) {
      super(Kind.STRING, pos);
      this.value = value;
    }
  }

  /** A regular expression literal. */
  public static final class Regex extends Expr {
    public final String pattern;
    public final String flags;

    public Regex(int pos, String pattern, String flags) {
      super(Kind.REGEX, pos);
      this.pattern = pattern;
      this.flags = flags;
    }
  }

  /** A template. It has one more text than it has values. */
  public static final class Template extends Expr {

    /** Raw texts under a tag, and cooked ones otherwise. */
    public final List<String> texts;

    public final List<Expr> values;

    public Template(int pos, List<String> texts, List<Expr> values) {
      super(Kind.TEMPLATE, pos);
      this.texts = texts;
      this.values = values;
    }
  }

  /** An expression without parts or data, such as {@code this} or {@code null}. */
  public static final class Atom extends Expr {

    public Atom(Kind kind, int pos) {
      super(kind, pos);
    }
  }

  /** An array literal or pattern. */
  public static final class ArrayLit extends Expr {
    public final List<Expr> elements;
    public boolean trailingComma;

    public ArrayLit(int pos, List<Expr> elements) {
      super(Kind.ARRAY, pos);
      this.elements = elements;
    }
  }

  /** An object literal or pattern. */
  public static final class ObjectLit extends Expr {
    public final List<Property> properties;
    public boolean trailingComma;

    public ObjectLit(int pos, List<Property> properties) {
      super(Kind.OBJECT, pos);
      this.properties = properties;
    }
  }

  /** A prefix or postfix operator, or {@code await}. */
  public static final class Unary extends Expr {
    public Op op;
    public Expr operand;

    public Unary(int pos, Op op, Expr operand) {
      super(Kind.UNARY, pos);
      this.op = op;
      this.operand = operand;
    }
  }

  /** An assignment, or a pattern's default. */
  public static final class Assign extends Expr {
    public Op op;
    public Expr target;
    public Expr value;

    public Assign(int pos, Op op, Expr target, Expr value) {
      super(Kind.ASSIGN, pos);
      this.op = op;
      this.target = target;
      this.value = value;
    }
  }

  /** {@code test ? yes : no}. */
  public static final class Conditional extends Expr {
    public Expr test;
    public Expr yes;
    public Expr no;

    public Conditional(int pos, Expr test, Expr yes, Expr no) {
      super(Kind.CONDITIONAL, pos);
      this.test = test;
      this.yes = yes;
      this.no = no;
    }
  }

  /** Two or more expressions joined by commas. */
  public static final class Sequence extends Expr {
    public final List<Expr> items;

    public Sequence(int pos, List<Expr> items) {
      super(Kind.SEQUENCE, pos);
      this.items = items;
    }
  }

  /** {@code yield} or {@code yield*}. */
  public static final class Yield extends Expr {
    public @Nullable Expr operand;
    public boolean delegates;

    public Yield(int pos, @Nullable Expr operand) {
      super(Kind.YIELD, pos);
      this.operand = operand;
    }
  }

  /** {@code ...operand}, as a spread or a rest element. */
  public static final class Spread extends Expr {
    public Expr operand;

    public Spread(int pos, Expr operand) {
      super(Kind.SPREAD, pos);
      this.operand = operand;
    }
  }

  /** A constructor call. */
  public static final class New extends Expr {
    public Expr callee;
    public final List<Expr> args;

    /** Whether a comment marks it as free of effects. */
    public boolean pure;

    public New(int pos, Expr callee, List<Expr> args) {
      super(Kind.NEW, pos);
      this.callee = callee;
      this.args = args;
    }
  }

  /** {@code import(specifier, options)}. */
  public static final class ImportCall extends Expr {
    public Expr specifier;
    public @Nullable Expr options;

    public ImportCall(int pos, Expr specifier, @Nullable Expr options) {
      super(Kind.IMPORT_CALL, pos);
      this.specifier = specifier;
      this.options = options;
    }
  }

  /** A function, arrow, method, accessor or static block. */
  public static final class Function extends Expr {
    public @Nullable Ident name;
    public final List<Expr> params = new ArrayList<>(3);

    /** The body, without directives. An arrow's expression stands as a {@code return}. */
    public List<Stmt> body = new ArrayList<>(0);

    public boolean arrow;
    public boolean method;
    public boolean async;
    public boolean generator;

    /** Whether its code is strict, by its own directive or from outside. */
    public boolean strict;

    /** Whether it has a {@code "use strict"} of its own. */
    public boolean useStrict;

    /** Whether the minifier must leave its own name in its text. */
    public boolean keepsName;

    /** Whether the minifier must leave the names of its parameters in its text. */
    public boolean keepsParameters;

    /** Whether the minifier may only rename within it, since other code searches its text. */
    public boolean verbatim;

    /** The offset of the closing brace. */
    public int end = NOWHERE;

    /** The scope of the body, once the tree is bound. */
    public @Nullable Scope scope;

    public Function(int pos) {
      super(Kind.FUNCTION, pos);
    }

    /**
     * Whether it is an asm.js module, in which spellings such as {@code x|0} and {@code 1.0}
     * declare types and must stay.
     */
    public boolean isAsm() {
      return !body.isEmpty()
          && body.get(0) instanceof Stmt.Expression first
          && first.value instanceof Str directive
          && directive.value.equals("use asm");
    }

    /** Whether every parameter is a plain name. */
    public boolean hasSimpleParams() {
      for (int i = 0; i < params.size(); i++) {
        if (params.get(i).kind != Kind.IDENT) {
          return false;
        }
      }
      return true;
    }
  }

  /** A class. */
  public static final class ClassDef extends Expr {
    public @Nullable Ident name;
    public @Nullable Expr parent;
    public final List<Property> members = new ArrayList<>();

    /** Whether the minifier must leave its own name, as it would a global class's. */
    public boolean keepsName;

    public ClassDef(int pos) {
      super(Kind.CLASS, pos);
    }
  }

  /**
   * An expression whose first part is another expression, as in {@code a + b}, {@code a.b} and
   * {@code a()}. Real code chains thousands of these, so follow {@link #head} in a loop: recursion
   * would overflow the stack.
   */
  public abstract static sealed class Link extends Expr {
    /** The left operand, the object, the callee or the tag. */
    public Expr head;

    /** Whether {@code ?.} stands between the head and the rest. */
    public boolean optional;

    /**
     * Whether it is part of an optional chain, and so is skipped when a {@code ?.} here or further
     * left meets null or undefined.
     */
    public boolean inOptionalChain;

    Link(Kind kind, Expr head) {
      super(kind, head.pos);
      this.head = head;
    }
  }

  /** {@code head op right}. */
  public static final class Binary extends Link {
    public Op op;
    public Expr right;

    public Binary(Expr head, Op op, Expr right) {
      super(Kind.BINARY, head);
      this.op = op;
      this.right = right;
    }
  }

  /** {@code head.name}. A private name includes its {@code #}. */
  public static final class Member extends Link {
    public String name;
    public int namePos = NOWHERE;

    public Member(Expr head, String name) {
      super(Kind.MEMBER, head);
      this.name = name;
    }
  }

  /** {@code head[index]}. */
  public static final class Index extends Link {
    public Expr index;

    public Index(Expr head, Expr index) {
      super(Kind.INDEX, head);
      this.index = index;
    }
  }

  /** {@code head(args)}. */
  public static final class Call extends Link {
    public final List<Expr> args;

    /** Whether a comment marks it as free of effects. */
    public boolean pure;

    public Call(Expr head, List<Expr> args) {
      super(Kind.CALL, head);
      this.args = args;
    }
  }

  /** A template with {@code head} as its tag. */
  public static final class Tagged extends Link {
    public final Template template;

    public Tagged(Expr head, Template template) {
      super(Kind.TAGGED, head);
      this.template = template;
    }
  }
}
