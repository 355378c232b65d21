package dev.jsan4j.bundler.internal.link;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.edit.Snippets;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.dialect.Substitution;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.syntax.internal.scope.Hoisting;
import dev.jsan4j.syntax.internal.tree.Comment;
import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.nio.CharBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a module into {@link TopLevelStatement}s, and takes its imports and exports out of the tree
 * and into its record.
 */
final class ModuleSplitter {
  private static final Pattern NO_SIDE_EFFECTS = Pattern.compile("[@#]__NO_SIDE_EFFECTS__");

  private final ModuleRecord module;
  private final ModuleTable table;
  private final LinkProblems problems;
  private final boolean keepNames;

  /** Where the tokens start that follow a {@code __NO_SIDE_EFFECTS__} comment. */
  private final Set<Integer> annotated = new HashSet<>();

  ModuleSplitter(ModuleRecord module, ModuleTable table, LinkProblems problems, boolean keepNames) {
    this.module = module;
    this.table = table;
    this.problems = problems;
    this.keepNames = keepNames;
  }

  void read() {
    Program program = module.parsed.program();
    Substitution.applyBuiltIn(program);
    if (module.vertex != null) {
      SetCalls.expand(module.vertex, module.parsed);
    }
    if (module.commonJs) {
      CommonJs.wrap(module);
      return;
    }
    if (program.module) {
      findAnnotations();
      for (Symbol symbol : program.bindings.top.symbols) {
        if (symbol.kind == Symbol.Kind.IMPORT) {
          continue;
        }
        Binding binding = new Binding(module, symbol.name, symbol);
        binding.lexical = symbol.kind.isLexical() && symbol.kind != Symbol.Kind.BLOCK_FUNCTION;
        module.bindings.put(symbol, binding);
      }
    }
    for (Stmt s : program.body) {
      statement(s);
    }
    // In a module, unlike in a classic script, JSAN.use and similar calls may name another module.
    int place = 0;
    for (Edge edge : module.vertex == null ? List.<Edge>of() : module.vertex.edges) {
      if (edge.request.wantsScript() && edge.to != null && edge.to.format.isModular()) {
        module.requested.add(table.imported(edge));
      } else if (edge.request.wantsScript() && table.deferred.contains(edge.to)) {
        module.requested.add(place++, table.imported(edge));
      } else if (edge.request.kind() == Request.Kind.IMPORT
          && !table.deferred.isEmpty()
          && ModuleTable.isLinked(edge)) {
        place = Math.max(place, module.requested.indexOf(table.imported(edge)) + 1);
      }
    }
    for (Stmt s : program.body) {
      if (s instanceof Stmt.ExportNames export && export.from == null) {
        for (Stmt.Alias alias : export.names) {
          ModuleRecord.Imported imported = module.imports.get(alias.local().symbol);
          if (imported != null) {
            module.indirectExports.put(alias.external().value, imported);
          } else {
            module.localExports.put(alias.external().value, binding(alias.local()));
          }
        }
      }
    }
  }

  private void findAnnotations() {
    CharBuffer text = CharBuffer.wrap(module.parsed.text().chars);
    for (Comment comment : module.parsed.program().comments) {
      if (NO_SIDE_EFFECTS.matcher(text).region(comment.start(), comment.end()).find()) {
        annotated.add(comment.next());
      }
    }
  }

  private Binding binding(Expr.Ident name) {
    Symbol symbol = name.symbol;
    while (symbol.kind == Symbol.Kind.CATCH) {
      symbol = requireNonNull(symbol.shadowed);
    }
    return requireNonNull(module.bindings.get(symbol));
  }

  private void statement(Stmt s) {
    if (s instanceof Stmt.Import declaration) {
      ModuleRecord from = request(declaration.from);
      for (Stmt.Alias alias : declaration.names) {
        module.imports.put(
            alias.local().symbol,
            new ModuleRecord.Imported(
                from, alias.external().value, position(alias.external(), alias.local())));
      }
      if (declaration.namespace != null) {
        module.imports.put(
            declaration.namespace.symbol,
            new ModuleRecord.Imported(from, null, declaration.namespace.pos));
      }
    } else if (s instanceof Stmt.ExportNames export) {
      ModuleRecord from = export.from == null ? null : request(export.from);
      if (from != null) {
        for (Stmt.Alias alias : export.names) {
          module.indirectExports.put(
              alias.external().value,
              new ModuleRecord.Imported(from, alias.local().name, alias.local().pos));
        }
      }
    } else if (s instanceof Stmt.ExportAll export) {
      ModuleRecord from = request(export.from);
      if (export.name == null) {
        module.starExports.add(from);
      } else {
        module.indirectExports.put(
            export.name.value, new ModuleRecord.Imported(from, null, export.name.pos));
      }
    } else if (s instanceof Stmt.Export export) {
      if (s.kind == Stmt.Kind.EXPORT_DEFAULT) {
        module.localExports.put("default", defaultExport(export));
        return;
      }
      for (Expr.Ident name : Trees.names(export.declaration)) {
        module.localExports.put(name.name, binding(name));
      }
      // A comment before the declaration stays with it.
      export.declaration.pos = export.pos;
      declare(export.declaration);
    } else if (s.kind != Stmt.Kind.EMPTY) {
      declare(s);
    }
  }

  private static int position(Expr first, Expr second) {
    return first.pos >= 0 ? first.pos : second.pos;
  }

  private ModuleRecord request(Stmt.From from) {
    Edge edge = requireNonNull(module.edge(Request.Kind.IMPORT, from.specifier().value));
    if (edge.target instanceof Target.Remote) {
      problems.error(
          module,
          from.specifier().pos,
          Code.REMOTE_URL,
          "a bundle cannot import from a URL",
          "load it with import(), or with a tag of its own and name its global with --external");
    }
    ModuleRecord target = table.imported(edge);
    module.requested.add(target);
    return target;
  }

  private void declare(Stmt s) {
    if (s instanceof Stmt.Variables variables && variables.declarators.size() > 1) {
      for (Declarator declarator : variables.declarators) {
        declare(
            new Stmt.Variables(
                declarator == variables.declarators.get(0) ? s.pos : declarator.pos,
                variables.keyword,
                Trees.list(declarator)));
      }
      return;
    }
    TopLevelStatement part = new TopLevelStatement(module, s);
    List<Expr.Ident> names =
        s.kind == Stmt.Kind.VARIABLES || s.kind == Stmt.Kind.FUNCTION || s.kind == Stmt.Kind.CLASS
            ? Trees.names(s)
            : Hoisting.of(List.of(s)).variables;
    for (Expr.Ident name : names) {
      Binding binding = binding(name);
      binding.parts.add(part);
      if (name.symbol.kind == Symbol.Kind.CATCH) {
        module.redeclared.put(name.symbol, binding);
      } else if (isFixed(name.symbol)) {
        binding.definition = definitionIn(s);
        binding.pureToCall =
            binding.definition instanceof Expr.Function function
                && (annotated.contains(s.pos) || annotated.contains(function.pos));
      }
    }
  }

  private boolean isFixed(Symbol symbol) {
    return symbol.writes == 0 && symbol.declarations == 1 && !module.hasEval();
  }

  private static @Nullable Expr definitionIn(Stmt s) {
    if (s instanceof Stmt.FunctionDecl declaration) {
      return declaration.function;
    }
    if (s instanceof Stmt.ClassDecl declaration) {
      return declaration.definition;
    }
    return s instanceof Stmt.Variables v && v.declarators.get(0).target.kind == Expr.Kind.IDENT
        ? v.declarators.get(0).init
        : null;
  }

  private Binding defaultExport(Stmt.Export export) {
    List<Expr.Ident> names = Trees.names(export.declaration);
    if (!names.isEmpty()) {
      declare(export.declaration);
      return binding(names.get(0));
    }
    Expr value =
        export.declaration instanceof Stmt.Expression s
            ? s.value
            : requireNonNull(definitionIn(export.declaration));
    // `export default x` can export x itself if x is never reassigned. In a cycle, an importer
    // could run early enough to see the difference.
    Binding same =
        value instanceof Expr.Ident name && module.cycle == null && isFixed(name.symbol)
            ? module.bindings.get(name.symbol)
            : null;
    if (same != null && !same.parts.isEmpty()) {
      return same;
    }
    Binding binding = module.make("default");
    binding.definition = value;
    if (export.declaration instanceof Stmt.FunctionDecl declaration) {
      declaration.function.name = module.refer(binding, Node.NOWHERE);
      binding.parts.add(new TopLevelStatement(module, declaration));
    } else {
      TopLevelStatement.declaring(binding, Stmt.Keyword.LET, export.pos)
          .initialise(
              keepNames && value.isAnonymousDefinition()
                  ? Snippets.named("default", value)
                  : value);
    }
    return binding;
  }
}
