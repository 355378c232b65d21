package dev.jsan4j.syntax.internal.tree;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Visits a tree in source order, and lets subclasses replace any node.
 *
 * <p>Chains of {@link Expr.Link}s and of {@code else if}s are followed in loops, so the stack grows
 * only with real nesting, which the parser limits. A subclass therefore sees those nodes through
 * {@link #enter} and {@link #leave}, and not through {@link #expr} or {@link #stmt}.
 *
 * <p>The switches that visit a node's parts, here and in the binder and the printers, have no
 * {@code default}. Error Prone's MissingCasesInEnumSwitch then fails the build until a new kind of
 * node is handled.
 */
public abstract class Walker {
  private Node[] chain = new Node[64];
  private int chainSize;

  /** Called for every expression, before its parts. */
  protected void enter(Expr e) {}

  /** Called for every expression, after its parts; returns what stands in its place. */
  protected Expr leave(Expr e) {
    return e;
  }

  /** Called for every statement, after its parts; returns what stands in its place. */
  protected Stmt leave(Stmt s) {
    return s;
  }

  /** Called in place of {@link #leave} for a name that is declared. */
  protected void declared(Expr.Ident name) {}

  /** Called in place of {@link #leave} for a name that is assigned or updated. */
  protected Expr assigned(Expr.Ident name) {
    return name;
  }

  public final Expr expr(Expr start) {
    int base = chainSize;
    Expr e = start;
    enter(e);
    while (e instanceof Expr.Link link) {
      push(link);
      e = link.head;
      enter(e);
    }
    if (e.kind != Expr.Kind.IDENT) {
      parts(e);
    }
    e = leave(e);
    while (chainSize > base) {
      Expr.Link link = (Expr.Link) chain[--chainSize];
      link.head = e;
      if (link.kind != Expr.Kind.MEMBER) {
        tail(link);
      }
      e = leave(link);
    }
    return e;
  }

  private void push(Node node) {
    if (chainSize == chain.length) {
      chain = Arrays.copyOf(chain, chainSize * 2);
    }
    chain[chainSize++] = node;
  }

  /** Visits what follows a link's head. */
  protected void tail(Expr.Link link) {
    if (link instanceof Expr.Call call) {
      exprs(call.args);
    } else if (link instanceof Expr.Binary binary) {
      binary.right = expr(binary.right);
    } else if (link instanceof Expr.Index index) {
      index.index = expr(index.index);
    } else if (link instanceof Expr.Tagged tagged) {
      exprs(tagged.template.values);
    }
  }

  /** Visits the parts of an expression that is neither a name nor a link. */
  protected void parts(Expr e) {
    switch (e.kind) {
      case ASSIGN -> {
        Expr.Assign assign = (Expr.Assign) e;
        assign.target = pattern(assign.target, Role.ASSIGNED);
        assign.value = expr(assign.value);
      }
      case UNARY -> {
        Expr.Unary unary = (Expr.Unary) e;
        unary.operand =
            unary.op.isUpdate() ? pattern(unary.operand, Role.ASSIGNED) : expr(unary.operand);
      }
      case CONDITIONAL -> {
        Expr.Conditional conditional = (Expr.Conditional) e;
        conditional.test = expr(conditional.test);
        conditional.yes = expr(conditional.yes);
        conditional.no = expr(conditional.no);
      }
      case FUNCTION -> function((Expr.Function) e);
      case CLASS -> classDef((Expr.ClassDef) e);
      case ARRAY -> exprs(((Expr.ArrayLit) e).elements);
      case OBJECT -> properties(((Expr.ObjectLit) e).properties);
      case SEQUENCE -> exprs(((Expr.Sequence) e).items);
      case TEMPLATE -> exprs(((Expr.Template) e).values);
      case SPREAD -> ((Expr.Spread) e).operand = expr(((Expr.Spread) e).operand);
      case NEW -> {
        Expr.New construct = (Expr.New) e;
        construct.callee = expr(construct.callee);
        exprs(construct.args);
      }
      case YIELD -> {
        Expr.Yield pause = (Expr.Yield) e;
        if (pause.operand != null) {
          pause.operand = expr(pause.operand);
        }
      }
      case IMPORT_CALL -> {
        Expr.ImportCall call = (Expr.ImportCall) e;
        call.specifier = expr(call.specifier);
        if (call.options != null) {
          call.options = expr(call.options);
        }
      }
      case IDENT, PRIVATE_NAME, NUMBER, BIGINT, STRING, REGEX, NULL, TRUE, FALSE -> {}
      case THIS, SUPER, NEW_TARGET, IMPORT_META, HOLE -> {}
      // A link is visited by expr() and tail(), so a new kind of link needs a branch in tail().
      case BINARY, MEMBER, INDEX, CALL, TAGGED -> {}
    }
  }

  protected final void exprs(List<Expr> list) {
    for (int i = 0, n = list.size(); i < n; i++) {
      Expr before = list.get(i);
      Expr after = expr(before);
      if (after != before) {
        list.set(i, after);
      }
    }
  }

  private void properties(List<Property> list) {
    for (int i = 0; i < list.size(); i++) {
      property(list.get(i));
    }
  }

  /** Visits a member of an object literal or a class. */
  protected void property(Property property) {
    if (property.computed) {
      property.key = expr(property.key);
    }
    if (property.value != null) {
      property.value = expr(property.value);
    }
  }

  /** What a pattern does with its names. */
  protected enum Role {
    DECLARED,
    ASSIGNED
  }

  protected final Expr pattern(Expr target, Role role) {
    switch (target.kind) {
      case IDENT -> {
        if (role == Role.ASSIGNED) {
          return assigned((Expr.Ident) target);
        }
        declared((Expr.Ident) target);
      }
      case ASSIGN -> {
        Expr.Assign withDefault = (Expr.Assign) target;
        withDefault.target = pattern(withDefault.target, role);
        withDefault.value = expr(withDefault.value);
        defaulted(withDefault);
      }
      case SPREAD -> ((Expr.Spread) target).operand = pattern(((Expr.Spread) target).operand, role);
      case ARRAY -> {
        List<Expr> elements = ((Expr.ArrayLit) target).elements;
        for (int i = 0; i < elements.size(); i++) {
          elements.set(i, pattern(elements.get(i), role));
        }
      }
      case OBJECT -> {
        for (Property property : ((Expr.ObjectLit) target).properties) {
          if (property.computed) {
            property.key = expr(property.key);
          }
          property.value = pattern(Objects.requireNonNull(property.value), role);
        }
      }
      case HOLE -> {}
      default -> {
        return expr(target);
      }
    }
    return target;
  }

  /** Called for a pattern's {@code target = value}, after both. */
  protected void defaulted(Expr.Assign withDefault) {}

  /** Visits any function, declared or not. */
  protected void function(Expr.Function function) {
    if (function.name != null) {
      declared(function.name);
    }
    for (int i = 0; i < function.params.size(); i++) {
      pattern(function.params.get(i), Role.DECLARED);
    }
    function.body = stmts(function.body);
  }

  /** Visits any class, declared or not. */
  protected void classDef(Expr.ClassDef definition) {
    if (definition.name != null) {
      declared(definition.name);
    }
    if (definition.parent != null) {
      definition.parent = expr(definition.parent);
    }
    properties(definition.members);
  }

  /** Visits a list of statements; returns the list that stands in its place. */
  public List<Stmt> stmts(List<Stmt> list) {
    for (int i = 0; i < list.size(); i++) {
      list.set(i, stmt(list.get(i)));
    }
    return list;
  }

  public final Stmt stmt(Stmt s) {
    if (s instanceof Stmt.If first) {
      return ifChain(first);
    }
    parts(s);
    return leave(s);
  }

  private Stmt ifChain(Stmt.If first) {
    int base = chainSize;
    Stmt last = first;
    while (last instanceof Stmt.If branch) {
      push(branch);
      branch.test = expr(branch.test);
      branch.yes = stmt(branch.yes);
      last = branch.no;
    }
    if (last != null) {
      last = stmt(last);
    }
    do {
      Stmt.If branch = (Stmt.If) chain[--chainSize];
      branch.no = last;
      last = leave(branch);
    } while (chainSize > base);
    return last;
  }

  /** Visits the parts of a statement other than {@code if}. */
  protected void parts(Stmt s) {
    switch (s.kind) {
      case EXPRESSION -> ((Stmt.Expression) s).value = expr(((Stmt.Expression) s).value);
      case VARIABLES -> {
        List<Declarator> declarators = ((Stmt.Variables) s).declarators;
        for (int i = 0; i < declarators.size(); i++) {
          declarator(declarators.get(i));
        }
      }
      case RETURN, THROW -> {
        Stmt.Exit exit = (Stmt.Exit) s;
        if (exit.value != null) {
          exit.value = expr(exit.value);
        }
      }
      case BLOCK -> ((Stmt.Block) s).body = stmts(((Stmt.Block) s).body);
      case FUNCTION -> function(((Stmt.FunctionDecl) s).function);
      case CLASS -> classDef(((Stmt.ClassDecl) s).definition);
      case FOR, WHILE, DO_WHILE -> loop((Stmt.Loop) s);
      case FOR_IN, FOR_OF, FOR_AWAIT -> forEach((Stmt.ForEach) s);
      case SWITCH -> {
        Stmt.Switch choice = (Stmt.Switch) s;
        choice.subject = expr(choice.subject);
        cases(choice);
      }
      case TRY -> {
        Stmt.Try attempt = (Stmt.Try) s;
        parts(attempt.block);
        if (attempt.handler != null) {
          handler(attempt, attempt.handler);
        }
        if (attempt.finalizer != null) {
          parts(attempt.finalizer);
        }
      }
      case LABELLED -> ((Stmt.Labelled) s).body = stmt(((Stmt.Labelled) s).body);
      case WITH -> {
        Stmt.With with = (Stmt.With) s;
        with.object = expr(with.object);
        with.body = stmt(with.body);
      }
      case IMPORT -> {
        Stmt.Import imported = (Stmt.Import) s;
        for (Stmt.Alias alias : imported.names) {
          declared(alias.local());
        }
        if (imported.namespace != null) {
          declared(imported.namespace);
        }
      }
      case EXPORT_DECLARATION, EXPORT_DEFAULT -> parts(((Stmt.Export) s).declaration);
      case BREAK, CONTINUE, EMPTY, DEBUGGER, EXPORT_NAMES, EXPORT_ALL -> {}
      // An `if` is visited by ifChain().
      case IF -> {}
    }
  }

  protected void declarator(Declarator declarator) {
    pattern(declarator.target, Role.DECLARED);
    if (declarator.init != null) {
      declarator.init = expr(declarator.init);
    }
  }

  private void loop(Stmt.Loop loop) {
    if (loop.init != null) {
      parts(loop.init);
    }
    if (loop.kind == Stmt.Kind.DO_WHILE) {
      loop.body = stmt(loop.body);
    }
    if (loop.test != null) {
      loop.test = expr(loop.test);
    }
    if (loop.update != null) {
      loop.update = expr(loop.update);
    }
    if (loop.kind != Stmt.Kind.DO_WHILE) {
      loop.body = stmt(loop.body);
    }
  }

  private void forEach(Stmt.ForEach loop) {
    if (loop.left instanceof Stmt.Expression left) {
      left.value = pattern(left.value, Role.ASSIGNED);
    } else {
      parts(loop.left);
    }
    loop.subject = expr(loop.subject);
    loop.body = stmt(loop.body);
  }

  protected void cases(Stmt.Switch choice) {
    for (Stmt.Case clause : choice.cases) {
      if (clause.test != null) {
        clause.test = expr(clause.test);
      }
      clause.body = stmts(clause.body);
    }
  }

  protected void handler(Stmt.Try attempt, Stmt.Block handler) {
    if (attempt.param != null) {
      pattern(attempt.param, Role.DECLARED);
    }
    handler.body = stmts(handler.body);
  }
}
