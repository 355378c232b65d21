package dev.jsan4j.syntax.internal.tree;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A statement or declaration. */
public abstract sealed class Stmt extends Node {
  /** What a node is, for switches. */
  public enum Kind {
    EXPRESSION,
    VARIABLES,
    FUNCTION,
    CLASS,
    RETURN,
    THROW,
    IF,
    BLOCK,
    FOR,
    FOR_IN,
    FOR_OF,
    FOR_AWAIT,
    WHILE,
    DO_WHILE,
    BREAK,
    CONTINUE,
    SWITCH,
    TRY,
    LABELLED,
    WITH,
    EMPTY,
    DEBUGGER,
    IMPORT,
    EXPORT_NAMES,
    EXPORT_ALL,
    EXPORT_DECLARATION,
    EXPORT_DEFAULT
  }

  /** The keyword of a variable declaration. */
  public enum Keyword {
    VAR,
    LET,
    CONST
  }

  public final Kind kind;

  Stmt(Kind kind, int pos) {
    super(pos);
    this.kind = kind;
  }

  /** An expression that runs for its effects. */
  public static final class Expression extends Stmt {
    public Expr value;

    public Expression(int pos, Expr value) {
      super(Kind.EXPRESSION, pos);
      this.value = value;
    }
  }

  /** {@code var}, {@code let} or {@code const}. */
  public static final class Variables extends Stmt {
    public Keyword keyword;
    public final List<Declarator> declarators;

    public Variables(int pos, Keyword keyword, List<Declarator> declarators) {
      super(Kind.VARIABLES, pos);
      this.keyword = keyword;
      this.declarators = declarators;
    }
  }

  /** A function declaration. Only a default export has no name. */
  public static final class FunctionDecl extends Stmt {
    public final Expr.Function function;

    public FunctionDecl(int pos, Expr.Function function) {
      super(Kind.FUNCTION, pos);
      this.function = function;
    }
  }

  /** A class declaration. Only a default export has no name. */
  public static final class ClassDecl extends Stmt {
    public final Expr.ClassDef definition;

    public ClassDecl(int pos, Expr.ClassDef definition) {
      super(Kind.CLASS, pos);
      this.definition = definition;
    }
  }

  /** {@code return} or {@code throw}. */
  public static final class Exit extends Stmt {
    public @Nullable Expr value;

    public Exit(Kind kind, int pos, @Nullable Expr value) {
      super(kind, pos);
      this.value = value;
    }
  }

  /** {@code if (test) yes else no}. */
  public static final class If extends Stmt {
    public Expr test;
    public Stmt yes;
    public @Nullable Stmt no;

    public If(int pos, Expr test, Stmt yes, @Nullable Stmt no) {
      super(Kind.IF, pos);
      this.test = test;
      this.yes = yes;
      this.no = no;
    }
  }

  /** Statements in braces. */
  public static final class Block extends Stmt {
    public List<Stmt> body;

    /** The offset of the closing brace. */
    public int end = NOWHERE;

    public Block(int pos, List<Stmt> body) {
      super(Kind.BLOCK, pos);
      this.body = body;
    }
  }

  /** {@code for (;;)}, {@code while} or {@code do}. */
  public static final class Loop extends Stmt {

    /** An {@link Expression} or {@link Variables}. */
    public @Nullable Stmt init;

    public @Nullable Expr test;
    public @Nullable Expr update;
    public Stmt body;

    public Loop(Kind kind, int pos, Stmt body) {
      super(kind, pos);
      this.body = body;
    }
  }

  /** {@code for in}, {@code for of} or {@code for await}. */
  public static final class ForEach extends Stmt {

    /** {@link Variables}, or an {@link Expression} that holds a target. */
    public Stmt left;

    public Expr subject;
    public Stmt body;

    public ForEach(Kind kind, int pos, Stmt left, Expr subject, Stmt body) {
      super(kind, pos);
      this.left = left;
      this.subject = subject;
      this.body = body;
    }
  }

  /** {@code break} or {@code continue}. */
  public static final class Jump extends Stmt {
    public @Nullable String label;

    public Jump(Kind kind, int pos, @Nullable String label) {
      super(kind, pos);
      this.label = label;
    }
  }

  /** A {@code switch}. */
  public static final class Switch extends Stmt {
    public Expr subject;
    public final List<Case> cases;

    public Switch(int pos, Expr subject, List<Case> cases) {
      super(Kind.SWITCH, pos);
      this.subject = subject;
      this.cases = cases;
    }
  }

  /** A clause of a {@code switch}. The default has no test. */
  public static final class Case {
    public @Nullable Expr test;
    public List<Stmt> body;

    public Case(@Nullable Expr test, List<Stmt> body) {
      this.test = test;
      this.body = body;
    }
  }

  /** A {@code try} with a handler, a finalizer or both. */
  public static final class Try extends Stmt {
    public final Block block;
    public @Nullable Expr param;
    public @Nullable Block handler;
    public @Nullable Block finalizer;

    public Try(int pos, Block block) {
      super(Kind.TRY, pos);
      this.block = block;
    }
  }

  /** {@code label: body}. */
  public static final class Labelled extends Stmt {
    public String label;
    public Stmt body;

    public Labelled(int pos, String label, Stmt body) {
      super(Kind.LABELLED, pos);
      this.label = label;
      this.body = body;
    }
  }

  /** {@code with (object) body}. */
  public static final class With extends Stmt {
    public Expr object;
    public Stmt body;

    public With(int pos, Expr object, Stmt body) {
      super(Kind.WITH, pos);
      this.object = object;
      this.body = body;
    }
  }

  /** An empty statement or {@code debugger}. */
  public static final class Simple extends Stmt {

    public Simple(Kind kind, int pos) {
      super(kind, pos);
    }
  }

  /** The module that an import or export names, with its import attributes in source order. */
  public record From(Expr.Str specifier, Map<String, String> attributes) {}

  /**
   * One name of an import or export list.
   *
   * @param external the name that other modules see
   * @param local the binding; in a re-export it is never bound, and names the other module's export
   */
  public record Alias(Expr.Str external, Expr.Ident local) {}

  /** An import. A default import is an alias of {@code default}. */
  public static final class Import extends Stmt {
    public final List<Alias> names;
    public final Expr.@Nullable Ident namespace;
    public final From from;

    public Import(int pos, List<Alias> names, Expr.@Nullable Ident namespace, From from) {
      super(Kind.IMPORT, pos);
      this.names = names;
      this.namespace = namespace;
      this.from = from;
    }
  }

  /** An export list. */
  public static final class ExportNames extends Stmt {
    public final List<Alias> names;
    public final @Nullable From from;

    public ExportNames(int pos, List<Alias> names, @Nullable From from) {
      super(Kind.EXPORT_NAMES, pos);
      this.names = names;
      this.from = from;
    }
  }

  /** {@code export * from} or {@code export * as name from}. */
  public static final class ExportAll extends Stmt {
    public final Expr.@Nullable Str name;
    public final From from;

    public ExportAll(int pos, Expr.@Nullable Str name, From from) {
      super(Kind.EXPORT_ALL, pos);
      this.name = name;
      this.from = from;
    }
  }

  /** An exported declaration, or for a default export also an {@link Expression}. */
  public static final class Export extends Stmt {
    public Stmt declaration;

    public Export(Kind kind, int pos, Stmt declaration) {
      super(kind, pos);
      this.declaration = declaration;
    }
  }
}
