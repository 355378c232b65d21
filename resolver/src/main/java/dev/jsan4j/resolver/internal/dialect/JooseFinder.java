package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the classes that a file declares with Joose, and what they and its calls of {@code use} ask
 * for.
 */
final class JooseFinder extends Walker {
  /** The global functions that declare something, and then {@code use}. */
  static final List<String> FUNCTIONS = new ArrayList<>(JooseDialect.HELPERS);

  static {
    FUNCTIONS.add("use");
  }

  private static final List<String> BUILDERS =
      List.of("use", "meta", "isa", "does", "trait", "traits");

  /** A class, role or module, by its full name. */
  record Declared(String name, String version, int pos) {}

  /**
   * A descriptor and the name of the global function that it was passed to. The name is {@code
   * Joose} where the function is certainly Joose's, as in {@code Joose.Class(…)}.
   */
  record Asked(String caller, JooseDescriptor descriptor) {}

  final List<Declared> declared = new ArrayList<>();
  final List<Asked> asked = new ArrayList<>();
  final List<Expr> computed = new ArrayList<>();

  private final Program program;
  private final Set<String> free = new HashSet<>();

  /** Variables that start as one of Joose's functions. */
  private final Map<Symbol, String> aliases = new HashMap<>();

  /** The namespace in which each {@code body} function declares. */
  private final IdentityHashMap<Expr, String> bodies = new IdentityHashMap<>();

  private String namespace = "";

  private JooseFinder(Program program) {
    this.program = program;
  }

  /** The results for a file, or null if it mentions neither Joose nor one of its functions. */
  static @Nullable JooseFinder search(Program program) {
    Set<String> free = new HashSet<>();
    for (String name : FUNCTIONS) {
      if (program.words.test(name)
          && program.bindings.mentions(name)
          && !TopLevel.definesGlobal(program, name)) {
        free.add(name);
      }
    }
    if (free.isEmpty() && !program.words.test("Joose")) {
      return null;
    }
    JooseFinder finder = new JooseFinder(program);
    finder.free.addAll(free);
    finder.stmts(program.body);
    return finder;
  }

  @Override
  protected void enter(Expr e) {
    if (!(e instanceof Expr.Call call) || call.args.isEmpty()) {
      return;
    }
    String function = qualified(call.head);
    String caller = "Joose";
    if (call.head instanceof Expr.Ident name) {
      function = aliases.get(name.symbol);
      if (function == null && name.symbol.isGlobal() && free.contains(name.name)) {
        function = name.name;
        caller = name.name;
      }
    }
    List<JooseDescriptor> found = new ArrayList<>(0);
    if ("use".equals(function)) {
      if (hasCallback(call) || !declared.isEmpty() || program.words.test("Joose")) {
        JooseDescriptor.read(call.args.get(0), found, computed);
      }
      if (call.args.size() > 1) {
        bodies.put(call.args.get(1), "");
      }
    } else if (function != null) {
      declaration(call, found);
    }
    for (JooseDescriptor descriptor : found) {
      asked.add(new Asked(caller, descriptor));
    }
  }

  private static boolean hasCallback(Expr.Call call) {
    Expr second = call.args.size() > 1 ? call.args.get(1) : null;
    return second instanceof Expr.Function
        || second instanceof Expr.Ident
        || second instanceof Expr.Link;
  }

  /** The {@code Class} of {@code Joose.Class}, and its like. */
  private static @Nullable String qualified(@Nullable Expr e) {
    return e instanceof Expr.Member member
            && FUNCTIONS.contains(member.name)
            && ((member.head instanceof Expr.Ident owner && owner.name.equals("Joose"))
                || "Joose".equals(Trees.globalPath(member.head)))
        ? member.name
        : null;
  }

  private void declaration(Expr.Call call, List<JooseDescriptor> found) {
    Expr first = call.args.get(0);
    Expr spec = call.args.get(Math.min(1, call.args.size() - 1));
    String name = Trees.string(first);
    if (name != null) {
      String full = name.startsWith(".") ? name.substring(1) : namespace + name;
      declared.add(
          new Declared(
              full, JooseDescriptor.version(JooseDescriptor.member(spec, "VERSION")), first.pos));
      Expr body = spec instanceof Expr.Function ? spec : JooseDescriptor.member(spec, "body");
      if (body != null) {
        bodies.put(body, full + ".");
      }
    }
    withAttributes(spec, found);
    withAttributes(JooseDescriptor.member(spec, "my"), found);
    Expr modules = JooseDescriptor.member(spec, "require");
    if (modules != null) {
      for (Expr module : modules instanceof Expr.ArrayLit list ? list.elements : List.of(modules)) {
        String specifier = Trees.string(module);
        if (specifier != null) {
          found.add(new JooseDescriptor(JooseDescriptor.Type.COMMONJS, specifier, "", module.pos));
        }
      }
    }
  }

  private void withAttributes(@Nullable Expr spec, List<JooseDescriptor> found) {
    builders(spec, found);
    if (JooseDescriptor.member(spec, "has") instanceof Expr.ObjectLit attributes) {
      for (Property attribute : attributes.properties) {
        builders(attribute.value, found);
      }
    }
  }

  private void builders(@Nullable Expr spec, List<JooseDescriptor> found) {
    for (String builder : BUILDERS) {
      JooseDescriptor.read(JooseDescriptor.member(spec, builder), found, computed);
    }
  }

  @Override
  protected void function(Expr.Function function) {
    String outer = namespace;
    namespace = bodies.getOrDefault(function, outer);
    super.function(function);
    namespace = outer;
  }

  @Override
  protected void declarator(Declarator declarator) {
    super.declarator(declarator);
    String function = qualified(declarator.init);
    if (function != null && declarator.target instanceof Expr.Ident name) {
      aliases.put(name.symbol, function);
    }
  }
}
