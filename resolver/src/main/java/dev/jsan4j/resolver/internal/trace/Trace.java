package dev.jsan4j.resolver.internal.trace;

import dev.jsan4j.resolver.internal.cache.Packer;
import dev.jsan4j.resolver.internal.cache.Unpacker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What one file defines and uses. It depends on the file's text and extension, and on whether it
 * runs as CommonJS.
 *
 * <p>Names are {@link DottedPaths paths}. Functions are numbered within the file, and 0 is its top
 * level.
 */
public final class Trace {
  /** How a path gets its value. */
  public enum Kind {
    /** A function declaration. */
    HOISTED,
    /** {@code let}, {@code const} or {@code class}. */
    LEXICAL,
    PLAIN,
    /**
     * A value assigned after a read of the old one, as in a polyfill, or a name that JSAN exports.
     */
    FALLBACK,
    /** {@code A = A || {}}, which creates a namespace that other files may fill. */
    NAMESPACE,
    /**
     * A replacement for a value that another file must have defined, such as a wrapper around it.
     */
    PATCH,
    /** {@code var a;} */
    DECLARED,
    /** {@code window.a = …} in a function that runs later. */
    LATE,
    /**
     * Any other assignment in such a function. It satisfies a use, but its file is never proposed
     * as a dependency.
     */
    INCIDENTAL;

    public boolean atLoad() {
      return compareTo(LATE) < 0;
    }

    /** Whether it replaces whatever was there. */
    public boolean overwrites() {
      return compareTo(PLAIN) <= 0;
    }

    public boolean isPlaceholder() {
      return this == NAMESPACE || this == DECLARED;
    }
  }

  /** What code does with a path. */
  public enum Access {
    READ,
    CALL,
    /**
     * A test such as {@code typeof a}, which throws only for a module binding that is not
     * initialized yet.
     */
    PROBE,
    /** A call of {@code require}. The path stands for what that one call returns. */
    REQUIRE
  }

  /**
   * The first place where a path gets a value.
   *
   * @param step counts up through definitions and uses as the file runs
   * @param function the function that the value is, or 0
   */
  public record Definition(String path, Kind kind, int pos, int line, int step, int function) {}

  /**
   * The first use of a path in one function.
   *
   * @param atLoad whether it happens while the file loads
   * @param caught whether a {@code catch} would swallow its error
   */
  public record Use(
      String path,
      Access access,
      int pos,
      int line,
      int step,
      int function,
      boolean atLoad,
      boolean caught) {}

  /**
   * A name in a module.
   *
   * @param specifier the module, or empty for a binding of this one
   * @param name {@code *} for the whole namespace
   */
  record Binding(String specifier, String name) {}

  public final Map<String, Definition> definitions = new LinkedHashMap<>();
  public final List<Use> uses = new ArrayList<>();

  /** The file's own functions that each function calls. */
  public final Map<Integer, Set<Integer>> calls = new HashMap<>();

  final Map<String, Binding> imports = new HashMap<>();
  final Map<String, Binding> exports = new HashMap<>();

  /** The specifiers of {@code export *}. */
  final List<String> stars = new ArrayList<>(0);

  public final List<IgnoreComment> ignoreComments = new ArrayList<>(0);

  /**
   * The first read of each path at load time, including those that are only tested or are guarded.
   */
  final Map<String, Use> seenAtLoad = new LinkedHashMap<>();

  /**
   * The names that it reads as it loads, before it has declared or set them. Such a read throws
   * unless another file has run, even in {@code if (!A) A = {}}.
   */
  final Set<String> presumed = new LinkedHashSet<>();

  /** Whether it sets properties of the global object whose names are not in its text. */
  boolean setsUnnamedGlobals;

  private volatile @Nullable Map<Integer, List<Use>> usesByFunction;

  /** The uses in one function, without those in the functions that it calls. */
  public List<Use> usesIn(int function) {
    Map<Integer, List<Use>> grouped = usesByFunction;
    if (grouped == null) {
      grouped = uses.stream().collect(Collectors.groupingBy(Use::function));
      usesByFunction = grouped;
    }
    return grouped.getOrDefault(function, List.of());
  }

  void see(String path, int pos, int line, int step) {
    seenAtLoad.put(path, new Use(path, Access.PROBE, pos, line, step, 0, true, false));
  }

  byte[] toBytes() {
    Packer out = new Packer().number(definitions.size());
    for (Definition d : definitions.values()) {
      out.text(d.path)
          .number(d.kind.ordinal())
          .number(d.pos)
          .number(d.line)
          .number(d.step)
          .number(d.function);
    }
    out.number(uses.size());
    for (Use u : uses) {
      out.text(u.path)
          .number(u.access.ordinal())
          .number(u.pos)
          .number(u.line)
          .number(u.step)
          .number(u.function)
          .flag(u.atLoad)
          .flag(u.caught);
    }
    out.number(calls.size());
    for (Map.Entry<Integer, Set<Integer>> caller : calls.entrySet()) {
      out.number(caller.getKey()).number(caller.getValue().size());
      for (int callee : caller.getValue()) {
        out.number(callee);
      }
    }
    write(imports, out);
    write(exports, out);
    out.texts(stars).number(ignoreComments.size());
    for (IgnoreComment comment : ignoreComments) {
      out.number(comment.pos()).number(comment.line()).texts(comment.codes());
    }
    out.number(seenAtLoad.size());
    for (Use u : seenAtLoad.values()) {
      out.text(u.path).number(u.pos).number(u.line).number(u.step);
    }
    return out.texts(List.copyOf(presumed)).flag(setsUnnamedGlobals).toBytes();
  }

  static Trace of(byte[] bytes) {
    Unpacker in = new Unpacker(bytes);
    Trace trace = new Trace();
    for (int i = in.count(); i > 0; i--) {
      Definition d =
          new Definition(
              in.text(), Kind.values()[in.count()], in.count(), in.count(), in.count(), in.count());
      trace.definitions.put(d.path, d);
    }
    for (int i = in.count(); i > 0; i--) {
      trace.uses.add(
          new Use(
              in.text(),
              Access.values()[in.count()],
              in.count(),
              in.count(),
              in.count(),
              in.count(),
              in.flag(),
              in.flag()));
    }
    for (int i = in.count(); i > 0; i--) {
      Set<Integer> callees = new LinkedHashSet<>();
      trace.calls.put(in.count(), callees);
      for (int j = in.count(); j > 0; j--) {
        callees.add(in.count());
      }
    }
    read(in, trace.imports);
    read(in, trace.exports);
    trace.stars.addAll(in.texts());
    for (int i = in.count(); i > 0; i--) {
      trace.ignoreComments.add(new IgnoreComment(in.count(), in.count(), in.texts()));
    }
    for (int i = in.count(); i > 0; i--) {
      trace.see(in.text(), in.count(), in.count(), in.count());
    }
    trace.presumed.addAll(in.texts());
    trace.setsUnnamedGlobals = in.flag();
    return trace;
  }

  private static void write(Map<String, Binding> bindings, Packer out) {
    out.number(bindings.size());
    for (Map.Entry<String, Binding> each : bindings.entrySet()) {
      out.text(each.getKey()).text(each.getValue().specifier).text(each.getValue().name);
    }
  }

  private static void read(Unpacker in, Map<String, Binding> bindings) {
    for (int i = in.count(); i > 0; i--) {
      bindings.put(in.text(), new Binding(in.text(), in.text()));
    }
  }
}
