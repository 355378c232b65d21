package dev.jsan4j.bundler.internal.lower;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.EcmaVersion;
import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Splits a pattern into steps that the target can write: <code>{a, ...b} = c</code> becomes <code>
 * t = c, {a} = t, b = objectRest(t, ["a"])</code>.
 */
final class PatternSteps {
  /** Each target with its value, in the order in which they run. */
  final List<Declarator> steps = new ArrayList<>();

  private final Rewrite rewrite;
  private final Lowering lowering;
  private final boolean declares;

  /** Steps that are declarators if {@code declares} is set, and assignments if not. */
  PatternSteps(Rewrite rewrite, boolean declares) {
    this.rewrite = rewrite;
    this.lowering = rewrite.lowering;
    this.declares = declares;
  }

  boolean isTooNew(@Nullable Expr pattern) {
    if (pattern instanceof Expr.Assign withDefault) {
      return isTooNew(withDefault.target);
    }
    if (pattern instanceof Expr.Spread rest) {
      return (declares && lowering.lacks(EcmaVersion.ES2016) && Nodes.isPattern(rest.operand))
          || isTooNew(rest.operand);
    }
    if (pattern instanceof Expr.ArrayLit array) {
      return array.elements.stream().anyMatch(this::isTooNew);
    }
    return pattern instanceof Expr.ObjectLit object
        && object.properties.stream()
            .anyMatch(each -> each.kind == Property.Kind.SPREAD || isTooNew(each.value));
  }

  /** A step that gives an element of a pattern, which may have a default, the value of a name. */
  static Declarator binding(Expr element, Expr.Ident value) {
    if (!(element instanceof Expr.Assign withDefault)) {
      return new Declarator(element, Trees.copy(value));
    }
    Expr missing = new Expr.Binary(Trees.copy(value), Op.STRICT_EQ, Nodes.undefined());
    // A conditional would keep a default that is a function from getting the target's name.
    return withDefault.value.isAnonymousDefinition()
        ? new Declarator(indexed(List.of(element)), Nodes.array(List.of(Trees.copy(value))))
        : new Declarator(
            withDefault.target,
            new Expr.Conditional(element.pos, missing, withDefault.value, Trees.copy(value)));
  }

  /** A pattern that takes these from an array without running its iterator. */
  static Expr indexed(List<? extends Expr> elements) {
    List<Property> properties = new ArrayList<>();
    for (Expr element : elements) {
      Expr index = new Expr.Num(Node.NOWHERE, properties.size());
      properties.add(new Property(Node.NOWHERE, Property.Kind.VALUE, index, element));
    }
    return Nodes.object(properties);
  }

  void add(Expr target, Expr value) {
    if (!isTooNew(target)) {
      steps.add(new Declarator(target, value));
    } else if (target instanceof Expr.ArrayLit array) {
      array(array, value);
    } else {
      object((Expr.ObjectLit) target, hold(value));
    }
  }

  /** Adds a step that keeps the value in a new variable. */
  Expr.Ident hold(Expr value) {
    Expr.Ident variable = variable();
    steps.add(new Declarator(variable, Nodes.unnamed(value)));
    return Trees.copy(variable);
  }

  private Expr.Ident variable() {
    return declares ? Nodes.name(lowering.fresh("t")) : rewrite.temporary();
  }

  private void addElement(Expr element, Expr.Ident value) {
    Declarator step = binding(element, value);
    add(step.target, requireNonNull(step.init));
  }

  /** The elements after a split one wait too, since their defaults may read what it binds. */
  private void array(Expr.ArrayLit array, Expr value) {
    Map<Expr, Expr.Ident> later = new LinkedHashMap<>();
    for (int i = 0; i < array.elements.size(); i++) {
      Expr element = array.elements.get(i);
      if (element.kind == Expr.Kind.HOLE || (later.isEmpty() && !isTooNew(element))) {
        continue;
      }
      Expr.Ident variable = variable();
      if (element instanceof Expr.Spread rest) {
        later.put(rest.operand, variable);
        rest.operand = variable;
      } else {
        later.put(element, variable);
        array.elements.set(i, variable);
      }
    }
    steps.add(new Declarator(array, value));
    later.forEach(this::addElement);
  }

  private void object(Expr.ObjectLit object, Expr.Ident source) {
    boolean hasRest =
        object.properties.get(object.properties.size() - 1).kind == Property.Kind.SPREAD;
    List<Expr> taken = new ArrayList<>();
    Expr.ObjectLit open = null;
    for (Property property : object.properties) {
      Expr element = requireNonNull(property.value);
      if (property.kind == Property.Kind.SPREAD) {
        add(element, lowering.helper("objectRest", Trees.copy(source), Nodes.array(taken)));
        return;
      }
      if (open == null) {
        open = new Expr.ObjectLit(property.pos, new ArrayList<>());
        steps.add(new Declarator(open, Trees.copy(source)));
      }
      open.properties.add(property);
      if (hasRest) {
        taken.add(keyOf(property));
      }
      if (isTooNew(element)) {
        Expr.Ident variable = variable();
        property.value = variable;
        addElement(element, variable);
        open = null;
      }
    }
  }

  /** The key for the list of those that the rest leaves out. A computed one is converted once. */
  private Expr keyOf(Property property) {
    if (!property.computed) {
      return Nodes.literalKey(property.key);
    }
    Expr.Ident key = rewrite.temporary();
    property.key = Trees.assign(key, lowering.helper("propertyKey", property.key));
    return Trees.copy(key);
  }
}
