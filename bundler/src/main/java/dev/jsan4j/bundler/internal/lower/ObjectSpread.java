package dev.jsan4j.bundler.internal.lower;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Property;
import java.util.List;

/** Writes <code>{a, ...b, c}</code> as <code>merge(spread({a}, b), {c})</code>. */
final class ObjectSpread extends Rewrite {
  ObjectSpread(Lowering lowering) {
    super(lowering);
  }

  @Override
  protected Expr leave(Expr e) {
    if (!(e instanceof Expr.ObjectLit object)
        || object.properties.stream().noneMatch(each -> each.kind == Property.Kind.SPREAD)) {
      return e;
    }
    List<Property> all = List.copyOf(object.properties);
    object.properties.clear();
    Expr result = object;
    Expr.ObjectLit open = object;
    for (Property property : all) {
      if (property.kind == Property.Kind.SPREAD) {
        result = lowering.helper("spread", result, requireNonNull(property.value));
        open = null;
        continue;
      }
      if (open == null) {
        open = Nodes.object(List.of());
        result = lowering.helper("merge", result, open);
      }
      open.properties.add(property);
    }
    return result;
  }
}
