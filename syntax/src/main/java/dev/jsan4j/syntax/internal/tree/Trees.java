package dev.jsan4j.syntax.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Small questions about trees, and short ways to make common nodes. */
public final class Trees {
  private static final int LONGEST_PATH = 32;

  private Trees() {}

  /** The names that a pattern binds or assigns, in source order. */
  public static List<Expr.Ident> names(Expr pattern) {
    List<Expr.Ident> names = new ArrayList<>(2);
    collect(pattern, names);
    return names;
  }

  /** The names that a variable, function or class declaration binds; none for other statements. */
  public static List<Expr.Ident> names(Stmt declaration) {
    List<Expr.Ident> names = new ArrayList<>(2);
    if (declaration instanceof Stmt.Variables variables) {
      for (Declarator declarator : variables.declarators) {
        collect(declarator.target, names);
      }
    } else if (declaration instanceof Stmt.FunctionDecl f) {
      collect(f.function.name, names);
    } else if (declaration instanceof Stmt.ClassDecl c) {
      collect(c.definition.name, names);
    }
    return names;
  }

  private static void collect(@Nullable Expr pattern, List<Expr.Ident> names) {
    if (pattern instanceof Expr.Ident name) {
      names.add(name);
    } else {
      forEachTarget(
          pattern,
          target -> {
            if (target instanceof Expr.Ident name) {
              names.add(name);
            }
          });
    }
  }

  /** Visits the names and properties that a pattern binds or assigns, in source order. */
  public static void forEachTarget(@Nullable Expr pattern, Consumer<Expr> action) {
    if (pattern instanceof Expr.Ident || pattern instanceof Expr.Link) {
      action.accept(pattern);
    } else if (pattern instanceof Expr.Assign withDefault) {
      forEachTarget(withDefault.target, action);
    } else if (pattern instanceof Expr.Spread rest) {
      forEachTarget(rest.operand, action);
    } else if (pattern instanceof Expr.ArrayLit array) {
      for (Expr element : array.elements) {
        forEachTarget(element, action);
      }
    } else if (pattern instanceof Expr.ObjectLit object) {
      for (Property property : object.properties) {
        forEachTarget(property.value, action);
      }
    }
  }

  /** The statement under any labels. */
  public static Stmt unlabelled(Stmt statement) {
    Stmt inner = statement;
    while (inner instanceof Stmt.Labelled labelled) {
      inner = labelled.body;
    }
    return inner;
  }

  /** The value of a string, or of a template without substitutions. */
  public static @Nullable String string(@Nullable Expr e) {
    if (e instanceof Expr.Template template && template.values.isEmpty()) {
      return template.texts.get(0);
    }
    return e instanceof Expr.Str string ? string.value : null;
  }

  /** The {@code b} of {@code a.b} or {@code a["b"]}. */
  public static @Nullable String propertyName(Expr e) {
    if (e instanceof Expr.Index index) {
      return string(index.index);
    }
    return e instanceof Expr.Member member ? member.name : null;
  }

  /** Whether this is the global of that name, in a bound tree. */
  public static boolean isGlobal(Expr e, String name) {
    return e instanceof Expr.Ident ident && ident.symbol.isGlobal() && ident.name.equals(name);
  }

  /** Whether this is one of the global object's own names, in a bound tree. */
  public static boolean isGlobalObject(Expr e) {
    return isGlobal(e, "window") || isGlobal(e, "self") || isGlobal(e, "globalThis");
  }

  /**
   * The {@code a.b.c} that an expression reads, if it starts at a global; {@code window.} is left
   * off.
   */
  public static @Nullable String globalPath(Expr e) {
    StringBuilder path = new StringBuilder();
    Expr part = e;
    for (int i = 0; i < LONGEST_PATH && part instanceof Expr.Link link; i++) {
      String name = propertyName(link);
      if (name == null) {
        return null;
      }
      path.insert(0, name);
      if (isGlobalObject(link.head)) {
        return path.toString();
      }
      path.insert(0, '.');
      part = link.head;
    }
    return part instanceof Expr.Ident root && root.symbol.isGlobal() ? root.name + path : null;
  }

  /** A second node for the same binding. */
  public static Expr.Ident copy(Expr.Ident ident) {
    Expr.Ident copy = new Expr.Ident(ident.pos, ident.name);
    copy.symbol = ident.symbol;
    return copy;
  }

  public static Expr undefined(int pos) {
    return new Expr.Unary(pos, Op.VOID, new Expr.Num(pos, 0));
  }

  /** {@code first, second}, flattened. A sequence given as {@code first} is extended in place. */
  public static Expr.Sequence sequence(Expr first, Expr second) {
    Expr.Sequence result =
        first instanceof Expr.Sequence s ? s : new Expr.Sequence(first.pos, list(first));
    if (second instanceof Expr.Sequence more) {
      result.items.addAll(more.items);
    } else {
      result.items.add(second);
    }
    return result;
  }

  public static Stmt.Expression statement(Expr value) {
    return new Stmt.Expression(value.pos, value);
  }

  public static Expr.Assign assign(Expr target, Expr value) {
    return new Expr.Assign(target.pos, Op.ASSIGN, target, value);
  }

  /**
   * A mutable list of one item. Every list in a tree must be mutable, since rewrites change lists
   * in place.
   */
  public static <T> List<T> list(T only) {
    List<T> list = new ArrayList<>(2);
    list.add(only);
    return list;
  }
}
