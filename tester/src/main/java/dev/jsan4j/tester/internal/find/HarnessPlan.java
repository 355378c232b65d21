package dev.jsan4j.tester.internal.find;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.SourceText;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The tests that a harness lists, each with its settings: {@code Harness.configure} and {@code
 * Harness.start} of Test.Run and Siesta, or {@code runTests} of Test.Harness. The plan is read, not
 * run, so only literals and variables that hold them count.
 */
final class HarnessPlan {
  /** The settings that change what a test loads or whether it passes. */
  private static final Set<String> NEEDED =
      Set.of("preload", "alsoPreload", "expectedGlobals", "autoCheckGlobals", "url", "items");

  /** For each test's URL from the plan, its settings. */
  final Map<String, Map<String, Object>> tests = new LinkedHashMap<>();

  final List<Diagnostic> warnings = new ArrayList<>();

  private final Path file;
  private final SourceText text;
  private final Map<String, Expr> variables = new HashMap<>();
  private final Map<String, Object> configured = new LinkedHashMap<>();

  /** Reads a plan from code whose lines are those of the file. */
  HarnessPlan(Path file, String code) {
    this.file = file;
    text = new SourceText(code.toCharArray());
    Program program = Signs.parse(code);
    if (program != null) {
      Workers.call(() -> new Reader().stmts(program.body));
    }
  }

  static boolean listsTests(Expr.Call call) {
    return isCall(call, "start|plan", "(?i).*harness|project")
        || isCall(call, "runTests", "(?i).*harness|Browser|Director");
  }

  /** Whether this calls a method on something whose last name matches, as in {@code a.b().m()}. */
  static boolean isCall(Expr.Call call, String method, String receiver) {
    if (!(call.head instanceof Expr.Member member) || !member.name.matches(method)) {
      return false;
    }
    Expr e = member.head;
    while (e instanceof Expr.Link || e instanceof Expr.New) {
      if (e instanceof Expr.Member named && named.name.matches(receiver)) {
        return true;
      }
      e = e instanceof Expr.New made ? made.callee : ((Expr.Link) e).head;
    }
    return e instanceof Expr.Ident name && name.name.matches(receiver);
  }

  private final class Reader extends Walker {
    @Override
    protected void declarator(Declarator declarator) {
      if (declarator.target instanceof Expr.Ident name && declarator.init != null) {
        variables.put(name.name, declarator.init);
      }
      super.declarator(declarator);
    }

    @Override
    protected Expr leave(Expr e) {
      if (e instanceof Expr.New made
          && "Test.Harness.Browser".equals(Trees.globalPath(made.callee))) {
        configured.put("preload", list(made.args, true));
      } else if (e instanceof Expr.Call call && listsTests(call)) {
        add(list(call.args, true), configured);
      } else if (e instanceof Expr.Call call
          && isCall(call, "configure", "(?i).*harness|project")
          && !call.args.isEmpty()
          && value(call.args.get(0), true) instanceof Map<?, ?> settings) {
        settings.forEach((key, value) -> configured.put((String) key, value));
      }
      return e;
    }
  }

  private void add(@Nullable Object item, Map<String, Object> inherited) {
    if (item instanceof String url) {
      tests.put(url, inherited);
    } else if (item instanceof List<?> items) {
      items.forEach(each -> add(each, inherited));
    } else if (item instanceof Map<?, ?> own) {
      Map<String, Object> settings = new LinkedHashMap<>(inherited);
      own.forEach((key, value) -> settings.put((String) key, value));
      settings.put(
          "preload",
          Stream.of(settings.get("preload"), settings.remove("alsoPreload"))
              .flatMap(list -> list instanceof List<?> items ? items.stream() : Stream.empty())
              .toList());
      settings.keySet().removeAll(Set.of("items", "url"));
      add(own.containsKey("items") ? own.get("items") : own.get("url"), settings);
    }
  }

  private List<Object> list(List<Expr> elements, boolean needed) {
    List<Object> values = new ArrayList<>();
    for (Expr element : elements) {
      Object value = value(element, needed);
      if (value != null) {
        values.add(value);
      }
    }
    return values;
  }

  /** A literal's value. A pattern becomes a map with the keys {@code pattern} and {@code flags}. */
  private @Nullable Object value(Expr e, boolean needed) {
    if (e instanceof Expr.ArrayLit array) {
      return list(array.elements, needed);
    }
    if (e instanceof Expr.ObjectLit object) {
      Map<String, Object> members = new LinkedHashMap<>();
      for (Property property : object.properties) {
        String name = property.name();
        if (name != null && property.value != null) {
          Object value = value(property.value, needed && NEEDED.contains(name));
          members.compute(name, (key, earlier) -> value);
        }
      }
      return members;
    }
    if (e instanceof Expr.Ident name && variables.containsKey(name.name)) {
      // Taking the variable out while it is read ends the loop in `var a = [a]`.
      Expr initial = variables.remove(name.name);
      Object value = value(initial, needed);
      variables.put(name.name, initial);
      return value;
    }
    if (e instanceof Expr.Binary sum
        && sum.op == Op.ADD
        && value(sum.head, false) instanceof String left
        && value(sum.right, false) instanceof String right) {
      return left + right;
    }
    Object value =
        switch (e.kind) {
          case TRUE, FALSE -> e.kind == Expr.Kind.TRUE;
          case NUMBER -> ((Expr.Num) e).value;
          case REGEX ->
              Map.of("pattern", ((Expr.Regex) e).pattern, "flags", ((Expr.Regex) e).flags);
          default -> Trees.string(e);
        };
    if (value == null && needed) {
      warnings.add(
          Problem.warning(
                  Code.TEST_PLAN,
                  SourcePosition.of(text, e.pos),
                  "this part of the plan is computed, so it is left out",
                  "write it as a literal, or name a script to preload with --first")
              .in(file));
    }
    return value;
  }
}
