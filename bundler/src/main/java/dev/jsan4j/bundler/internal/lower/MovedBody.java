package dev.jsan4j.bundler.internal.lower;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Lets code that moves into a new inner function go on using the {@code super}, {@code arguments}
 * and {@code new.target} of the function that it came from.
 */
final class MovedBody extends LexicalWalker {
  private final Lowering lowering;
  private final boolean thisMayBeUnset;
  private final List<Stmt> declarations = new ArrayList<>();
  private final Map<String, String> variables = new HashMap<>();
  private final List<Expr.Ident> arguments = new ArrayList<>();
  private final Set<Expr> superProperties = Nodes.identitySet();
  private boolean declaresArguments;

  /** Whether the inner function has to be called with the outer one's {@code this}. */
  boolean usesThis;

  boolean hasEval;

  /**
   * Rewrites an inner function.
   *
   * @param thisMayBeUnset whether the outer function may be called before {@code super()} is, so
   *     that it cannot read {@code this} ahead of the moved code
   */
  MovedBody(Lowering lowering, Expr.Function inner, boolean thisMayBeUnset) {
    this.lowering = lowering;
    this.thisMayBeUnset = thisMayBeUnset;
    within(inner);
  }

  /**
   * Names for the parameters that count towards a function's {@code length}. They are the
   * function's own where they can be, since AngularJS reads them.
   */
  static List<Expr.Ident> placeholders(Lowering lowering, Expr.Function function) {
    List<Expr.Ident> names = new ArrayList<>();
    for (Expr param : function.params) {
      if (param.kind == Expr.Kind.ASSIGN || param.kind == Expr.Kind.SPREAD) {
        break;
      }
      boolean keeps = param instanceof Expr.Ident name && !name.name.equals("arguments");
      names.add(keeps ? Trees.copy((Expr.Ident) param) : Nodes.name(lowering.fresh("argument")));
    }
    return names;
  }

  boolean usesArguments() {
    return !arguments.isEmpty();
  }

  /** Makes {@code arguments} mean the outer function's. */
  void captureArguments() {
    for (int i = 0; !declaresArguments && i < arguments.size(); i++) {
      arguments.get(i).name = variable("arguments", () -> Nodes.name("arguments")).name;
    }
  }

  /** The outer function's statements, which end by returning a call of the inner one. */
  List<Stmt> outerBody(Expr call) {
    List<Stmt> body = new ArrayList<>(declarations);
    body.add(Nodes.returning(call));
    return body;
  }

  private Expr.Ident variable(String role, Supplier<Expr> value) {
    String name = variables.get(role);
    if (name == null) {
      name = lowering.fresh(role);
      variables.put(role, name);
      declarations.add(Nodes.declaration(Stmt.Keyword.VAR, Nodes.name(name), value.get()));
    }
    return Nodes.name(name);
  }

  @Override
  protected void declared(Expr.Ident name) {
    declaresArguments |= name.name.equals("arguments");
  }

  @Override
  protected Expr assigned(Expr.Ident name) {
    if (name.name.equals("arguments")) {
      arguments.add(name);
    }
    return name;
  }

  @Override
  protected Expr leave(Expr e) {
    if (e instanceof Expr.Ident name) {
      return assigned(name);
    }
    if (e.kind == Expr.Kind.THIS) {
      return receiver(e);
    }
    if (e.kind == Expr.Kind.NEW_TARGET) {
      return variable("target", () -> e);
    }
    if (!(e instanceof Expr.Link link)) {
      return e;
    }
    if (Nodes.isDirectEval(link)) {
      hasEval = true;
      usesThis |= !thisMayBeUnset;
    } else if (link.head.kind == Expr.Kind.SUPER && Nodes.isAccess(link)) {
      Expr key =
          link instanceof Expr.Member member
              ? Nodes.string(member.name)
              : ((Expr.Index) link).index;
      Expr property = new Expr.Member(Nodes.call(variable("super", this::superOf), key), "value");
      superProperties.add(property);
      return property;
    } else if (link.head.kind == Expr.Kind.SUPER) {
      link.head = variable("construct", MovedBody::superCall);
    } else if (Nodes.isCall(link) && superProperties.contains(link.head)) {
      Nodes.callOn(link, link.head, receiver(Nodes.atom(Expr.Kind.THIS)));
    }
    return e;
  }

  private Expr receiver(Expr self) {
    usesThis |= !thisMayBeUnset;
    return thisMayBeUnset ? Nodes.call(variable("this", () -> Nodes.arrow(List.of(), self))) : self;
  }

  /** A function from a key to an object whose {@code value} reads and writes {@code super[key]}. */
  private Expr superOf() {
    Supplier<Expr> property = () -> new Expr.Index(Nodes.atom(Expr.Kind.SUPER), Nodes.name("key"));
    Expr write = Trees.assign(property.get(), Nodes.name("value"));
    return Nodes.arrow(
        List.of(Nodes.name("key")),
        lowering.helper(
            "reference",
            Nodes.arrow(List.of(), property.get()),
            Nodes.arrow(List.of(Nodes.name("value")), write)));
  }

  private static Expr superCall() {
    Supplier<Expr> all = () -> new Expr.Spread(Node.NOWHERE, Nodes.name("all"));
    return Nodes.arrow(List.of(all.get()), Nodes.call(Nodes.atom(Expr.Kind.SUPER), all.get()));
  }
}
