package dev.jsan4j.resolver.internal.tags;

import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.dialect.ModuleDialect;
import dev.jsan4j.resolver.internal.model.Memo;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.scan.FileLoader;
import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The names that a stand-in exports. An ES module must list its exports, but those of CommonJS, a
 * global or JSON are known only at run time. So they are taken from the source of both the
 * importing and the imported file.
 *
 * @param wanted for each specifier, the names that the file takes from it
 * @param offered the names that the file puts on {@code exports}
 * @param forwarded the specifiers whose exports the file hands on as its own
 */
record ExportNames(Map<String, Set<String>> wanted, Set<String> offered, Set<String> forwarded) {
  private static final Memo.Key<ExportNames> KEY =
      new Memo.Key<>(ExportNames.class, "export-names");

  /** Parses the file, unless that was done for this content. */
  static ExportNames of(ScannedFile scanned, FileLoader loader) {
    ExportNames known = scanned.memo.get(KEY);
    if (known != null) {
      return known;
    }
    ExportNames names = new ExportNames(new HashMap<>(), new HashSet<>(), new HashSet<>());
    if (!scanned.scan.broken) {
      Workers.call(() -> new Finder(names).stmts(loader.parse(scanned).program().body));
    }
    scanned.memo.put(KEY, names);
    return names;
  }

  private static final class Finder extends Walker {
    private final ExportNames names;
    private final Map<Symbol, Set<String>> namespaces = new HashMap<>();

    Finder(ExportNames names) {
      this.names = names;
    }

    @Override
    public List<Stmt> stmts(List<Stmt> list) {
      for (Stmt statement : list) {
        Stmt.From from = ModuleDialect.from(statement);
        if (from != null) {
          declaration(statement, wantedOf(from.specifier().value));
        }
      }
      return super.stmts(list);
    }

    private Set<String> wantedOf(String specifier) {
      return names.wanted.computeIfAbsent(specifier, key -> new HashSet<>());
    }

    private void declaration(Stmt statement, Set<String> wanted) {
      if (statement instanceof Stmt.Import imported) {
        imported.names.forEach(alias -> wanted.add(alias.external().value));
        if (imported.namespace != null) {
          namespaces.put(imported.namespace.symbol, wanted);
        }
      } else if (statement instanceof Stmt.ExportNames exported) {
        exported.names.forEach(alias -> wanted.add(alias.local().name));
      }
    }

    /** If an expression is a module namespace, the set that collects the names read from it. */
    private @Nullable Set<String> namespace(@Nullable Expr e) {
      if (e instanceof Expr.Unary awaited
          && awaited.op == Op.AWAIT
          && awaited.operand instanceof Expr.ImportCall call) {
        String specifier = Trees.string(call.specifier);
        return specifier == null ? null : wantedOf(specifier);
      }
      return e instanceof Expr.Ident name ? namespaces.get(name.symbol) : null;
    }

    /** Notes a name or a pattern that receives a namespace. */
    private void receives(Expr target, @Nullable Set<String> wanted) {
      if (wanted != null && target instanceof Expr.Ident name) {
        namespaces.put(name.symbol, wanted);
      } else if (wanted != null) {
        keys(target, wanted);
      }
    }

    @Override
    protected void declarator(Declarator declarator) {
      receives(declarator.target, namespace(declarator.init));
      super.declarator(declarator);
    }

    @Override
    protected void enter(Expr e) {
      if (e instanceof Expr.Assign assign) {
        assignment(assign);
      } else if (e instanceof Expr.Call call) {
        call(call);
      } else if (e instanceof Expr.Link link) {
        add(Trees.propertyName(link), namespace(link.head));
      }
    }

    private void assignment(Expr.Assign assign) {
      if (isExports(assign.target)) {
        keys(assign.value, names.offered);
        forward(assign.value);
      } else if (assign.target instanceof Expr.Link link && isExports(link.head)) {
        add(Trees.propertyName(link), names.offered);
      }
    }

    /** A package often chooses between a production and a development build. */
    private void forward(Expr value) {
      Expr rest = value;
      while (rest instanceof Expr.Conditional choice) {
        add(required(choice.yes), names.forwarded);
        rest = choice.no;
      }
      add(required(rest), names.forwarded);
    }

    private void call(Expr.Call call) {
      List<Expr> args = call.args;
      if (args.size() == 3 && isExports(args.get(0))) {
        // Object.defineProperty(exports, "name", …)
        add(Trees.string(args.get(1)), names.offered);
      } else if (args.size() == 2 && isExports(args.get(1))) {
        // TypeScript's __exportStar(require("./more"), exports)
        add(required(args.get(0)), names.forwarded);
      } else if (!args.isEmpty()
          && args.get(0) instanceof Expr.Function then
          && !then.params.isEmpty()
          && call.head instanceof Expr.Member method
          && method.name.equals("then")
          && method.head instanceof Expr.ImportCall source) {
        String specifier = Trees.string(source.specifier);
        receives(then.params.get(0), specifier == null ? null : wantedOf(specifier));
      }
    }

    private static boolean isExports(Expr e) {
      return (e instanceof Expr.Ident name && name.name.equals("exports"))
          || (e instanceof Expr.Link link
              && "exports".equals(Trees.propertyName(link))
              && Trees.isGlobal(link.head, "module"));
    }

    private static @Nullable String required(Expr e) {
      return e instanceof Expr.Call call
              && call.args.size() == 1
              && Trees.isGlobal(call.head, "require")
          ? Trees.string(call.args.get(0))
          : null;
    }

    private static void keys(Expr e, Set<String> into) {
      if (e instanceof Expr.ObjectLit object) {
        object.properties.forEach(property -> add(property.name(), into));
      }
    }

    private static void add(@Nullable String name, @Nullable Set<String> into) {
      if (name != null && into != null) {
        into.add(name);
      }
    }
  }
}
