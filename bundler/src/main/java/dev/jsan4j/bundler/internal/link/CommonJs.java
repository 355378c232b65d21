package dev.jsan4j.bundler.internal.link;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.edit.Snippets;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Stmt;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Wraps a CommonJS file in a function that runs when it is first required. */
final class CommonJs {
  /** The name of {@link #HELPER}'s function. */
  static final String ONCE = "commonJs$";

  /**
   * Makes the loader of one body. A body that throws runs again when it is next required, as in
   * Node.js.
   */
  static final String HELPER =
      """
      function commonJs$(body) {
        var module;
        function require(name) {
          throw Object.assign(new Error("Cannot find module '" + name + "'"), { code: "MODULE_NOT_FOUND" });
        }
        return function () {
          if (!module) {
            module = { exports: {} };
            try { body.call(module.exports, module.exports, module, require, globalThis); }
            catch (error) { module = null; throw error; }
          }
          return module.exports;
        };
      }""";

  /**
   * The wrapper's parameters, in the order in which the helper passes them. {@code define} is left
   * undefined, or a UMD file would register with the page's AMD loader instead of exporting.
   */
  private static final List<String> PARAMETERS =
      List.of("exports", "module", "require", "global", "define");

  private CommonJs() {}

  static void wrap(ModuleRecord module) {
    // The body of an asset or a text is made with its loader.
    if (!module.parts.isEmpty()) {
      return;
    }
    Program program = module.parsed.program();
    Expr.Function body = new Expr.Function(Node.NOWHERE);
    body.body = program.body;
    body.strict = program.strict;
    body.useStrict = program.strict;
    module.exportsNothing =
        Stream.of("exports", "module", "arguments").noneMatch(program.bindings::mentions)
            && !program.bindings.hasEval
            && !ThisUses.isUsedBy(body);
    for (String name : PARAMETERS) {
      boolean taken =
          program.bindings.global.symbols.stream()
              .anyMatch(symbol -> symbol.name.equals(name) && symbol.kind.isLexical());
      body.params.add(new Expr.Ident(Node.NOWHERE, taken ? ONCE + name : name));
    }
    while (!program.bindings.hasEval
        && !body.params.isEmpty()
        && !program.bindings.mentions(
            ((Expr.Ident) body.params.get(body.params.size() - 1)).name)) {
      body.params.remove(body.params.size() - 1);
    }
    TopLevelStatement.declaring(requireNonNull(module.loader), Stmt.Keyword.VAR, Node.NOWHERE)
        .initialise(Snippets.expression(ONCE + "($1)", body));
  }

  /** Warns of each name that a module imports from a CommonJS file that exports nothing. */
  static void checkImports(ModuleRecord module, LinkProblems problems) {
    Set<ModuleRecord.Imported> wanted = new LinkedHashSet<>(module.imports.values());
    wanted.addAll(module.indirectExports.values());
    for (ModuleRecord.Imported imported : wanted) {
      ModuleRecord from = imported.from();
      if (imported.name() != null
          && from.exportsObject != null
          && from.required.stream().anyMatch(body -> body.exportsNothing)) {
        problems.warning(
            module,
            imported.pos(),
            Code.MISSING_EXPORT,
            from.label
                + " exports nothing, so "
                + (imported.name().equals("default")
                    ? "its default is an empty object"
                    : imported.name() + " is undefined")
                + "; import it without names, and use its globals");
      }
    }
  }

  /** Reports each {@code require} of a module that has or imports a top-level await. */
  static void checkRequires(ModuleRecord module, LinkProblems problems) {
    for (TopLevelStatement part : module.parts) {
      part.requiredModules.forEach(
          (target, pos) -> {
            if (part.live && target.waits) {
              problems.error(
                  module,
                  pos,
                  Code.BAD_IMPORT,
                  target.label
                      + " has or imports a top-level await, which require() cannot wait for",
                  "load it with import or import()");
            }
          });
    }
  }
}
