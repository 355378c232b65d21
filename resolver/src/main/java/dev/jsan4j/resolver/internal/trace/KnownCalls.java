package dev.jsan4j.resolver.internal.trace;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.dialect.JooseDialect;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What well-known functions do with their arguments: define names, or call back at once. */
final class KnownCalls {
  private static final Set<String> ITERATORS =
      Set.of(
          "forEach",
          "map",
          "flatMap",
          "filter",
          "reduce",
          "reduceRight",
          "some",
          "every",
          "find",
          "findIndex",
          "findLast",
          "sort",
          "from",
          "replace",
          "replaceAll",
          "each");
  private static final Set<String> MIXERS =
      Set.of("assign", "extend", "mixin", "merge", "update", "setdefault", "defineProperties");
  private static final Set<String> NAMESPACERS = Set.of("namespace", "ns", "provide");

  /** Methods of a jQuery object that return a jQuery object, whatever their arguments. */
  private static final Set<String> CHAINING =
      Set.of(
          "find",
          "children",
          "parent",
          "parents",
          "closest",
          "siblings",
          "first",
          "last",
          "eq",
          "filter",
          "not",
          "next",
          "prev",
          "addClass",
          "removeClass",
          "show",
          "hide",
          "on",
          "off",
          "empty",
          "append",
          "appendTo");

  private final Tracer tracer;

  /** The namespace of each {@code cc.module(…)}, by the value that stands for the module. */
  private final Map<AbstractValue, AbstractValue> ccModules = new HashMap<>();

  /** The Joose module whose body is running. */
  private String jooseModule = "";

  KnownCalls(Tracer tracer) {
    this.tracer = tracer;
  }

  static boolean isJooseDeclaration(AbstractValue callee, List<Expr> args) {
    return isJooseHelper(callee) && !args.isEmpty() && Trees.string(args.get(0)) != null;
  }

  /** Joose offers each helper both as a global and as a member of {@code Joose}. */
  private static boolean isJooseHelper(AbstractValue callee) {
    String path = callee.path;
    return path != null
        && JooseDialect.HELPERS.contains(path.startsWith("Joose.") ? DottedPaths.rest(path) : path);
  }

  /**
   * JSAN makes globals of the names in a module's {@code EXPORT}, and on request its {@code
   * EXPORT_OK}.
   */
  void exported(String path, List<String> names, int pos) {
    if (path.endsWith(".EXPORT") || path.endsWith(".EXPORT_OK")) {
      for (String name : names) {
        if (DottedPaths.isName(name)) {
          tracer.define(
              name,
              path.endsWith("OK") ? Trace.Kind.INCIDENTAL : Trace.Kind.FALLBACK,
              pos,
              new AbstractValue());
        }
      }
    }
  }

  /** The result of a call that is known, or null to trace it as any other. */
  @Nullable AbstractValue call(
      @Nullable AbstractValue holder,
      String name,
      AbstractValue callee,
      List<AbstractValue> args,
      int pos) {
    AbstractValue first = args.isEmpty() ? new AbstractValue() : args.get(0);
    if (holder != null && ccModules.containsKey(holder)) {
      if (name.equals("defines")) {
        tracer.functions.call(
            first, ccModules.get(holder), List.of(requireNonNull(ccModules.get(holder))));
      }
      return holder;
    }
    if (callee.isJquery() || (holder != null && name.equals("ready") && isJqueryObject(holder))) {
      if (first.closure != null) {
        first.closure.arguments = List.of(tracer.global.get("jQuery"));
      }
      if (!callee.isJquery()) {
        return holder;
      }
      AbstractValue selection = new AbstractValue();
      selection.prototype = callee.get("fn");
      return callee.closure == null ? selection : null;
    }
    if (holder != null && CHAINING.contains(name) && isJqueryObject(holder)) {
      return holder;
    }
    if (holder != null && name.equals("bind") && holder.closure != null) {
      if (!args.isEmpty()) {
        holder.closure.holder = first;
      }
      return holder;
    }
    if (MIXERS.contains(name) && !args.isEmpty()) {
      AbstractValue target = mix(holder, args);
      if (callee.closure == null) {
        return target;
      }
    }
    if (holder != null && callee.closure == null && ITERATORS.contains(name)) {
      for (AbstractValue arg : args) {
        if (arg.closure != null) {
          tracer.functions.call(arg, new AbstractValue(), List.of());
        }
      }
    }
    if ("Object.defineProperty".equals(callee.path)
        && args.size() > 1
        && args.get(1).text != null) {
      tracer.set(first, args.get(1).text, new AbstractValue(), pos, Trace.Kind.PLAIN);
    }
    if ("Object.freeze".equals(callee.path) || "Object.seal".equals(callee.path)) {
      return first;
    }
    return first.text == null ? null : named(callee, name, first.text, args, pos);
  }

  private static boolean isJqueryObject(AbstractValue value) {
    return value.prototype != null
        && value.prototype.path != null
        && DottedPaths.key(value.prototype.path).equals("jQuery.fn");
  }

  /** {@code extend(target, {…})}, or {@code target.extend({…})} for jQuery and its {@code fn}. */
  private AbstractValue mix(@Nullable AbstractValue holder, List<AbstractValue> args) {
    AbstractValue target = args.get(0);
    if (args.size() == 1) {
      if (holder == null
          || holder.path == null
          || !(holder.isJquery() || DottedPaths.key(holder.path).equals("jQuery.fn"))) {
        return new AbstractValue();
      }
      target = holder;
    }
    for (AbstractValue source : args) {
      if (source == target || source.isGlobalObject()) {
        continue;
      }
      if (target.isGlobalObject() && (source.path != null || source.members().isEmpty())) {
        tracer.found.setsUnnamedGlobals = true;
      }
      for (Map.Entry<String, AbstractValue.Member> each :
          new ArrayList<>(source.members().entrySet())) {
        if (each.getValue().pos() != Node.NOWHERE) {
          tracer.set(
              target,
              each.getKey(),
              each.getValue().value(),
              each.getValue().pos(),
              Trace.Kind.PLAIN);
        }
      }
    }
    return target;
  }

  /** Traces a known call whose first argument is a string, such as {@code Ext.define("A.B")}. */
  private @Nullable AbstractValue named(
      AbstractValue callee, String name, String text, List<AbstractValue> args, int pos) {
    if (tracer.commonJs != null && callee == tracer.commonJs.require) {
      return tracer.commonJs.required(text, pos);
    }
    String path = callee.path == null ? "" : DottedPaths.key(callee.path);
    if (path.equals("Function") && text.startsWith("return this")) {
      Expr.Function getter = new Expr.Function(pos);
      getter.body.add(new Stmt.Exit(Stmt.Kind.RETURN, pos, new Expr.Atom(Expr.Kind.THIS, pos)));
      return tracer.functions.make(getter);
    }
    if (path.equals("cc.module")) {
      AbstractValue module = new AbstractValue();
      ccModules.put(module, define(text, new AbstractValue(), Trace.Kind.NAMESPACE, pos));
      return module;
    }
    if (path.equals("cc.set") || path.equals("cc.jClass") || path.equals("Ext.define")) {
      return define(
          text,
          path.equals("cc.set") && args.size() > 1 ? args.get(1) : new AbstractValue(),
          Trace.Kind.PLAIN,
          pos);
    }
    if (path.equals("jQuery.widget") && text.indexOf('.') > 0) {
      define("jQuery.fn." + DottedPaths.rest(text), new AbstractValue(), Trace.Kind.PLAIN, pos);
      return define("jQuery." + text, new AbstractValue(), Trace.Kind.PLAIN, pos);
    }
    if (isJooseHelper(callee) && callee.closure == null) {
      return joose(path, text, args, pos);
    }
    if (NAMESPACERS.contains(name) && args.size() == 1 && tracer.frame.atLoad()) {
      tracer.functions.call(callee, new AbstractValue(), List.of());
      return define(text, new AbstractValue(), Trace.Kind.NAMESPACE, pos);
    }
    return null;
  }

  private AbstractValue joose(String helper, String name, List<AbstractValue> args, int pos) {
    String path = name.startsWith(".") ? name.substring(1) : DottedPaths.join(jooseModule, name);
    AbstractValue defined =
        define(
            path,
            new AbstractValue(),
            helper.endsWith("Module") ? Trace.Kind.NAMESPACE : Trace.Kind.PLAIN,
            pos);
    if (args.size() > 1) {
      String outer = jooseModule;
      jooseModule = path;
      tracer.functions.call(
          args.get(1).closure != null ? args.get(1) : args.get(1).get("body"),
          defined,
          List.of(defined));
      jooseModule = outer;
    }
    return defined;
  }

  /** Defines a dotted name, and the namespaces above it. */
  private AbstractValue define(String path, AbstractValue value, Trace.Kind kind, int pos) {
    AbstractValue holder = tracer.global;
    String[] names = path.split("\\.", -1);
    for (int i = 0; i < names.length; i++) {
      if (!DottedPaths.isName(names[i])) {
        return new AbstractValue();
      }
      boolean last = i == names.length - 1 && kind != Trace.Kind.NAMESPACE;
      if (i > 0 || last || !names[i].equals("jQuery")) {
        tracer.set(
            holder,
            names[i],
            last ? value : holder.get(names[i]),
            pos,
            last ? kind : Trace.Kind.NAMESPACE);
      }
      holder = holder.get(names[i]);
    }
    return holder;
  }
}
