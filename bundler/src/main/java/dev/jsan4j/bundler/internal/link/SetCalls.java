package dev.jsan4j.bundler.internal.link;

import dev.jsan4j.bundler.internal.edit.Snippets;
import dev.jsan4j.resolver.internal.dialect.BadSetException;
import dev.jsan4j.resolver.internal.dialect.CommonJsDialect;
import dev.jsan4j.resolver.internal.dialect.ContextSet;
import dev.jsan4j.resolver.internal.dialect.FileSet;
import dev.jsan4j.resolver.internal.dialect.GlobSet;
import dev.jsan4j.resolver.internal.dialect.ModuleDialect;
import dev.jsan4j.resolver.internal.dialect.SetDialect;
import dev.jsan4j.resolver.internal.dialect.TemplateSet;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.text.Uris;
import dev.jsan4j.syntax.internal.scope.Binder;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Rewrites each call that asks for a {@link FileSet} into a table of plain {@code import} and
 * {@code require} calls, which the linker then treats like the file's own.
 */
final class SetCalls extends Walker {
  /** Makes the function that loads a key. {@code $1} is the table, whose values are loaders. */
  private static final String LOOK_UP =
      """
      (function (files) {
        return function (key) {
          if ({}.hasOwnProperty.call(files, key = "" + key)) return files[key]();
          var error = new globalThis.Error("Cannot find module '" + key + "'");
          error.code = "MODULE_NOT_FOUND";
          %s;
        };
      })($1)""";

  private static final String THROW = "throw error";
  private static final String REJECT = "return globalThis.Promise.reject(error)";

  /** webpack's context function. {@code $1} is the table, and {@code $2} the folder's id. */
  private static final String CONTEXT =
      """
      (function (files, id) {
        function resolve(key) {
          if ({}.hasOwnProperty.call(files, key)) return id + key.slice(2);
          var error = new globalThis.Error("Cannot find module '" + key + "'");
          error.code = "MODULE_NOT_FOUND";
          throw error;
        }
        function context(key) {
          function load() { resolve(key); return files[key](); }
          return %s;
        }
        context.keys = function () { return globalThis.Object.keys(files); };
        context.resolve = resolve;
        context.id = id;
        return context;
      })($1, $2)""";

  private final Vertex file;
  private final Predicate<Expr.ImportCall> ignored;
  private final List<Stmt> imports = new ArrayList<>();

  private SetCalls(Vertex file, ParsedFile parsed) {
    this.file = file;
    ignored = ModuleDialect.ignoredIn(parsed);
  }

  /** Rewrites the bound tree of a module or a CommonJS file, and leaves it bound. */
  static void expand(Vertex file, ParsedFile parsed) {
    if (file.scanned.scan.requests.stream().anyMatch(SetDialect::owns)) {
      SetCalls calls = new SetCalls(file, parsed);
      Program program = parsed.program();
      calls.stmts(program.body);
      program.body.addAll(0, calls.imports);
      Binder.bind(program);
    }
  }

  @Override
  protected Expr leave(Expr e) {
    if (e instanceof Expr.ImportCall call) {
      TemplateSet set =
          ignored.test(call) ? null : TemplateSet.of(Request.Kind.DYNAMIC_IMPORT, call.specifier);
      List<String> members = set == null ? List.of() : specifiers(set);
      return members.isEmpty()
          ? e
          : importOf(
              call, members, specifier -> load(Request.Kind.DYNAMIC_IMPORT, specifier, e.pos));
    }
    Expr argument = CommonJsDialect.required(e);
    if (argument != null) {
      return require(e, argument);
    }
    FileSet set;
    try {
      set = FileSet.spelledBy(e);
    } catch (BadSetException reportedByTheScan) {
      return e;
    }
    return set instanceof ContextSet context
        ? context(context, e.pos)
        : set instanceof GlobSet glob ? glob(glob, e.pos) : e;
  }

  private List<String> specifiers(FileSet set) {
    return set.membersIn(file).stream().map(edge -> edge.request.target()).toList();
  }

  /**
   * The replacement for a {@code require} of this argument, which may be one branch of a
   * conditional.
   */
  private Expr require(Expr call, Expr argument) {
    if (argument instanceof Expr.Conditional choice) {
      choice.yes = require(call, choice.yes);
      choice.no = require(call, choice.no);
      return choice;
    }
    TemplateSet set = TemplateSet.of(Request.Kind.REQUIRE, argument);
    List<String> members = set == null ? List.of() : specifiers(set);
    if (members.isEmpty()) {
      return argument == CommonJsDialect.required(call)
          ? call
          : Snippets.expression("require($1)", argument);
    }
    return lookUp(
        THROW, members, specifier -> load(Request.Kind.REQUIRE, specifier, call.pos), argument);
  }

  /**
   * The replacement for an {@code import()} of a template. It evaluates the call's arguments once.
   */
  static Expr importOf(Expr.ImportCall call, List<String> specifiers, Function<String, Expr> load) {
    Expr.Call lookUp = lookUp(REJECT, specifiers, load, call.specifier);
    if (call.options != null) {
      lookUp.args.add(call.options);
    }
    return lookUp;
  }

  private static Expr.Call lookUp(
      String failure, List<String> specifiers, Function<String, Expr> load, Expr key) {
    Expr.ObjectLit table = table();
    specifiers.forEach(specifier -> put(table, specifier, loader(load.apply(specifier))));
    return new Expr.Call(Snippets.expression(LOOK_UP.formatted(failure), table), Trees.list(key));
  }

  private Expr context(ContextSet set, int pos) {
    Expr.ObjectLit table = table();
    for (Edge member : set.membersIn(file)) {
      Expr value = load(set.memberKind(), member.request.target(), pos);
      if (member.isLazy()
          && member.to != null
          && Set.of(Format.COMMONJS, Format.JSON, Format.TEXT, Format.ASSET)
              .contains(member.to.format)) {
        // A lazy context gives what require() would, and not a namespace around it.
        value = Snippets.expression("$1.then(function (m) { return m.default; })", value);
      }
      put(table, set.keyOf(member.request.target()), loader(value));
    }
    String name = file.file.name();
    String id =
        set.folder().startsWith(".") ? Uris.resolve("/" + name, set.folder()) : set.folder();
    return Snippets.expression(
        CONTEXT.formatted(
            set.mode().equals("sync") ? "load()" : "globalThis.Promise.resolve().then(load)"),
        table,
        new Expr.Str(pos, id));
  }

  private Expr glob(GlobSet set, int pos) {
    Expr.ObjectLit table = table();
    for (String specifier : specifiers(set)) {
      Expr value;
      if (set.eager()) {
        value = staticImport(specifier, set.export(), pos);
      } else {
        value = load(Request.Kind.DYNAMIC_IMPORT, specifier, pos);
        if (!set.export().isEmpty()) {
          value =
              Snippets.expression(
                  "$1.then(function (m) { return m[$2]; })",
                  value,
                  new Expr.Str(pos, set.export()));
        }
        value = loader(value);
      }
      put(table, set.keyOf(specifier), value);
    }
    return table;
  }

  /** Adds an import declaration, and returns the name that it binds. */
  private Expr staticImport(String specifier, String export, int pos) {
    String name = "glob$member$" + imports.size();
    Expr.Ident local = new Expr.Ident(pos, name);
    Stmt.From from = new Stmt.From(new Expr.Str(pos, specifier), Map.of());
    imports.add(
        export.isEmpty()
            ? new Stmt.Import(pos, new ArrayList<>(), local, from)
            : new Stmt.Import(
                pos, Trees.list(new Stmt.Alias(new Expr.Str(pos, export), local)), null, from));
    return new Expr.Ident(pos, name);
  }

  private static Expr load(Request.Kind kind, String specifier, int pos) {
    Expr literal = new Expr.Str(pos, specifier);
    return kind == Request.Kind.REQUIRE
        ? new Expr.Call(new Expr.Ident(pos, "require"), Trees.list(literal))
        : new Expr.ImportCall(pos, literal, null);
  }

  private static Expr loader(Expr load) {
    return Snippets.expression("function () { return $1; }", load);
  }

  private static Expr.ObjectLit table() {
    return new Expr.ObjectLit(Node.NOWHERE, new ArrayList<>());
  }

  private static void put(Expr.ObjectLit table, String key, Expr value) {
    table.properties.add(
        new Property(Node.NOWHERE, Property.Kind.VALUE, new Expr.Str(Node.NOWHERE, key), value));
  }
}
