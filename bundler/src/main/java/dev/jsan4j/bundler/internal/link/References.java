package dev.jsan4j.bundler.internal.link;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.edit.Snippets;
import dev.jsan4j.bundler.internal.edit.StrayArguments;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.dialect.CommonJsDialect;
import dev.jsan4j.resolver.internal.dialect.ModuleDialect;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Scope;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Resolves the identifiers in one module to bindings, and rewrites {@code import()}, {@code
 * import.meta} and {@code require}.
 */
final class References extends DetachedCallWalker {
  private final ModuleRecord module;
  private final ModuleTable table;
  private final ExportResolver exports;
  private final LinkProblems problems;

  /** Expressions that are assigned to or deleted, and those that are called. */
  private final Set<Expr> written = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Set<Expr> called = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Expr> requiring = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Predicate<Expr.ImportCall> ignored;
  private TopLevelStatement part;

  private References(
      TopLevelStatement first, ModuleTable table, ExportResolver exports, LinkProblems problems) {
    module = first.module;
    part = first;
    ignored = ModuleDialect.ignoredIn(module.parsed);
    this.table = table;
    this.exports = exports;
    this.problems = problems;
  }

  static void resolve(
      ModuleRecord module, ModuleTable table, ExportResolver exports, LinkProblems problems) {
    if (module.parts.isEmpty()) {
      return;
    }
    References references = new References(module.parts.get(0), table, exports, problems);
    for (TopLevelStatement part : List.copyOf(module.parts)) {
      references.part = part;
      part.statement = references.stmt(part.statement);
    }
  }

  @Override
  protected void enter(Expr e) {
    // Recognize require() on the way in. By the way out, imported names in it have been replaced by
    // identifiers that have no symbol.
    if (CommonJsDialect.required(e) != null) {
      requiring.add(e);
    }
    if (e instanceof Expr.New construct && module.parsed.program().bindings.hasImportMeta) {
      table.urls.rewrite(construct, module);
    }
    if (e instanceof Expr.Assign assign) {
      markWritten(assign.target);
    } else if (e instanceof Expr.Unary unary && (unary.op == Op.DELETE || unary.op.isUpdate())) {
      markWritten(unary.operand);
    } else if ((e.kind == Expr.Kind.CALL || e.kind == Expr.Kind.TAGGED)
        && ((Expr.Link) e).head instanceof Expr.Link method
        && !module.imports.isEmpty()) {
      called.add(method);
    }
  }

  @Override
  protected void parts(Stmt s) {
    if (s instanceof Stmt.ForEach loop && loop.left instanceof Stmt.Expression left) {
      markWritten(left.value);
    }
    super.parts(s);
  }

  private void markWritten(Expr pattern) {
    Trees.forEachTarget(pattern, written::add);
  }

  @Override
  protected void declared(Expr.Ident name) {
    Binding own = module.bindings.getOrDefault(name.symbol, module.redeclared.get(name.symbol));
    if (own != null) {
      module.references.put(name, own);
    }
  }

  @Override
  protected Expr assigned(Expr.Ident name) {
    if (name.symbol.kind != Symbol.Kind.IMPORT) {
      return read(name);
    }
    problems.warning(
        module,
        name.pos,
        Code.ASSIGNED_IMPORT,
        name.name + " is an import, so assigning to it throws");
    return Snippets.expression("{ get value() { return $1 } }.value", read(name));
  }

  @Override
  protected Expr leave(Expr e) {
    detach(e);
    return switch (e.kind) {
      case IDENT -> inPlaceOfName(read((Expr.Ident) e));
      case MEMBER, INDEX -> written.contains(e) ? e : member((Expr.Link) e);
      case IMPORT_META -> meta(e.pos);
      case IMPORT_CALL -> dynamicImport((Expr.ImportCall) e);
      case CALL, NEW -> require(e);
      default -> e;
    };
  }

  private Expr read(Expr.Ident name) {
    if (module.commonJs) {
      return name;
    }
    if (name.symbol.scope.kind != Scope.Kind.MODULE) {
      declared(name);
      return StrayArguments.hide(name);
    }
    Binding own = module.bindings.get(name.symbol);
    if (own != null) {
      part.uses.add(own);
      module.references.put(name, own);
      return name;
    }
    ModuleRecord.Imported imported = requireNonNull(module.imports.get(name.symbol));
    ExportResolver.Resolution export =
        requireNonNull(exports.find(imported.from(), imported.name()));
    // If the binding has the same name as the import, no local can shadow this use: it would have
    // shadowed the import too.
    boolean wasHidden = export.binding.hiddenIn.contains(module);
    Expr value = part.use(export, name.pos);
    if (export.binding.name.equals(name.name) && !wasHidden) {
      export.binding.hiddenIn.remove(module);
    }
    return value;
  }

  /**
   * Replaces {@code namespace.name} with the binding itself, so that tree shaking can drop the
   * other exports.
   */
  private Expr member(Expr.Link link) {
    String name = Trees.propertyName(link);
    Binding head = link.head instanceof Expr.Ident ident ? module.references.get(ident) : null;
    if (name == null || link.optional || head == null || head != head.module.namespace) {
      return link;
    }
    ExportResolver.Resolution export = exports.find(head.module, name);
    if (export != null && called.contains(link) && mayUseReceiver(export)) {
      return link;
    }
    part.uses.remove(part.uses.size() - 1);
    if (export != null) {
      return part.use(export, link instanceof Expr.Member member ? member.namePos : link.pos);
    }
    problems.warning(
        module,
        link.pos,
        Code.MISSING_EXPORT,
        head.module.label + " has no export named " + name + ", so this is undefined");
    return Trees.undefined(link.pos);
  }

  /**
   * Whether {@code namespace.f()} may use the namespace as {@code this}. A third-party function is
   * assumed not to unless its body shows it, since keeping the namespace would keep the whole
   * package.
   */
  private static boolean mayUseReceiver(ExportResolver.Resolution export) {
    if (export.property != null) {
      return false;
    }
    if (export.binding.definition instanceof Expr.Function function) {
      return !function.arrow && ThisUses.isUsedBy(function);
    }
    Vertex file = export.binding.module.vertex;
    return file != null && !file.file.isVendored();
  }

  private Expr meta(int pos) {
    if (module.meta == null) {
      module.meta = module.make("meta");
      TopLevelStatement declaration =
          TopLevelStatement.declaring(module.meta, Stmt.Keyword.VAR, Node.NOWHERE);
      declaration.hoisted = true;
      declaration.initialise(
          Snippets.expression(
              table.urls.areUsedBy(module)
                  ? "{ __proto__: null, url: " + OutputUrls.OWN + " }"
                  : "{ __proto__: null, url: typeof document == 'object' && document.currentScript && document.currentScript.src || (typeof location == 'object' ? location.href : '') }"));
    }
    return part.use(module.meta, pos);
  }

  private Expr dynamicImport(Expr.ImportCall call) {
    String specifier = Trees.string(call.specifier);
    Edge edge = specifier == null ? null : module.edge(Request.Kind.DYNAMIC_IMPORT, specifier);
    if (edge == null || !ModuleTable.isLinked(edge) || ignored.test(call)) {
      return call;
    }
    ModuleRecord target = table.imported(edge);
    part.lazy.add(target);
    return ScriptImports.afterOptions(
        call,
        Snippets.expression(
            ModuleRegistry.LOCAL
                + ".load("
                + Snippets.quote(ModuleRegistry.idOf(target))
                + ").then(() => $1)",
            part.use(ExportResolver.namespace(target), call.pos)));
  }

  private Expr require(Expr call) {
    Expr argument = requiring.remove(call) ? CommonJsDialect.required(call) : null;
    return argument == null ? call : require(call, argument);
  }

  /**
   * The replacement for a {@code require} of this argument, which may be one branch of {@code
   * require(test ? "a" : "b")}.
   */
  private Expr require(Expr call, Expr argument) {
    if (argument instanceof Expr.Conditional choice) {
      choice.yes = require(call, choice.yes);
      choice.no = require(call, choice.no);
      return choice;
    }
    String specifier = Trees.string(argument);
    Edge edge = specifier == null ? null : module.edge(Request.Kind.REQUIRE, specifier);
    if (edge == null || !ModuleTable.isLinked(edge)) {
      return argument == CommonJsDialect.required(call)
          ? call
          : Snippets.expression("require($1)", argument);
    }
    boolean esModule = edge.to != null && edge.to.format == Format.MODULE;
    ModuleRecord target = esModule ? table.imported(edge) : table.body(edge);
    module.required.add(target);
    if (!esModule) {
      return Snippets.expression("$1()", part.use(requireNonNull(target.loader), call.pos));
    }
    part.requiredModules.putIfAbsent(target, argument.pos);
    return Snippets.expression(
        ModuleRegistry.LOCAL + ".require(" + Snippets.quote(ModuleRegistry.idOf(target)) + ", $1)",
        part.use(ExportResolver.namespace(target), call.pos));
  }
}
