package dev.jsan4j.resolver.internal.trace;

import dev.jsan4j.syntax.internal.tree.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the tracer can tell about a JavaScript value without running the code. */
final class AbstractValue {
  /**
   * The most names in a tracked path. Anything deeper is taken for data rather than a namespace.
   */
  private static final int DEEPEST = 8;

  /**
   * A property.
   *
   * @param pos where the file sets it, or {@link Node#NOWHERE} if the file only reads it
   */
  record Member(AbstractValue value, int pos) {}

  /** The dotted path by which other files can reach this value. */
  @Nullable String path;

  int depth;

  /**
   * Whether the value was read under a test of its path, as in {@code if (A.b) x = A.b}. Later uses
   * of {@code x} then do not require {@code A.b}.
   */
  boolean optional;

  @Nullable Closure closure;

  /** Where an instance finds the members that it lacks. */
  @Nullable AbstractValue prototype;

  /** The {@code b} of {@code a || b}, where this is the {@code a}. */
  @Nullable AbstractValue fallback;

  /** Its text, if it is a known string. */
  @Nullable String text;

  /** The strings of an array literal. */
  List<String> texts = List.of();

  /** The operand, if this value is the result of {@code typeof}. */
  @Nullable AbstractValue typeOf;

  /** Whether it is truthy on every page, if that is known. */
  @Nullable Boolean truth;

  /** The paths that exist if it is truthy, and if it is not. */
  List<String> ifTrue = List.of();

  List<String> ifFalse = List.of();

  private @Nullable Map<String, Member> members;

  static AbstractValue at(String path) {
    AbstractValue value = new AbstractValue();
    value.path = path;
    return value;
  }

  boolean isGlobalObject() {
    return path != null && path.isEmpty();
  }

  boolean isJquery() {
    return "jQuery".equals(path) || "$".equals(path);
  }

  /** The path of a member, if it has one. */
  @Nullable String pathOf(String name) {
    return path == null || depth >= DEEPEST ? null : DottedPaths.join(path, name);
  }

  /** The paths that are known to exist when this value is truthy, or when it is falsy. */
  List<String> present(boolean truthy) {
    if (!truthy) {
      return ifFalse;
    }
    return ifTrue.isEmpty() && path != null && !path.isEmpty() ? List.of(path) : ifTrue;
  }

  Map<String, Member> members() {
    return members == null ? Map.of() : members;
  }

  void put(String name, AbstractValue value, int pos) {
    if (members == null) {
      members = new LinkedHashMap<>(4);
    }
    members.put(name, new Member(value, pos));
    // A capitalized name is taken for a constructor, whose `this` is a new object, not the holder.
    boolean method =
        pos != Node.NOWHERE
            && (path == null || depth > 0)
            && !Character.isUpperCase(name.charAt(0));
    if (method && value.closure != null && value.closure.holder == null) {
      value.closure.holder = this;
    }
  }

  AbstractValue get(String name) {
    AbstractValue owner = this;
    for (int i = 0; i < DEEPEST; i++) {
      Member member = owner.members().get(name);
      if (member != null) {
        return member.value;
      }
      if (owner.prototype == null) {
        break;
      }
      owner = owner.prototype;
    }
    // A missing member takes its path from the prototype, unless this object has its own path. A
    // jQuery object always looks in `jQuery.fn`, where plug-ins are defined.
    if (owner.path == null || (path != null && !owner.path.endsWith(".fn"))) {
      owner = this;
    }
    AbstractValue value = new AbstractValue();
    value.path = owner.pathOf(name);
    value.depth = owner.depth + 1;
    value.optional = owner.optional;
    owner.put(name, value, Node.NOWHERE);
    return value;
  }
}
