package dev.jsan4j.bundler.internal.print;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.syntax.internal.parse.ReservedWords;
import dev.jsan4j.syntax.internal.tree.Edition;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Property;
import java.util.List;

/** Writes arrays, objects, patterns and the members of classes. */
final class MemberPrinter {
  private final Printer p;
  private final CodeWriter out;

  MemberPrinter(Printer printer) {
    this.p = printer;
    this.out = printer.out;
  }

  /** Writes what is declared or assigned to. */
  void pattern(Expr target) {
    if (target instanceof Expr.ObjectLit object) {
      object(object, /* pattern= */ true);
    } else if (target instanceof Expr.ArrayLit array) {
      array(array, /* pattern= */ true);
    } else if (target instanceof Expr.Spread rest) {
      out.ascii("...");
      pattern(rest.operand);
    } else {
      p.expressions.item(target);
    }
  }

  void array(Expr.ArrayLit array, boolean pattern) {
    List<Expr> elements = array.elements;
    boolean tall = out.readable && !pattern && elements.size() > 1 && isTall(elements);
    out.put('[');
    out.indent(tall ? 1 : 0);
    for (int i = 0; i < elements.size(); i++) {
      Expr element = elements.get(i);
      boolean last = i == elements.size() - 1;
      if (tall) {
        p.comments.before(element.pos);
        out.line();
      } else if (i > 0) {
        out.space();
      }
      if (pattern) {
        pattern(element);
      } else {
        p.expressions.item(element);
      }
      if (!last || element.kind == Expr.Kind.HOLE) {
        out.put(',');
      }
      if (tall && !last) {
        p.comments.after(element.pos, elements.get(i + 1).pos);
      }
    }
    if (tall) {
      out.indent(-1);
      out.line();
    }
    out.put(']');
  }

  private boolean isTall(List<Expr> elements) {
    Expr first = elements.get(0);
    return first.kind == Expr.Kind.OBJECT
        || first.kind == Expr.Kind.ARRAY
        || p.comments.anyBetween(first.pos, elements.get(elements.size() - 1).pos);
  }

  void object(Expr.ObjectLit object, boolean pattern) {
    List<Property> properties = object.properties;
    boolean tall = out.readable && !pattern;
    out.put('{');
    out.indent(1);
    for (int i = 0; i < properties.size(); i++) {
      Property property = properties.get(i);
      if (tall) {
        p.comments.before(property.pos);
        out.line();
      } else {
        out.space();
      }
      member(property, pattern);
      if (i < properties.size() - 1) {
        out.put(',');
        if (tall) {
          p.comments.after(property.pos, properties.get(i + 1).pos);
        }
      }
    }
    out.indent(-1);
    if (!properties.isEmpty()) {
      if (tall) {
        out.line();
      } else {
        out.space();
      }
    }
    out.put('}');
  }

  void member(Property member, boolean pattern) {
    out.mark(member.pos);
    if (member.isStatic) {
      modifier("static");
    }
    if (member.kind == Property.Kind.FIELD) {
      key(member);
      if (member.value != null) {
        out.spaced('=');
        p.expressions.item(member.value);
      }
      out.semicolon();
      return;
    }
    Expr value = requireNonNull(member.value);
    switch (member.kind) {
      case VALUE -> pair(member, value, pattern);
      case SPREAD -> {
        out.ascii("...");
        p.expressions.item(value);
      }
      case STATIC_BLOCK -> p.definitions.body((Expr.Function) value);
      case METHOD, GETTER, SETTER -> method(member, (Expr.Function) value);
      case FIELD -> throw new AssertionError("a field is written above");
    }
  }

  private void modifier(String word) {
    out.word(word);
    out.space();
  }

  private void method(Property member, Expr.Function function) {
    if (member.kind != Property.Kind.METHOD) {
      modifier(member.kind == Property.Kind.GETTER ? "get" : "set");
    }
    if (function.async) {
      modifier("async");
    }
    if (function.generator) {
      out.put('*');
    }
    key(member);
    p.definitions.parametersAndBody(function);
  }

  private void pair(Property member, Expr value, boolean pattern) {
    String name = member.name();
    // `{__proto__: x}` sets the prototype and `{__proto__}` does not, so neither form may become
    // the other.
    boolean proto = "__proto__".equals(name);
    Expr target = pattern && value instanceof Expr.Assign withDefault ? withDefault.target : value;
    boolean mayBeShort =
        member.shorthand
            || (!out.readable
                && !p.inAsm
                && !proto
                && p.edition.atLeast(Edition.ES2015)
                && !target.parenthesized);
    if (!(mayBeShort
        && target instanceof Expr.Ident ident
        && ExpressionPrinter.nameOf(ident).equals(name))) {
      if (proto && member.shorthand) {
        out.ascii("[\"__proto__\"]");
      } else {
        key(member);
      }
      out.put(':');
      out.space();
    }
    if (pattern) {
      pattern(value);
    } else {
      p.expressions.item(value);
    }
  }

  private void key(Property member) {
    if (member.computed) {
      out.put('[');
      p.expressions.item(member.key);
      out.put(']');
    } else if (member.key instanceof Expr.Str key) {
      out.mark(key.pos);
      if (needsNoQuotes(key)) {
        p.literals.word(key.value);
      } else {
        p.literals.string(key.value);
      }
    } else if (member.key instanceof Expr.Num key) {
      p.literals.number(key.value);
    } else {
      p.expressions.item(member.key);
    }
  }

  private boolean needsNoQuotes(Expr.Str key) {
    if (key.bare || out.readable) {
      return key.bare;
    }
    return ReservedWords.isAsciiName(key.value)
        ? p.edition.atLeast(Edition.ES5) || !ReservedWords.isReserved(key.value)
        : Numbers.isIndex(key.value);
  }
}
