package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the values that the variables and properties of one bound program may hold. It errs towards
 * too many: a property is matched by its name alone, whatever object has it.
 */
public final class Definitions extends Walker {
  /** By {@link #key}, what each variable or property is given. */
  private final Map<Object, List<Expr>> values = new HashMap<>();

  /** By {@link #key}, what is assigned to the properties of each variable or property. */
  private final Map<Object, List<Expr>> members = new HashMap<>();

  private final Map<Expr.Function, List<Expr>> results = new HashMap<>();
  private final Set<String> kept = new HashSet<>();
  private final Program program;
  private Expr.@Nullable Function current;
  private boolean walked;

  /** The program is walked only once a name has to be followed. */
  public Definitions(Program program) {
    this.program = program;
  }

  /** The expression itself, and each that its value may come from through names and calls. */
  public Set<Expr> sources(Expr start) {
    return sources(start, /* throughCalls= */ true);
  }

  private Set<Expr> sources(Expr start, boolean throughCalls) {
    Set<Expr> found = new LinkedHashSet<>();
    Set<Object> followed = new HashSet<>();
    Deque<Expr> open = new ArrayDeque<>(List.of(start));
    for (Expr e = open.poll(); e != null; e = open.poll()) {
      if (!found.add(e)) {
        continue;
      }
      Object key = key(e);
      if (key != null && followed.add(key)) {
        open.addAll(lookUp(values, key));
      } else if (e instanceof Expr.Assign assign) {
        open.add(assign.value);
      } else if (e instanceof Expr.Conditional choice) {
        open.addAll(List.of(choice.yes, choice.no));
      } else if (e instanceof Expr.Binary either && either.op.isLogical()) {
        open.addAll(List.of(either.head, either.right));
      } else if (e instanceof Expr.Sequence sequence) {
        open.add(sequence.items.get(sequence.items.size() - 1));
      } else if (e instanceof Expr.Call call && throughCalls) {
        for (Expr callee : sources(callee(call), /* throughCalls= */ false)) {
          if (callee instanceof Expr.Function function) {
            open.addAll(lookUp(results, function));
          }
        }
      }
    }
    return found;
  }

  /** The functions that an expression may be. A class stands for its constructor. */
  List<Expr.Function> functions(Expr e) {
    List<Expr.Function> functions = new ArrayList<>(1);
    for (Expr source : sources(e)) {
      if (source instanceof Expr.Function function) {
        functions.add(function);
      } else if (source instanceof Expr.ClassDef definition) {
        for (Property member : definition.members) {
          if ("constructor".equals(member.name()) && member.value instanceof Expr.Function made) {
            functions.add(made);
          }
        }
      }
    }
    return functions;
  }

  /** Marks the functions that an expression may be, and tells whether there are any. */
  boolean keepParameters(Expr e) {
    List<Expr.Function> functions = functions(e);
    functions.forEach(function -> function.keepsParameters = true);
    return !functions.isEmpty();
  }

  /** Marks the functions that a global or a property of this name may be. */
  public void keepParameters(String name) {
    if (kept.add(name)) {
      lookUp(values, name).forEach(this::keepParameters);
    }
  }

  /** What the properties of an expression may be. */
  List<Expr> members(Expr e) {
    List<Expr> found = new ArrayList<>();
    for (Expr source : sources(e)) {
      Object key = key(source);
      if (key != null) {
        found.addAll(lookUp(members, key));
      } else if (source instanceof Expr.ObjectLit object) {
        for (Property property : object.properties) {
          if (property.value != null) {
            found.add(property.value);
          }
        }
      }
    }
    return found;
  }

  private <K> List<Expr> lookUp(Map<K, List<Expr>> table, K key) {
    if (!walked) {
      walked = true;
      stmts(program.body);
    }
    return table.getOrDefault(key, List.of());
  }

  /** A local's symbol, or the name of a property or a global, which is a property too. */
  private static @Nullable Object key(Expr e) {
    if (e instanceof Expr.Ident name) {
      return name.symbol.isGlobal() ? name.name : name.symbol;
    }
    return Trees.propertyName(e);
  }

  /** The name of a variable or a property; empty for any other expression. */
  static String nameOf(Expr e) {
    String name = e instanceof Expr.Ident ident ? ident.name : Trees.propertyName(e);
    return name == null ? "" : name;
  }

  private static Expr callee(Expr.Call call) {
    return "call".equals(Trees.propertyName(call.head)) ? ((Expr.Link) call.head).head : call.head;
  }

  private static <K> void add(Map<K, List<Expr>> table, @Nullable K key, @Nullable Expr value) {
    if (key != null && value != null) {
      table.computeIfAbsent(key, absent -> new ArrayList<>(1)).add(value);
    }
  }

  @Override
  protected void enter(Expr e) {
    if (e instanceof Expr.Assign assign) {
      add(values, key(assign.target), assign.value);
      if (assign.target instanceof Expr.Link link) {
        add(members, key(link.head), assign.value);
      }
    } else if (e instanceof Expr.Call call && callee(call) instanceof Expr.Function wrapper) {
      int skipped = wrapper == call.head ? 0 : 1;
      for (int i = 0; i < wrapper.params.size() && i + skipped < call.args.size(); i++) {
        add(values, key(wrapper.params.get(i)), call.args.get(i + skipped));
      }
    }
  }

  @Override
  protected Stmt leave(Stmt s) {
    if (s.kind == Stmt.Kind.RETURN) {
      add(results, current, ((Stmt.Exit) s).value);
    }
    return s;
  }

  @Override
  protected void declarator(Declarator declarator) {
    add(values, key(declarator.target), declarator.init);
    super.declarator(declarator);
  }

  @Override
  protected void property(Property property) {
    add(values, property.name(), property.value);
    super.property(property);
  }

  @Override
  protected void function(Expr.Function function) {
    add(values, function.name == null ? null : key(function.name), function);
    Expr.Function outer = current;
    current = function;
    super.function(function);
    current = outer;
  }

  @Override
  protected void classDef(Expr.ClassDef definition) {
    add(values, definition.name == null ? null : key(definition.name), definition);
    super.classDef(definition);
  }
}
