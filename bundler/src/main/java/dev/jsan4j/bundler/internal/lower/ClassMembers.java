package dev.jsan4j.bundler.internal.lower;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lowers fields, private methods and static blocks. Each becomes a method under a key that the
 * helper {@code classMembers} hands out, and that helper takes those methods off the finished
 * class. So {@code this}, {@code super}, the class's own name and the order of computed keys need
 * no rewriting.
 *
 * <pre>{@code
 * let A = (c => c.finish(class A { constructor() { c.init(this) } [c.field("a")]() { return 1 } }))(classMembers());
 * }</pre>
 */
final class ClassMembers extends Rewrite {
  private final PrivateAccess privateNames;

  /** For each lowered class without a name, the call that can give it one. */
  private final IdentityHashMap<Expr, Expr.Call> anonymous = new IdentityHashMap<>();

  ClassMembers(Lowering lowering, PrivateAccess privateNames) {
    super(lowering);
    this.privateNames = privateNames;
  }

  private static boolean isTooNew(Property member) {
    return member.kind == Property.Kind.FIELD
        || member.kind == Property.Kind.STATIC_BLOCK
        || member.key.kind == Expr.Kind.PRIVATE_NAME;
  }

  private static boolean isTooNew(Expr.ClassDef definition) {
    return definition.members.stream().anyMatch(ClassMembers::isTooNew);
  }

  private static boolean isConstructor(Property member) {
    return !member.isStatic && "constructor".equals(member.name());
  }

  static Expr.@Nullable Function constructorOf(Expr.ClassDef definition) {
    for (Property member : definition.members) {
      if (isConstructor(member)) {
        return (Expr.Function) member.value;
      }
    }
    return null;
  }

  @Override
  protected Expr leave(Expr e) {
    if (e instanceof Expr.Assign assign && (assign.op == Op.ASSIGN || assign.op.isLogical())) {
      defaulted(assign);
    }
    return e instanceof Expr.ClassDef definition && isTooNew(definition) ? lower(definition) : e;
  }

  @Override
  public List<Stmt> stmts(List<Stmt> list) {
    for (int i = 0; i < list.size(); i++) {
      Stmt s = list.get(i);
      Stmt declared = s instanceof Stmt.Export export ? export.declaration : s;
      if (!(declared instanceof Stmt.ClassDecl declaration && isTooNew(declaration.definition))) {
        continue;
      }
      Expr.ClassDef definition = declaration.definition;
      if (definition.name == null) {
        ((Stmt.Export) s).declaration = Trees.statement(definition);
        continue;
      }
      Expr.Ident name = definition.name;
      // The minifier leaves a global class its name, but would take that of a class expression.
      definition.keepsName |= !name.symbol.isPrivate();
      Stmt variable = Nodes.declaration(Stmt.Keyword.LET, Trees.copy(name), definition);
      variable.pos = declaration.pos;
      if (s.kind == Stmt.Kind.EXPORT_DECLARATION) {
        ((Stmt.Export) s).declaration = variable;
      } else {
        list.set(i, variable);
      }
      if (s.kind == Stmt.Kind.EXPORT_DEFAULT) {
        Stmt.Alias alias = new Stmt.Alias(new Expr.Str(Node.NOWHERE, "default"), Trees.copy(name));
        list.add(i + 1, new Stmt.ExportNames(Node.NOWHERE, Trees.list(alias), null));
      }
    }
    return super.stmts(list);
  }

  @Override
  protected Stmt leave(Stmt s) {
    if (s.kind == Stmt.Kind.EXPORT_DEFAULT
        && ((Stmt.Export) s).declaration instanceof Stmt.Expression exported) {
      name(exported.value, Nodes.string("default"));
    }
    return s;
  }

  @Override
  protected void declarator(Declarator declarator) {
    super.declarator(declarator);
    nameAfter(declarator.target, declarator.init);
  }

  @Override
  protected void defaulted(Expr.Assign withDefault) {
    nameAfter(withDefault.target, withDefault.value);
  }

  @Override
  protected void property(Property property) {
    super.property(property);
    if (property.kind != Property.Kind.VALUE || !anonymous.containsKey(property.value)) {
      return;
    }
    if (!property.computed && !"__proto__".equals(property.name())) {
      name(property.value, Nodes.literalKey(property.key));
    }
  }

  private void nameAfter(Expr target, @Nullable Expr value) {
    if (target instanceof Expr.Ident name && !name.parenthesized) {
      name(value, Nodes.string(name.name));
    }
  }

  /** Gives a lowered class the name that it would have taken from where it stands. */
  private boolean name(@Nullable Expr value, Expr name) {
    Expr.Call finish = anonymous.remove(value);
    return finish != null && finish.args.add(name);
  }

  private Expr lower(Expr.ClassDef definition) {
    String members = lowering.fresh("members");
    Map<String, String> privates = privateNames.of(definition);
    if (definition.members.stream().anyMatch(member -> isTooNew(member) && !member.isStatic)) {
      initialiseInstances(definition, members);
    }
    // AngularJS takes the first parentheses in a class's text for the constructor's parameters.
    definition.members.sort(Comparator.comparing(member -> !isConstructor(member)));
    definition.members.replaceAll(
        member -> isTooNew(member) ? asMethod(member, members, privates) : member);
    Map<String, Expr> variables = new LinkedHashMap<>();
    variables.put(members, lowering.helper("classMembers"));
    privates.forEach(
        (name, variable) ->
            variables.put(variable, lowering.helper("privateName", Nodes.string(name))));
    Expr.Call finish = Nodes.invoke(Nodes.name(members), "finish", definition);
    Expr lowered;
    if (pauses(definition)) {
      List<Expr> items = new ArrayList<>();
      variables.forEach((name, value) -> items.add(Trees.assign(declare(name), value)));
      items.add(finish);
      lowered = new Expr.Sequence(definition.pos, items);
    } else {
      // As parameters, the private names are new each time that a loop evaluates the class.
      List<Expr.Ident> params = variables.keySet().stream().map(Nodes::name).toList();
      lowered = new Expr.Call(Nodes.arrow(params, finish), new ArrayList<>(variables.values()));
    }
    if (definition.name == null) {
      anonymous.put(lowered, finish);
    }
    return lowered;
  }

  /** Whether a key or the parent has a {@code yield} or {@code await}, which no arrow can hold. */
  private static boolean pauses(Expr.ClassDef definition) {
    boolean[] found = {false};
    new Walker() {
      @Override
      protected void function(Expr.Function function) {}

      @Override
      protected void enter(Expr e) {
        found[0] |= e.kind == Expr.Kind.YIELD || (e instanceof Expr.Unary u && u.op == Op.AWAIT);
      }
    }.expr(definition);
    return found[0];
  }

  private Property asMethod(Property member, String members, Map<String, String> privates) {
    boolean field = member.kind == Property.Kind.FIELD;
    Expr.Call key;
    if (member.key instanceof Expr.PrivateName name) {
      Expr variable = Nodes.name(requireNonNull(privates.get(name.name)));
      key = Nodes.invoke(Nodes.name(members), field ? "privateField" : "privateMethod", variable);
    } else if (field) {
      Expr name = member.computed ? member.key : Nodes.literalKey(member.key);
      key = Nodes.invoke(Nodes.name(members), "field", name);
    } else {
      key = Nodes.invoke(Nodes.name(members), "block");
    }
    Property.Kind kind =
        field || member.kind == Property.Kind.STATIC_BLOCK ? Property.Kind.METHOD : member.kind;
    Property method =
        new Property(member.pos, kind, key, field ? initialiser(member.value) : member.value);
    method.computed = true;
    method.isStatic = member.isStatic;
    return method;
  }

  /** A method that returns a field's value. It is given the key, to name a function after. */
  private Expr initialiser(@Nullable Expr value) {
    Expr.Function method = method(List.of());
    if (value == null) {
      return method;
    }
    Expr result = value;
    if (value.isAnonymousDefinition() || anonymous.containsKey(value)) {
      String key = lowering.fresh("key");
      method.params.add(Nodes.name(key));
      if (!name(value, Nodes.name(key))) {
        Property named = new Property(Node.NOWHERE, Property.Kind.VALUE, Nodes.name(key), value);
        named.computed = true;
        result = new Expr.Index(Nodes.object(List.of(named)), Nodes.name(key));
      }
    }
    method.body.add(Nodes.returning(result));
    return method;
  }

  private static Expr.Function method(List<Stmt> body) {
    Expr.Function method = Nodes.function(List.of(), body);
    method.method = true;
    method.strict = true;
    return method;
  }

  private void initialiseInstances(Expr.ClassDef definition, String members) {
    Expr.Function constructor = constructorOf(definition);
    if (constructor == null) {
      Expr all = new Expr.Spread(Node.NOWHERE, Nodes.name("arguments"));
      Stmt inherited = Trees.statement(Nodes.call(Nodes.atom(Expr.Kind.SUPER), all));
      constructor = method(definition.parent == null ? List.of() : List.of(inherited));
      Expr.Str key = new Expr.Str(Node.NOWHERE, "constructor");
      key.bare = true;
      definition.members.add(0, new Property(Node.NOWHERE, Property.Kind.METHOD, key, constructor));
    }
    if (definition.parent != null) {
      new LexicalWalker() {
        @Override
        protected Expr leave(Expr e) {
          return e instanceof Expr.Call call && call.head.kind == Expr.Kind.SUPER
              ? Nodes.invoke(Nodes.name(members), "init", call)
              : e;
        }
      }.within(constructor);
      return;
    }
    if (!constructor.params.stream().allMatch(ClassMembers::runsNoCode)) {
      bindParametersLater(constructor);
    }
    Expr init = Nodes.invoke(Nodes.name(members), "init", Nodes.atom(Expr.Kind.THIS));
    constructor.body.add(0, Trees.statement(init));
  }

  private static boolean runsNoCode(Expr param) {
    if (!(param instanceof Expr.Assign withDefault)) {
      return !Nodes.isPattern(param instanceof Expr.Spread rest ? rest.operand : param);
    }
    return withDefault.target.kind == Expr.Kind.IDENT
        && switch (withDefault.value.kind) {
          case NUMBER, STRING, NULL, TRUE, FALSE, FUNCTION -> true;
          case ARRAY -> ((Expr.ArrayLit) withDefault.value).elements.isEmpty();
          case OBJECT -> ((Expr.ObjectLit) withDefault.value).properties.isEmpty();
          default -> false;
        };
  }

  /** A base class defines its fields first, so {@code constructor(a = this.b)} can read one. */
  private void bindParametersLater(Expr.Function constructor) {
    Expr.Function inner = Nodes.function(constructor.params, constructor.body);
    inner.arrow = true;
    inner.strict = true;
    inner.end = constructor.end;
    List<Expr.Ident> placeholders = MovedBody.placeholders(lowering, constructor);
    constructor.params.clear();
    constructor.params.addAll(placeholders);
    Expr call = Nodes.invoke(inner, "apply", Nodes.undefined(), Nodes.name("arguments"));
    constructor.body = Trees.list(Nodes.returning(call));
  }
}
