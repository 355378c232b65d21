package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the arguments of a call that makes a set. Each method throws a {@link BadSetException} for
 * one that is not a literal.
 */
final class SetArguments {
  private SetArguments() {}

  /**
   * The name, such as {@code require.context}, if this is a member of the free {@code require} or
   * of {@code import.meta}; else empty.
   */
  static String function(Expr e) {
    if (!(e instanceof Expr.Link link)) {
      return "";
    }
    return link.head.kind == Expr.Kind.IMPORT_META
        ? "import.meta." + Trees.propertyName(link)
        : LoadCalls.isFree(link.head, "require") ? "require." + Trees.propertyName(link) : "";
  }

  static String string(@Nullable Expr e, String what) {
    List<String> texts = e == null ? List.of() : TemplateSet.literalParts(e);
    if (texts.size() != 1) {
      throw notLiteral(what, "a plain string");
    }
    return texts.get(0);
  }

  static boolean flag(@Nullable Expr e, boolean otherwise, String what) {
    if (e == null) {
      return otherwise;
    }
    // Minified packages write true as !0.
    if (e instanceof Expr.Unary not && not.op == Op.NOT && not.operand instanceof Expr.Num number) {
      return number.value == 0;
    }
    if (e.kind != Expr.Kind.TRUE && e.kind != Expr.Kind.FALSE) {
      throw notLiteral(what, "true or false");
    }
    return e.kind == Expr.Kind.TRUE;
  }

  /** The members of an object literal; none if there is no such argument. */
  static Map<String, Expr> options(@Nullable Expr e, String what) {
    Map<String, Expr> options = new LinkedHashMap<>();
    if (e == null) {
      return options;
    }
    if (!(e instanceof Expr.ObjectLit object)) {
      throw notLiteral(what, "an object literal");
    }
    for (Property property : object.properties) {
      String name = property.name();
      if (name == null || property.value == null) {
        throw notLiteral(what, "an object literal with plain keys");
      }
      options.put(name, property.value);
    }
    return options;
  }

  static @Nullable Expr at(List<Expr> args, int index) {
    return index < args.size() ? args.get(index) : null;
  }

  static BadSetException notLiteral(String what, String wanted) {
    return new BadSetException(
        Code.COMPUTED_NAME,
        what + " is not a literal, so no file is included and the call throws",
        "write it as " + wanted);
  }

  static BadSetException unsupported(String what, String hint) {
    return new BadSetException(Code.BAD_IMPORT, what + " is not supported", hint);
  }
}
