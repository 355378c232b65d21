package dev.jsan4j.resolver.internal.trace;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Symbol;
import org.jspecify.annotations.Nullable;

/** The {@code module}, {@code exports} and {@code require} of a {@link Tracer}'s CommonJS file. */
final class CommonJsTracer {
  /** The path of {@code module.exports}. */
  static final String EXPORTS = DottedPaths.join(DottedPaths.MODULE, "exports");

  /** The initial exports object, which the file may replace by assigning {@code module.exports}. */
  final AbstractValue exports;

  final AbstractValue require = new AbstractValue();

  private final Tracer tracer;

  CommonJsTracer(Tracer tracer) {
    this.tracer = tracer;
    exports = tracer.module.get("exports");
  }

  /** The value that the loader gives a variable, if it gives one. */
  @Nullable AbstractValue given(Symbol symbol) {
    if (symbol.kind != Symbol.Kind.FREE) {
      return null;
    }
    return switch (symbol.name) {
      case "module" -> tracer.module;
      case "exports" -> exports;
      case "require" -> require;
      case "global" -> tracer.global;
      default -> null;
    };
  }

  /**
   * Records a call of {@code require}. Each call gets its own path, since in a cycle two calls for
   * one file may return different objects.
   */
  AbstractValue required(String specifier, int pos) {
    String name = "require" + tracer.found.imports.size();
    tracer.found.imports.put(name, new Trace.Binding(specifier, "*"));
    tracer.record(DottedPaths.join(DottedPaths.IMPORTS, name), Trace.Access.REQUIRE, pos);
    return tracer.imports.get(name);
  }

  /** Whether a value is the whole result of a {@code require}, rather than a member of it. */
  static boolean isRequired(AbstractValue value) {
    return value.path != null && value.depth == 1 && value.path.startsWith(DottedPaths.IMPORTS);
  }

  /** A module's exports count as used once they are stored in an object or passed to a function. */
  void escapes(AbstractValue value, int pos) {
    if (isRequired(value)) {
      tracer.use(value, Trace.Access.READ, pos);
    }
  }

  /** Whether it is a {@code var a = b.a} that nothing reads, so that {@code b.a} may be missing. */
  static boolean isUnusedMember(Declarator declarator) {
    return declarator.init instanceof Expr.Member
        && declarator.target instanceof Expr.Ident name
        && name.symbol.reads == 0;
  }

  /** Whether it is the {@code exports.a = exports.b = void 0} that compilers start a file with. */
  static boolean isPlaceholder(Expr.Assign e) {
    Expr value = e.value;
    while (value instanceof Expr.Assign inner) {
      value = inner.value;
    }
    return value instanceof Expr.Unary unary && unary.op == Op.VOID;
  }
}
