package dev.jsan4j.resolver.internal.trace;

import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Scope;
import dev.jsan4j.syntax.internal.tree.SourceText;
import dev.jsan4j.syntax.internal.tree.Symbol;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out a file's {@link Trace}. It goes through the code in the order in which that runs, takes
 * both sides of each branch, and enters each function once: at its first call, or else after the
 * top level. Values follow variables and parameters, so a wrapper does not hide what it wraps.
 *
 * <p>This class holds what the parts share, and records what they find.
 */
final class Tracer {
  final Trace found = new Trace();
  final AbstractValue global = AbstractValue.at("");
  final AbstractValue module = AbstractValue.at(DottedPaths.MODULE);
  final AbstractValue imports = AbstractValue.at(DottedPaths.IMPORTS);
  final StatementTracer statements = new StatementTracer(this);
  final ExpressionTracer expressions = new ExpressionTracer(this);
  final ChainTracer chains = new ChainTracer(this);
  final FunctionTracer functions = new FunctionTracer(this);
  final KnownCalls knownCalls = new KnownCalls(this);
  final MonkeyPatches patches = new MonkeyPatches();

  /** Null unless the file runs as CommonJS. */
  final @Nullable CommonJsTracer commonJs;

  TraceFrame frame;

  /** How many uses so far were protected by a guard or a {@code catch}. */
  int excused;

  private final SourceText text;
  private final Map<Symbol, AbstractValue> locals = new HashMap<>();

  /** The index in {@link Trace#uses} of each use recorded so far. */
  private final Map<String, Integer> recorded = new HashMap<>();

  /** The paths read so far at load time. */
  private final Set<String> seen = found.seenAtLoad.keySet();

  /**
   * The globals that the file reads by a bare name. A missing {@code a} throws, while {@code
   * window.a} does not.
   */
  final Set<String> bare = new HashSet<>();

  private int step;

  private Tracer(ParsedFile file, boolean asCommonJs) {
    text = file.text();
    commonJs = asCommonJs ? new CommonJsTracer(this) : null;
    AbstractValue self =
        commonJs != null ? commonJs.exports : file.program().module ? new AbstractValue() : global;
    frame = new TraceFrame(0, true, self, null, false, false);
    for (String name : List.of("window", "self", "globalThis")) {
      global.put(name, global, Node.NOWHERE);
    }
  }

  /** Traces a file. This recurses deeply, so call it on a {@link Workers} thread. */
  static Trace trace(ParsedFile file, boolean asCommonJs) {
    Tracer tracer = new Tracer(file, asCommonJs);
    tracer.statements.list(file.program().body);
    tracer.functions.enterUncalled();
    tracer.found.uses.removeIf(use -> use.path().isEmpty());
    tracer.patches.mark(tracer.found);
    tracer.found.ignoreComments.addAll(IgnoreComment.findIn(file));
    return tracer.found;
  }

  /**
   * Whether a variable is global. The top-level variables of a CommonJS file are local to its
   * wrapper function.
   */
  boolean isGlobal(Symbol symbol) {
    return symbol.isGlobal()
        && (commonJs == null
            || (symbol.kind == Symbol.Kind.FREE && commonJs.given(symbol) == null));
  }

  /** The object that holds a variable which other files can reach. */
  private @Nullable AbstractValue holderOf(Symbol symbol) {
    if (isGlobal(symbol)) {
      return global;
    }
    if (symbol.scope.kind != Scope.Kind.MODULE) {
      return null;
    }
    return symbol.kind == Symbol.Kind.IMPORT ? imports : module;
  }

  AbstractValue read(Expr.Ident name) {
    AbstractValue holder = holderOf(name.symbol);
    if (holder == null) {
      AbstractValue given = commonJs == null ? null : commonJs.given(name.symbol);
      return locals.computeIfAbsent(
          name.symbol, symbol -> given != null ? given : new AbstractValue());
    }
    if (frame.inWith() && name.symbol.kind == Symbol.Kind.FREE) {
      return new AbstractValue();
    }
    if (holder == module && frame.function() != 0) {
      // Another module may call this function before the binding is initialised.
      record(DottedPaths.join(DottedPaths.MODULE, name.name), Trace.Access.PROBE, name.pos);
    }
    return holder.get(name.name);
  }

  void write(Expr.Ident name, AbstractValue value, Trace.Kind kind) {
    AbstractValue holder = holderOf(name.symbol);
    if (holder != null) {
      set(
          holder,
          name.name,
          value,
          name.pos,
          kind == Trace.Kind.PLAIN && !frame.atLoad() ? Trace.Kind.INCIDENTAL : kind);
      return;
    }
    AbstractValue old = locals.put(name.symbol, kept(value));
    if (old != null && old.isGlobalObject()) {
      // A variable that may be the global object keeps that value. Any other is for engines without
      // `window`.
      locals.put(name.symbol, old);
    }
  }

  /** Sets a property, and defines its path if it has one. */
  void set(AbstractValue holder, String name, AbstractValue value, int pos, Trace.Kind kind) {
    if (!DottedPaths.isName(name) || (holder == global && global.get(name) == global)) {
      return;
    }
    String path = holder.pathOf(name);
    if (commonJs != null) {
      if (holder == module && value == module.get(name)) {
        // `module.exports = exports` replaces nothing.
        return;
      }
      commonJs.escapes(value, pos);
    }
    if (path == null) {
      holder.put(name, value, pos);
      return;
    }
    Trace.Kind actual = kind;
    if (!frame.atLoad() && kind.atLoad()) {
      actual =
          holder == global && kind == Trace.Kind.PLAIN ? Trace.Kind.LATE : Trace.Kind.INCIDENTAL;
    }
    AbstractValue given =
        path.equals(value.path) && value.fallback != null ? value.fallback : value;
    if (actual == Trace.Kind.PLAIN && (seen.contains(path) || path.equals(value.path))) {
      actual = given.closure == null ? Trace.Kind.NAMESPACE : Trace.Kind.FALLBACK;
    }
    if (frame.atLoad() && DottedPaths.isGlobal(path)) {
      patches.assigned(
          DottedPaths.key(path),
          seen.contains(path) && !path.equals(value.path) ? holder.get(name) : null,
          frame.hasTested(path));
    }
    define(path, actual, pos, given);
    Trace.Kind ofMembers = frame.atLoad() ? Trace.Kind.PLAIN : Trace.Kind.INCIDENTAL;
    if (given.path == null) {
      publish(given, path, holder.depth + 1, ofMembers);
    } else if (!given.isGlobalObject() && !path.equals(given.path)) {
      defineMembers(given, path, ofMembers);
    }
    // Ignore a later `A = oldA`, as in `noConflict`: the file's other functions still see its own
    // A.
    if (frame.atLoad() || !path.equals(given.path)) {
      holder.put(name, path.equals(given.path) ? given : kept(given), pos);
    }
  }

  /**
   * The value to store in a variable. If its path is guarded here, later uses of the variable count
   * as guarded too.
   */
  private AbstractValue kept(AbstractValue value) {
    if (value.path == null
        || value.depth == 0
        || value.closure != null
        || !frame.guards(value.path)) {
      return value;
    }
    AbstractValue copy = AbstractValue.at(value.path);
    copy.depth = value.depth;
    copy.optional = true;
    return copy;
  }

  /** Gives an object the path by which it has become reachable, and so its members too. */
  private void publish(AbstractValue value, String path, int depth, Trace.Kind kind) {
    value.path = path;
    value.depth = depth;
    defineMembers(value, path, kind);
    for (Map.Entry<String, AbstractValue.Member> member : value.members().entrySet()) {
      String below = value.pathOf(member.getKey());
      if (below != null && member.getValue().value().path == null) {
        publish(member.getValue().value(), below, depth + 1, kind);
      }
    }
  }

  private void defineMembers(AbstractValue value, String path, Trace.Kind kind) {
    for (Map.Entry<String, AbstractValue.Member> each : value.members().entrySet()) {
      AbstractValue.Member member = each.getValue();
      if (member.pos() != Node.NOWHERE) {
        define(DottedPaths.join(path, each.getKey()), kind, member.pos(), member.value());
      }
    }
  }

  void define(String path, Trace.Kind kind, int pos, AbstractValue value) {
    String key = DottedPaths.key(path);
    Trace.Definition old = found.definitions.get(key);
    if (old == null
        || (old.kind().compareTo(Trace.Kind.DECLARED) >= 0
            && kind.compareTo(old.kind()) < 0
            && (kind.atLoad() || !old.kind().atLoad()))) {
      found.definitions.put(
          key,
          new Trace.Definition(
              key,
              kind,
              pos,
              text.line(pos),
              step++,
              value.closure == null ? 0 : value.closure.number));
    }
    if (!value.texts.isEmpty()) {
      knownCalls.exported(path, value.texts, pos);
    }
  }

  void use(AbstractValue value, Trace.Access access, int pos) {
    String path = value.path;
    if (path == null || value.depth == 0 || value.optional) {
      return;
    }
    if (frame.atLoad() && !seen.contains(path)) {
      found.see(path, pos, text.line(pos), step);
    }
    boolean guarded = access != Trace.Access.PROBE && frame.guards(path);
    if (guarded || frame.caught()) {
      excused++;
    }
    if (access == Trace.Access.CALL && !guarded) {
      patches.reliedOn(value);
    }
    if (access == Trace.Access.PROBE ? !DottedPaths.isGlobal(path) : !guarded) {
      record(path, access, pos);
    }
  }

  /** Notes a read of a global that the file does not declare. */
  void readBare(String name) {
    bare.add(name);
    if (frame.atLoad()
        && !frame.caught()
        && !frame.guards(name)
        && !found.definitions.containsKey(name)) {
      found.presumed.add(name);
    }
  }

  /** After {@code var m = A.b}, a test of {@code m} shows that only {@code A} was needed. */
  void tested(AbstractValue variable) {
    String path = variable.path;
    Integer index =
        path == null || !DottedPaths.isGlobal(path) || bare.contains(path)
            ? null
            : recorded.remove(keyOf(path, Trace.Access.READ));
    if (index != null) {
      Trace.Use use = found.uses.get(index);
      found.uses.set(
          index,
          new Trace.Use(
              DottedPaths.parent(use.path()),
              use.access(),
              use.pos(),
              use.line(),
              use.step(),
              use.function(),
              use.atLoad(),
              use.caught()));
    }
  }

  private String keyOf(String path, Trace.Access access) {
    return path + " " + access.ordinal() + frame.caught() + frame.function();
  }

  void record(String path, Trace.Access access, int pos) {
    if (recorded.putIfAbsent(keyOf(path, access), found.uses.size()) == null) {
      found.uses.add(
          new Trace.Use(
              path,
              access,
              pos,
              text.line(pos),
              step++,
              frame.function(),
              frame.atLoad(),
              frame.caught()));
    }
  }
}
