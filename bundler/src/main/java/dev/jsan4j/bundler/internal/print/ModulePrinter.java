package dev.jsan4j.bundler.internal.print;

import dev.jsan4j.syntax.internal.parse.ReservedWords;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Symbol;
import java.util.List;
import java.util.Map;

/** Writes imports and exports. */
final class ModulePrinter {
  private final Printer p;
  private final CodeWriter out;

  ModulePrinter(Printer printer) {
    this.p = printer;
    this.out = printer.out;
  }

  void statement(Stmt s) {
    out.word(s.kind == Stmt.Kind.IMPORT ? "import" : "export");
    out.space();
    if (s instanceof Stmt.Import imported) {
      imports(imported);
    } else if (s instanceof Stmt.ExportNames export) {
      aliases(export.names, /* imports= */ false);
      if (export.from == null) {
        out.semicolon();
      } else {
        from(export.from);
      }
    } else if (s instanceof Stmt.ExportAll export) {
      out.put('*');
      if (export.name != null) {
        keyword("as");
        external(export.name.value);
      }
      from(export.from);
    } else {
      declaration((Stmt.Export) s);
    }
  }

  private void declaration(Stmt.Export export) {
    if (export.kind == Stmt.Kind.EXPORT_DEFAULT) {
      out.word("default");
      out.space();
    }
    if (export.declaration instanceof Stmt.Expression expression) {
      p.expressions.defaultExportStart = out.size();
      p.expressions.item(expression.value);
      out.semicolon();
    } else {
      p.statements.statement(export.declaration);
    }
  }

  private void imports(Stmt.Import imported) {
    List<Stmt.Alias> names = imported.names;
    if (names.isEmpty() && imported.namespace == null) {
      specifier(imported.from);
      return;
    }
    if (!names.isEmpty() && names.get(0).external().value.equals("default")) {
      p.expressions.ident(names.get(0).local());
      names = names.subList(1, names.size());
      if (!names.isEmpty() || imported.namespace != null) {
        out.comma();
      }
    }
    if (imported.namespace != null) {
      out.put('*');
      keyword("as");
      p.expressions.ident(imported.namespace);
    } else if (!names.isEmpty()) {
      aliases(names, /* imports= */ true);
    }
    from(imported.from);
  }

  private void aliases(List<Stmt.Alias> names, boolean imports) {
    out.put('{');
    for (int i = 0; i < names.size(); i++) {
      if (i > 0) {
        out.put(',');
      }
      out.space();
      String external = names.get(i).external().value;
      Expr.Ident local = names.get(i).local();
      boolean same = external.equals(ExpressionPrinter.nameOf(local));
      if (imports && !same) {
        external(external);
        keyword("as");
      }
      // In a re-export this is the other module's name for it, which may be any string.
      if (imports || local.symbol != Symbol.UNBOUND || ReservedWords.isAsciiName(local.name)) {
        p.expressions.ident(local);
      } else {
        external(local.name);
      }
      if (!imports && !same) {
        keyword("as");
        external(external);
      }
    }
    out.space();
    out.put('}');
  }

  private void external(String name) {
    if (!name.isEmpty() && ReservedWords.firstNonName(name) < 0) {
      p.literals.word(name);
    } else {
      p.literals.string(name);
    }
  }

  private void keyword(String word) {
    out.space();
    out.word(word);
    out.space();
  }

  private void from(Stmt.From from) {
    keyword("from");
    specifier(from);
  }

  private void specifier(Stmt.From from) {
    out.mark(from.specifier().pos);
    p.literals.string(from.specifier().value);
    if (!from.attributes().isEmpty()) {
      keyword("with");
      char before = '{';
      for (Map.Entry<String, String> attribute : from.attributes().entrySet()) {
        out.put(before);
        before = ',';
        out.space();
        external(attribute.getKey());
        out.put(':');
        out.space();
        p.literals.string(attribute.getValue());
      }
      out.space();
      out.put('}');
    }
    out.semicolon();
  }
}
