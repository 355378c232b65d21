package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.options.Defines;
import dev.jsan4j.resolver.internal.text.Json;
import dev.jsan4j.syntax.internal.scope.Binder;
import dev.jsan4j.syntax.internal.scope.Hoisting;
import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Puts defined values into a tree, and empties the branches that they rule out. The user's values
 * go in as soon as a file is parsed, so that no dialect follows a declaration in such a branch.
 */
public final class Substitution extends Walker {
  /** The first place that reads each defined name. */
  final Map<String, Integer> reads = new LinkedHashMap<>();

  /** The first place that assigns to each defined name. Such a target is left as it is. */
  final Map<String, Integer> writes = new LinkedHashMap<>();

  private final Defines defines;
  private final Map<Expr, Expr> replacements = new HashMap<>();

  /** The targets of assignments, and the inner links of paths that were dealt with as a whole. */
  private final Set<Expr> skipped = new HashSet<>();

  private Substitution(Defines defines) {
    this.defines = defines;
  }

  /** Applies the user's values to a bound tree, and leaves it bound. */
  public static Substitution apply(Program program, Defines defines) {
    Substitution done = new Substitution(defines);
    if (done.run(program) && !done.reads.isEmpty()) {
      Binder.bind(program);
    }
    return done;
  }

  /**
   * Applies {@link Defines#builtIn} to a module or a CommonJS file. Classic scripts do not get it,
   * so this waits until a file's format is known. The tree's symbols stay as they are.
   */
  public static void applyBuiltIn(Program program) {
    if (program.words.test("NODE_ENV") || program.bindings.mentions("process")) {
      new Substitution(Defines.builtIn()).run(program);
    }
  }

  private boolean run(Program program) {
    for (String name : defines.texts().keySet()) {
      String root = name.split("\\.", -1)[0];
      if (root.equals("import") ? program.module : program.words.test(root)) {
        new Pruner(defines).stmts(program.body);
        stmts(program.body);
        return true;
      }
    }
    return false;
  }

  @Override
  protected void enter(Expr e) {
    if (e instanceof Expr.Assign assign) {
      Trees.forEachTarget(assign.target, this::written);
      destructured(assign.target, assign.value);
    } else if (e instanceof Expr.Unary unary && (unary.op == Op.DELETE || unary.op.isUpdate())) {
      written(unary.operand);
    } else if (!skipped.contains(e)) {
      String path = DefinedValues.path(e);
      // Nothing else gives import.meta an env, so it becomes an object of its defined parts.
      if (path != null
          && (defines.valueOf(path) != null
              || (path.startsWith(Defines.IMPORT_META + ".")
                  && !defines.namesBelow(path).isEmpty()))) {
        replace(e, path);
      }
    }
  }

  @Override
  protected void declarator(Declarator declarator) {
    destructured(declarator.target, declarator.init);
    super.declarator(declarator);
  }

  @Override
  protected void parts(Stmt s) {
    if (s instanceof Stmt.ForEach loop && loop.left instanceof Stmt.Expression left) {
      Trees.forEachTarget(left.value, this::written);
    }
    super.parts(s);
  }

  /** Handles {@code const { A, B } = process.env}, if each of its keys is defined. */
  private void destructured(Expr target, @Nullable Expr source) {
    if (target instanceof Expr.ObjectLit pattern && source != null) {
      String path = DefinedValues.path(source);
      if (path != null
          && !defines.namesBelow(path).isEmpty()
          && pattern.properties.stream()
              .allMatch(
                  key -> key.name() != null && defines.valueOf(path + "." + key.name()) != null)) {
        replace(source, path);
      }
    }
  }

  private void written(Expr target) {
    String path = DefinedValues.path(target);
    String name = path == null ? null : defines.nameIn(path);
    if (name != null) {
      writes.putIfAbsent(name, target.pos);
    }
    if (path != null) {
      skip(target);
    }
  }

  private void replace(Expr e, String path) {
    String name = defines.nameIn(path);
    if (name != null) {
      reads.putIfAbsent(name, e.pos);
    }
    defines.namesBelow(path).forEach(below -> reads.putIfAbsent(below, e.pos));
    replacements.put(e, valueAt(path, e.pos));
    skip(e);
  }

  private void skip(Expr path) {
    Expr part = path;
    for (; part instanceof Expr.Link link; part = link.head) {
      skipped.add(link);
    }
    skipped.add(part);
  }

  /** The value at a path, with the values of the longer names merged into it. */
  private Expr valueAt(String path, int pos) {
    Json json = defines.valueOf(path);
    Expr value =
        json == null
            ? new Expr.ObjectLit(pos, new ArrayList<>())
            : DefinedValues.expression(json, pos);
    if (value instanceof Expr.ObjectLit object) {
      Set<String> keys = new TreeSet<>();
      for (String name : defines.namesBelow(path)) {
        keys.add(name.substring(path.length() + 1).split("\\.", -1)[0]);
      }
      keys.forEach(key -> DefinedValues.put(object, key, valueAt(path + "." + key, pos)));
    }
    return value;
  }

  @Override
  protected Expr leave(Expr e) {
    // The only ?. of a chain may have been within the path that was replaced.
    if (e instanceof Expr.Link link && link.inOptionalChain && !link.optional) {
      link.inOptionalChain = link.head instanceof Expr.Link head && head.inOptionalChain;
    }
    return replacements.getOrDefault(e, e);
  }

  /** Empties dead branches, so that tree shaking drops what only they use. */
  private static final class Pruner extends DeadBranches {
    Pruner(Defines defines) {
      super(defines);
    }

    /** A {@code var}, or a function in a block, declares its name even if its branch never runs. */
    @Override
    protected Stmt ruleOut(Stmt branch) {
      Hoisting hoisted = Hoisting.of(List.of(new Stmt.Block(branch.pos, Trees.list(branch))));
      List<Stmt> kept = new ArrayList<>();
      for (Expr.Ident name : hoisted.variables) {
        kept.add(
            new Stmt.Variables(name.pos, Stmt.Keyword.VAR, Trees.list(new Declarator(name, null))));
      }
      for (Expr.Ident name : hoisted.blockFunctions) {
        Expr.Function empty = new Expr.Function(name.pos);
        empty.name = name;
        kept.add(new Stmt.Block(name.pos, Trees.list(new Stmt.FunctionDecl(name.pos, empty))));
      }
      return kept.isEmpty()
          ? new Stmt.Simple(Stmt.Kind.EMPTY, branch.pos)
          : new Stmt.Block(branch.pos, kept);
    }

    @Override
    protected Expr ruleOut(Expr branch) {
      return Trees.undefined(branch.pos);
    }
  }
}
