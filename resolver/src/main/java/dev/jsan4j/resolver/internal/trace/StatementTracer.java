package dev.jsan4j.resolver.internal.trace;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The statements of a {@link Tracer}'s file. */
final class StatementTracer {
  private static final String DEFAULT = "default";

  private final Tracer tracer;

  /** The most informative of the values that the current function returns. */
  @Nullable AbstractValue returned;

  StatementTracer(Tracer tracer) {
    this.tracer = tracer;
  }

  void list(List<Stmt> body) {
    for (Stmt s : body) {
      hoist(s);
    }
    for (Stmt s : body) {
      run(s);
    }
  }

  private void hoist(Stmt s) {
    if (s instanceof Stmt.FunctionDecl f && f.function.name != null) {
      tracer.write(f.function.name, tracer.functions.make(f.function), Trace.Kind.HOISTED);
    } else if (s instanceof Stmt.Export export) {
      hoist(export.declaration);
    } else if (s instanceof Stmt.Import imported) {
      String from = imported.from.specifier().value;
      for (Stmt.Alias alias : imported.names) {
        tracer.found.imports.put(
            alias.local().name, new Trace.Binding(from, alias.external().value));
      }
      if (imported.namespace != null) {
        tracer.found.imports.put(imported.namespace.name, new Trace.Binding(from, "*"));
      }
    }
  }

  /** The switch has no default, so that Error Prone fails the build if it misses a node kind. */
  private void run(@Nullable Stmt s) {
    if (s == null) {
      return;
    }
    switch (s.kind) {
      case EXPRESSION -> value(((Stmt.Expression) s).value);
      case VARIABLES -> variables((Stmt.Variables) s);
      case CLASS -> {
        Expr.ClassDef definition = ((Stmt.ClassDecl) s).definition;
        tracer.functions.makeClass(definition, Trace.Kind.LEXICAL);
      }
      case RETURN -> returned = ExpressionTracer.either(returned, value(((Stmt.Exit) s).value));
      case THROW -> value(((Stmt.Exit) s).value);
      case IF -> branches((Stmt.If) s);
      case BLOCK -> list(((Stmt.Block) s).body);
      case FOR, WHILE, DO_WHILE -> loop((Stmt.Loop) s);
      case FOR_IN, FOR_OF, FOR_AWAIT -> forEach((Stmt.ForEach) s);
      case SWITCH -> {
        value(((Stmt.Switch) s).subject);
        for (Stmt.Case clause : ((Stmt.Switch) s).cases) {
          value(clause.test);
          TraceFrame outer = tracer.frame;
          list(clause.body);
          leave(outer);
        }
      }
      case TRY -> tryStatement((Stmt.Try) s);
      case LABELLED -> run(((Stmt.Labelled) s).body);
      case WITH -> {
        value(((Stmt.With) s).object);
        runIn(tracer.frame.insideWith(), ((Stmt.With) s).body);
      }
      case EXPORT_NAMES, EXPORT_ALL, EXPORT_DECLARATION, EXPORT_DEFAULT -> export(s);
      case FUNCTION, IMPORT -> {} // hoist has traced them.
      case BREAK, CONTINUE, EMPTY, DEBUGGER -> {}
    }
  }

  private AbstractValue value(@Nullable Expr e) {
    return e == null ? new AbstractValue() : tracer.expressions.value(e);
  }

  private void runIn(TraceFrame frame, @Nullable Stmt s) {
    TraceFrame outer = tracer.frame;
    tracer.frame = frame;
    run(s);
    leave(outer);
  }

  /**
   * Restores an outer frame. After an {@code await}, the code still counts as running after load
   * time.
   */
  void leave(TraceFrame outer) {
    int function = tracer.frame.function();
    tracer.frame = function == outer.function() ? outer : outer.later(function);
  }

  private void variables(Stmt.Variables s) {
    Trace.Kind kind = s.keyword == Stmt.Keyword.VAR ? Trace.Kind.PLAIN : Trace.Kind.LEXICAL;
    for (Declarator declarator : s.declarators) {
      if (tracer.commonJs != null && CommonJsTracer.isUnusedMember(declarator)) {
        tracer.expressions.test(requireNonNull(declarator.init));
      } else if (declarator.init != null || kind == Trace.Kind.LEXICAL) {
        tracer.expressions.assign(declarator.target, value(declarator.init), kind);
      } else if (declarator.target instanceof Expr.Ident name && tracer.isGlobal(name.symbol)) {
        tracer.define(name.name, Trace.Kind.DECLARED, name.pos, new AbstractValue());
      }
    }
  }

  private void branches(Stmt.If first) {
    TraceFrame outer = tracer.frame;
    List<String> afterwards = new ArrayList<>(0);
    boolean allLeft = true;
    Stmt rest = first;
    while (rest instanceof Stmt.If branch) {
      AbstractValue test = tracer.expressions.test(branch.test);
      if (!Boolean.FALSE.equals(test.truth)) {
        runIn(tracer.frame.guarding(test.present(true)), branch.yes);
        allLeft &= leaves(branch.yes);
      }
      if (allLeft) {
        afterwards.addAll(test.present(false));
      }
      tracer.frame = tracer.frame.guarding(test.present(false));
      rest = Boolean.TRUE.equals(test.truth) ? null : branch.no;
    }
    run(rest);
    leave(outer);
    tracer.frame = tracer.frame.guarding(afterwards);
  }

  /**
   * Whether a statement ends in {@code return}, {@code break} or {@code continue}. A {@code throw}
   * does not count, since {@code if (!window.A) throw e} shows that the file needs {@code A}.
   */
  private static boolean leaves(Stmt s) {
    if (s instanceof Stmt.Block block) {
      return !block.body.isEmpty() && leaves(block.body.get(block.body.size() - 1));
    }
    return s.kind == Stmt.Kind.RETURN || s instanceof Stmt.Jump;
  }

  private void loop(Stmt.Loop loop) {
    run(loop.init);
    AbstractValue test =
        loop.test == null ? new AbstractValue() : tracer.expressions.test(loop.test);
    runIn(tracer.frame.guarding(test.present(true)), loop.body);
    value(loop.update);
  }

  private void forEach(Stmt.ForEach loop) {
    value(loop.subject);
    Expr target =
        loop.left instanceof Stmt.Variables v
            ? v.declarators.get(0).target
            : ((Stmt.Expression) loop.left).value;
    tracer.expressions.assign(target, new AbstractValue(), Trace.Kind.INCIDENTAL);
    if (loop.kind == Stmt.Kind.FOR_AWAIT) {
      tracer.functions.pause();
    }
    runIn(tracer.frame, loop.body);
  }

  private void tryStatement(Stmt.Try s) {
    boolean swallows =
        s.handler != null
            && s.handler.body.stream().noneMatch(each -> each.kind == Stmt.Kind.THROW);
    runIn(swallows ? tracer.frame.catching() : tracer.frame, s.block);
    runIn(tracer.frame, s.handler);
    run(s.finalizer);
  }

  private void export(Stmt s) {
    Map<String, Trace.Binding> exports = tracer.found.exports;
    if (s instanceof Stmt.ExportNames list) {
      for (Stmt.Alias alias : list.names) {
        exports.put(
            alias.external().value,
            new Trace.Binding(
                list.from == null ? "" : list.from.specifier().value, alias.local().name));
      }
    } else if (s instanceof Stmt.ExportAll all) {
      if (all.name == null) {
        tracer.found.stars.add(all.from.specifier().value);
      } else {
        exports.put(all.name.value, new Trace.Binding(all.from.specifier().value, "*"));
      }
    } else if (s instanceof Stmt.Export export) {
      List<Expr.Ident> names = Trees.names(export.declaration);
      if (s.kind == Stmt.Kind.EXPORT_DEFAULT && names.isEmpty()) {
        exports.put(DEFAULT, new Trace.Binding("", DEFAULT));
        unnamedDefault(export.declaration);
        return;
      }
      run(export.declaration);
      for (Expr.Ident name : names) {
        exports.put(
            s.kind == Stmt.Kind.EXPORT_DEFAULT ? DEFAULT : name.name,
            new Trace.Binding("", name.name));
      }
    }
  }

  private void unnamedDefault(Stmt s) {
    if (s instanceof Stmt.FunctionDecl f) {
      tracer.set(
          tracer.module, DEFAULT, tracer.functions.make(f.function), s.pos, Trace.Kind.HOISTED);
    } else {
      Expr e = s instanceof Stmt.ClassDecl c ? c.definition : ((Stmt.Expression) s).value;
      tracer.set(tracer.module, DEFAULT, value(e), s.pos, Trace.Kind.LEXICAL);
    }
  }
}
