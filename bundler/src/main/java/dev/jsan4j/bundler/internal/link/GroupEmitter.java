package dev.jsan4j.bundler.internal.link;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.chunk.BakeOptions;
import dev.jsan4j.bundler.internal.chunk.Inputs;
import dev.jsan4j.bundler.internal.edit.Positions;
import dev.jsan4j.bundler.internal.edit.Snippets;
import dev.jsan4j.bundler.internal.print.Origin;
import dev.jsan4j.bundler.internal.print.Piece;
import dev.jsan4j.syntax.internal.scope.Binder;
import dev.jsan4j.syntax.internal.tree.Edition;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Merges modules into one tree, and prints it. */
final class GroupEmitter {
  private final List<ModuleRecord> modules;
  private final BakeOptions options;
  private final TopLevelNames names;

  /** The local name of each other group that these modules read. */
  private final Map<ModuleGroup, String> others = new LinkedHashMap<>();

  private final List<Stmt> bodies = new ArrayList<>();
  private final List<Stmt> hoisted = new ArrayList<>();
  private final List<Stmt> code = new ArrayList<>();
  private final List<Origin> origins = new ArrayList<>();
  private @Nullable Expr evalImports;

  private GroupEmitter(List<ModuleRecord> modules, BakeOptions options) {
    this.modules = modules;
    this.options = options;
    names = new TopLevelNames(modules);
    names.assign();
    Set<ModuleRecord> here = new HashSet<>(modules);
    int base =
        1 + modules.stream().mapToInt(module -> module.parsed.text().chars.length).max().orElse(0);
    for (ModuleRecord module : modules) {
      add(module, binding -> here.contains(binding.module) ? null : foreign(binding), base);
      base += module.parsed.text().chars.length + 1;
    }
    if (!bodies.isEmpty()) {
      bodies.addAll(0, Snippets.statements(CommonJs.HELPER));
    }
  }

  private void add(ModuleRecord module, Function<Binding, @Nullable Expr> foreign, int base) {
    // Readable output keeps function names, since dropping them would gain nothing.
    Renaming renaming = new Renaming(module, foreign, options.keepNames() || !options.minify());
    List<Stmt> own = new ArrayList<>();
    for (TopLevelStatement part : module.parts) {
      if (!part.live) {
        continue;
      }
      Stmt s = renaming.rename(part, hoisted);
      if (part == module.evalImports) {
        evalImports = ((Stmt.Expression) s).value;
      } else {
        (part.hoisted ? hoisted : own).add(s);
      }
    }
    if (options.sourceMap() || !options.minify()) {
      Positions.shift(own, base);
    }
    (module.commonJs ? bodies : code).addAll(own);
    if (module.vertex != null && !own.isEmpty()) {
      origins.add(
          new Origin(
              Inputs.id(module.vertex.file),
              module.parsed.text(),
              base,
              module.parsed.program().comments));
    }
  }

  private Expr foreign(Binding binding) {
    String local =
        others.computeIfAbsent(ModuleGroup.of(binding.module), group -> names.fresh("group"));
    return new Expr.Member(new Expr.Ident(Node.NOWHERE, local), requireNonNull(binding.key));
  }

  /** All of an entry's modules as one immediately invoked function. */
  static Piece flat(EntryStart start, List<ModuleRecord> modules, BakeOptions options) {
    GroupEmitter emitter = new GroupEmitter(modules, options);
    start.exposed.forEach(
        (key, namespace) ->
            emitter.hoisted.addAll(
                Snippets.statements(
                    ModuleRegistry.exposed(requireNonNull(options.globalName()), key) + " = $1",
                    new Expr.Ident(Node.NOWHERE, namespace.finalName))));
    emitter.hoisted.addAll(emitter.code);
    List<Stmt> strict =
        emitter.hoisted.isEmpty()
            ? emitter.hoisted
            : Snippets.around("(function () { 'use strict'; $BODY })()", emitter.hoisted);
    if (emitter.bodies.isEmpty()) {
      return emitter.print(strict, start.alone);
    }
    emitter.bodies.addAll(strict);
    return emitter.print(Snippets.around("(function () { $BODY })()", emitter.bodies), start.alone);
  }

  /**
   * A group's definition, as a generator. The code before its {@code yield} publishes its bindings
   * as the specification's linking step does: functions are hoisted, and all else is uninitialised.
   * The code after it evaluates the modules.
   */
  static Piece group(ModuleGroup group, String registry, BakeOptions options) {
    GroupEmitter emitter = new GroupEmitter(group.modules, options);
    Expr.ObjectLit offered = new Expr.ObjectLit(Node.NOWHERE, new ArrayList<>());
    for (Binding binding : group.offered) {
      offered.properties.add(
          Namespaces.getter(
              requireNonNull(binding.key), new Expr.Ident(Node.NOWHERE, binding.finalName)));
    }
    List<Stmt> body = group.isCommonJs() ? emitter.bodies : emitter.hoisted;
    body.addAll(
        Snippets.statements(ModuleRegistry.LOCAL + ".offer('" + group.id + "', $1)", offered));
    body.add(Trees.statement(new Expr.Yield(Node.NOWHERE, null)));
    body.addAll(emitter.code);
    boolean async = group.modules.get(0).isAsync();
    String generator =
        (async ? "async " : "")
            + "function* () { "
            + (group.isCommonJs() ? "" : "'use strict'; ")
            + "$BODY }";
    List<Stmt> definition =
        Snippets.around(
            ModuleRegistry.LOCAL
                + ".define('"
                + group.id
                + "', "
                + ModuleRegistry.ids(group.needs)
                + ", "
                + generator
                + (async ? ", 1)" : ")"),
            body);
    if (emitter.evalImports != null && !options.strict()) {
      definition.set(0, new Stmt.With(Node.NOWHERE, emitter.evalImports, definition.get(0)));
    }
    emitter.others.forEach(
        (other, local) ->
            definition.addAll(
                0,
                Snippets.statements(
                    "var " + local + " = " + ModuleRegistry.LOCAL + ".use('" + other.id + "')")));
    return emitter.print(
        Snippets.around(
            "(function (" + ModuleRegistry.LOCAL + ") { $BODY })(" + registry + ")", definition),
        /* alone= */ false);
  }

  private Piece print(List<Stmt> body, boolean alone) {
    Program program = new Program();
    program.body = body;
    program.edition = Edition.ES2015;
    for (ModuleRecord module : modules) {
      if (module.parsed.program().edition.atLeast(program.edition)) {
        program.edition = module.parsed.program().edition;
      }
    }
    Binder.bind(program);
    List<String> helpers = options.transform(program, alone).helpers();
    return options.print(program, origins).needing(helpers);
  }
}
