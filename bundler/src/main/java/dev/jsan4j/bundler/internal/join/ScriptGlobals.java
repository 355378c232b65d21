package dev.jsan4j.bundler.internal.join;

import dev.jsan4j.resolver.internal.cache.Packer;
import dev.jsan4j.resolver.internal.cache.Unpacker;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Symbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The globals that a classic script declares and uses.
 *
 * @param lexical the position of each name that it declares with let, const or class
 * @param variables the position of each name that it declares with var or function
 * @param free the names that it uses without declaring them
 * @param probed the names whose presence on the global object it tests or changes
 * @param reflected the paths of other files' functions that it passes to a library that reads their
 *     parameter names, such as AngularJS
 */
record ScriptGlobals(
    Map<String, Integer> lexical,
    Map<String, Integer> variables,
    List<String> free,
    List<String> probed,
    List<String> reflected) {
  static ScriptGlobals of(Program program, Collection<String> probed) {
    ScriptGlobals globals =
        new ScriptGlobals(
            new LinkedHashMap<>(),
            new LinkedHashMap<>(),
            new ArrayList<>(),
            new ArrayList<>(probed),
            new ArrayList<>(0));
    for (Symbol symbol : program.bindings.global.symbols) {
      if (symbol.kind == Symbol.Kind.FREE) {
        globals.free.add(symbol.name);
      } else if (symbol.kind.isLexical()) {
        globals.lexical.put(symbol.name, symbol.pos);
      }
      // A function in a block does not count: Annex B drops its var where that would clash with a
      // lexical name.
      else if (symbol.declarations > 0) {
        globals.variables.put(symbol.name, symbol.pos);
      }
    }
    return globals;
  }

  /** Whether the script may be the one that gives a global path its value. */
  boolean mayDefine(String path) {
    String root = path.split("\\.", -1)[0];
    return variables.containsKey(root)
        || lexical.containsKey(root)
        || free.contains(root)
        || free.contains("window");
  }

  void write(Packer out) {
    write(lexical, out);
    write(variables, out);
    out.texts(free).texts(probed).texts(reflected);
  }

  private static void write(Map<String, Integer> names, Packer out) {
    out.number(names.size());
    for (Map.Entry<String, Integer> name : names.entrySet()) {
      out.text(name.getKey()).number(name.getValue());
    }
  }

  static ScriptGlobals read(Unpacker in) {
    return new ScriptGlobals(readNames(in), readNames(in), in.texts(), in.texts(), in.texts());
  }

  private static Map<String, Integer> readNames(Unpacker in) {
    Map<String, Integer> names = new LinkedHashMap<>();
    for (int i = in.count(); i > 0; i--) {
      names.put(in.text(), in.count());
    }
    return names;
  }
}
