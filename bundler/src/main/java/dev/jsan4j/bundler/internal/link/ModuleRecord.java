package dev.jsan4j.bundler.internal.link;

import dev.jsan4j.resolver.internal.model.CycleGroup;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.syntax.internal.tree.Bindings;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Scope;
import dev.jsan4j.syntax.internal.tree.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A module during linking. It is either a source file, or a generated module that stands in for
 * JSON, an external global, a classic script or a CommonJS file.
 */
final class ModuleRecord {
  /**
   * A name that another module exports.
   *
   * @param name the export, or null for the module's namespace
   */
  record Imported(ModuleRecord from, @Nullable String name, int pos) {}

  /** What messages call it. */
  final String label;

  /**
   * A name that is unique within its bake, and does not depend on the project's folder or the
   * file's content.
   */
  final String identity;

  /** The file whose code this is, if any. */
  final @Nullable Vertex vertex;

  /** The file whose imports lead to this module, which may only stand in for it. */
  @Nullable Vertex importedFile;

  final ParsedFile parsed;

  /** Whether it is the body of a CommonJS file, which runs when it is required. */
  boolean commonJs;

  /** Whether it is a CommonJS body that has no way to reach its exports. */
  boolean exportsNothing;

  /** Whether it may be left out when none of its exports is used. */
  boolean effectFree;

  /** Whether it stands in for a classic script. */
  boolean classic;

  /** The cycle that it is part of, if any. */
  @Nullable CycleGroup cycle;

  /** The modules that run before it, in order. */
  final List<ModuleRecord> requested = new ArrayList<>();

  /**
   * The modules that it runs with {@code require}. They must be loaded with it, but do not run
   * before it.
   */
  final List<ModuleRecord> required = new ArrayList<>(0);

  /** Its edges, each under its kind and specifier. */
  final Map<String, Edge> edges = new HashMap<>();

  final List<TopLevelStatement> parts = new ArrayList<>();
  final Map<Symbol, Binding> bindings = new LinkedHashMap<>();

  /**
   * The {@code catch} parameters that a top-level {@code var} declares again. One name stands for
   * both there, so they are renamed together.
   */
  final Map<Symbol, Binding> redeclared = new HashMap<>(0);

  /** The bindings that the linker generated, such as that of a default export. */
  final List<Binding> made = new ArrayList<>(0);

  final Map<Symbol, Imported> imports = new LinkedHashMap<>();
  final Map<String, Binding> localExports = new HashMap<>();
  final Map<String, Imported> indirectExports = new LinkedHashMap<>();
  final List<ModuleRecord> starExports = new ArrayList<>(0);

  /** An object whose properties are its exports, where those are known only when it runs. */
  @Nullable Binding exportsObject;

  /** The properties of that object, if it is JSON. */
  @Nullable Set<String> keys;

  /** For a CommonJS body, the function that runs it once and returns its exports. */
  @Nullable Binding loader;

  @Nullable Binding namespace;
  @Nullable Binding meta;

  /** For a module with a direct {@code eval}, the object that holds its imports. */
  @Nullable TopLevelStatement evalImports;

  /**
   * The top-level binding, of this or another module, that each identifier in its tree refers to.
   */
  final IdentityHashMap<Expr.Ident, Binding> references = new IdentityHashMap<>();

  boolean live;

  /** Whether it or a module that it requests has a top-level await. */
  boolean waits;

  @Nullable ModuleGroup group;
  private @Nullable Set<String> innerNames;

  ModuleRecord(String label, String identity, @Nullable Vertex vertex, ParsedFile parsed) {
    this.label = label;
    this.identity = identity;
    this.vertex = vertex;
    this.parsed = parsed;
  }

  boolean isAsync() {
    return live && parsed.program().topLevelAwait;
  }

  boolean hasEval() {
    return !commonJs && parsed.program().bindings.hasEval;
  }

  @Nullable Edge edge(Request.Kind kind, String specifier) {
    return edges.get(kind + specifier);
  }

  /**
   * A generated binding. Its name starts with the file's, as in {@code util_default}, for readable
   * output.
   */
  Binding make(String role) {
    String base =
        vertex == null
            ? ""
            : vertex.file.baseName().replaceAll("^[^A-Za-z_]+|[^A-Za-z0-9_]", "_") + "_";
    Binding binding = new Binding(this, base + role, null);
    made.add(binding);
    return binding;
  }

  /** A new identifier in this module that refers to a binding. */
  Expr.Ident refer(Binding binding, int pos) {
    Expr.Ident name = new Expr.Ident(pos, binding.name);
    references.put(name, binding);
    return name;
  }

  /**
   * The names that could shadow a top-level one somewhere in the file. Top-level classes count,
   * since a class binds its own name again within its body.
   */
  Set<String> innerNames() {
    if (innerNames == null) {
      innerNames = new HashSet<>();
      Bindings scopes = parsed.program().bindings;
      for (Scope scope : scopes.scopes) {
        for (Symbol symbol : scope.symbols) {
          if (scope != scopes.top || symbol.kind == Symbol.Kind.CLASS) {
            innerNames.add(symbol.name);
          }
        }
      }
      for (Symbol symbol : scopes.global.symbols) {
        if (symbol.kind != Symbol.Kind.FREE) {
          innerNames.add(symbol.name);
        }
      }
    }
    return innerNames;
  }
}
