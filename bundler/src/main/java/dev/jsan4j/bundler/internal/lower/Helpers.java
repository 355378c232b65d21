package dev.jsan4j.bundler.internal.lower;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.edit.Snippets;
import dev.jsan4j.resolver.internal.base.Resources;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Gives lowered code the functions of {@code helpers.js} that it calls.
 *
 * <p>They are local functions where one module or one function holds every call. The global
 * functions of classic scripts share no scope but the global one, so for them the helpers go into a
 * hidden property of {@code Array}, which {@code [].constructor} reaches without any name.
 */
public final class Helpers {
  private static final String SOURCE =
      Resources.text(Helpers.class, "helpers.js").replace("\r", "");

  /** It changes with the helpers, since bundles of two releases may share a page. */
  private static final String STORE =
      "jsan$" + Integer.toString(SOURCE.hashCode() >>> 12, Character.MAX_RADIX);

  private final Lowering lowering;
  private final Set<Expr.Ident> references = Nodes.identitySet();
  private final Map<String, String> localNames = new HashMap<>();

  Helpers(Lowering lowering) {
    this.lowering = lowering;
  }

  /** A script that stores these helpers, for the start of an output file. It is not yet bound. */
  public static List<Stmt> script(Collection<String> names) {
    List<Stmt> body = definitions(names, name -> name, Nodes::name);
    for (String name : new TreeSet<>(names)) {
      body.addAll(Snippets.statements("store." + name + " = " + name));
    }
    return Snippets.around(
        ("(function (store) { $BODY })([].constructor.KEY"
                + " || Object.defineProperty([].constructor, 'KEY', { value: {} }).KEY)")
            .replace("KEY", STORE),
        body);
  }

  /** The declarations of these helpers and of those that they call, in the file's order. */
  private static List<Stmt> definitions(
      Collection<String> names, UnaryOperator<String> local, Function<String, Expr> global) {
    Map<String, Stmt> all = new LinkedHashMap<>();
    for (Stmt s : Snippets.statements(SOURCE)) {
      all.put(Trees.names(s).get(0).name, s);
    }
    Deque<String> waiting = new ArrayDeque<>(new TreeSet<>(names));
    Walker renaming =
        new Walker() {
          @Override
          protected Expr leave(Expr e) {
            if (!(e instanceof Expr.Ident name && name.symbol.isGlobal())) {
              return e;
            }
            if (!all.containsKey(name.name)) {
              return global.apply(name.name);
            }
            waiting.add(name.name);
            return Nodes.name(local.apply(name.name));
          }
        };
    Set<String> used = new HashSet<>();
    while (!waiting.isEmpty()) {
      String name = waiting.remove();
      if (used.add(name)) {
        Trees.names(renaming.stmt(requireNonNull(all.get(name)))).get(0).name = local.apply(name);
      }
    }
    all.keySet().retainAll(used);
    return new ArrayList<>(all.values());
  }

  /** A name that {@link #place} will make mean the helper. */
  Expr.Ident reference(String helper) {
    Expr.Ident name = Nodes.name(helper);
    references.add(name);
    return name;
  }

  private String localName(String helper) {
    return localNames.computeIfAbsent(helper, lowering::fresh);
  }

  /** Resolves the references, and returns the helpers that the output file has yet to store. */
  List<String> place(Program program, boolean alone) {
    if (references.isEmpty()) {
      return List.of();
    }
    Callers callers = new Callers();
    callers.stmts(program.body);
    List<String> used = references.stream().map(name -> name.name).distinct().sorted().toList();
    Expr.Function only =
        callers.calls.size() == 1 ? callers.calls.keySet().iterator().next() : null;
    if (program.module || (alone && only != null)) {
      List<Stmt> body = only == null || program.module ? program.body : only.body;
      body.addAll(0, definitions(used, this::localName, lowering::global));
      references.forEach(name -> name.name = localName(name.name));
      return List.of();
    }
    callers.calls.forEach(this::alias);
    new Walker() {
      @Override
      protected Expr leave(Expr e) {
        return e instanceof Expr.Ident name && references.contains(name) ? stored(name.name) : e;
      }
    }.stmts(program.body);
    if (alone) {
      program.body.addAll(0, script(used));
    }
    return alone ? List.of() : used;
  }

  /** Gives a function a variable for each stored helper that it names more than once. */
  private void alias(Expr.@Nullable Function function, Map<String, List<Expr.Ident>> calls) {
    calls.forEach(
        (helper, names) -> {
          if (function != null && names.size() > 1) {
            String local = localName(helper);
            function.body.add(
                0, Nodes.declaration(Stmt.Keyword.VAR, Nodes.name(local), stored(helper)));
            for (Expr.Ident name : names) {
              references.remove(name);
              name.name = local;
            }
          }
        });
  }

  private static Expr stored(String helper) {
    return new Expr.Member(
        new Expr.Member(new Expr.Member(Nodes.array(List.of()), "constructor"), STORE), helper);
  }

  /** Sorts the references by the outermost function whose body holds them, or null for none. */
  private final class Callers extends Walker {
    final Map<Expr.@Nullable Function, Map<String, List<Expr.Ident>>> calls = new LinkedHashMap<>();
    private Expr.@Nullable Function outermost;

    @Override
    protected void function(Expr.Function function) {
      for (Expr param : function.params) {
        pattern(param, Role.DECLARED);
      }
      Expr.Function outer = outermost;
      outermost = outer == null ? function : outer;
      stmts(function.body);
      outermost = outer;
    }

    @Override
    protected void enter(Expr e) {
      if (e instanceof Expr.Ident name && references.contains(name)) {
        calls
            .computeIfAbsent(outermost, key -> new TreeMap<>())
            .computeIfAbsent(name.name, key -> new ArrayList<>())
            .add(name);
      }
    }
  }
}
