package dev.jsan4j.bundler.internal.lower;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Stmt;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes each use of a private name as a call, such as {@code x.get(this)} for {@code this.#x}.
 * {@link ClassMembers} then declares the variable {@code x} around the class.
 */
final class PrivateAccess extends Rewrite {
  private final IdentityHashMap<Expr.ClassDef, Map<String, String>> variables =
      new IdentityHashMap<>();
  private final Deque<Map<String, String>> open = new ArrayDeque<>();

  /** Accesses that are lowered with the call or plain assignment around them. */
  private final Set<Expr> operands = Nodes.identitySet();

  /** Accesses that are written in any other way, and so must stay assignable. */
  private final Set<Expr> written = Nodes.identitySet();

  PrivateAccess(Lowering lowering) {
    super(lowering);
  }

  /** The variable of each private name that a class declares. */
  Map<String, String> of(Expr.ClassDef definition) {
    return variables.getOrDefault(definition, Map.of());
  }

  @Override
  protected void classDef(Expr.ClassDef definition) {
    if (definition.parent != null) {
      definition.parent = expr(definition.parent);
    }
    Map<String, String> own = new LinkedHashMap<>();
    for (Property member : definition.members) {
      if (member.key instanceof Expr.PrivateName key) {
        own.computeIfAbsent(key.name, name -> lowering.fresh(name.substring(1)));
      }
    }
    variables.put(definition, own);
    open.push(own);
    definition.members.forEach(this::property);
    open.pop();
  }

  @Override
  protected void enter(Expr e) {
    if (e instanceof Expr.Assign assign) {
      if (assign.op == Op.ASSIGN && Nodes.isPrivateAccess(assign.target)) {
        operands.add(assign.target);
      }
      markWritten(assign.target);
    } else if (e instanceof Expr.Unary unary && unary.op.isUpdate()) {
      markWritten(unary.operand);
    } else if (Nodes.isCall(e) && Nodes.isPrivateAccess(((Expr.Link) e).head)) {
      operands.add(((Expr.Link) e).head);
    }
  }

  @Override
  protected void parts(Stmt s) {
    if (s instanceof Stmt.ForEach loop && loop.left instanceof Stmt.Expression left) {
      markWritten(left.value);
    }
    super.parts(s);
  }

  private void markWritten(@Nullable Expr target) {
    if (target instanceof Expr.Assign withDefault) {
      markWritten(withDefault.target);
    } else if (target instanceof Expr.Spread rest) {
      markWritten(rest.operand);
    } else if (target instanceof Expr.ArrayLit array) {
      array.elements.forEach(this::markWritten);
    } else if (target instanceof Expr.ObjectLit object) {
      object.properties.forEach(property -> markWritten(property.value));
    } else if (target != null && Nodes.isPrivateAccess(target)) {
      written.add(target);
    }
  }

  @Override
  protected Expr leave(Expr e) {
    if (e instanceof Expr.Assign assign && operands.remove(assign.target)) {
      Expr.Member access = (Expr.Member) assign.target;
      return use(access.name, "set", access.namePos, access.head, assign.value);
    }
    if (Nodes.isCall(e) && operands.remove(((Expr.Link) e).head)) {
      Expr.Member access = (Expr.Member) ((Expr.Link) e).head;
      Captured object = capture(access.head);
      Expr method = use(access.name, "get", access.namePos, object.first());
      Nodes.callOn((Expr.Link) e, method, object.again().get());
      return scoped(e);
    }
    if (e instanceof Expr.Binary test && test.head instanceof Expr.PrivateName key) {
      return use(key.name, "has", key.pos, test.right);
    }
    if (!Nodes.isPrivateAccess(e) || operands.contains(e)) {
      return e;
    }
    Expr.Member access = (Expr.Member) e;
    return written.contains(e)
        ? new Expr.Member(use(access.name, "at", access.namePos, access.head), "value")
        : use(access.name, "get", access.namePos, access.head);
  }

  private Expr use(String name, String operation, int pos, Expr... args) {
    Map<String, String> scope =
        open.stream().filter(each -> each.containsKey(name)).findFirst().orElseThrow();
    Expr.Member method = new Expr.Member(Nodes.name(requireNonNull(scope.get(name))), operation);
    method.namePos = pos;
    return Nodes.call(method, args);
  }
}
