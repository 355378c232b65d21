package dev.jsan4j.resolver.internal.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows an exported name through re-exports, as the specification's ResolveExport does. The
 * linker and the analysis of cycles each supply their own view of a module. It recurses once for
 * each re-export, so it needs the deep stack of a worker thread.
 *
 * @param <M> a module
 * @param <R> what a name resolves to
 */
public abstract class ExportWalk<M, R> {
  /**
   * The source of a named re-export, such as {@code export {a as b} from "./m.js"}.
   *
   * @param from null if the exports of that file are unknown
   * @param name null for the namespace of that module
   */
  public record ReExport<M>(@Nullable M from, @Nullable String name) {}

  /** Set by {@link #amongStars} to name two modules that give the name different bindings. */
  protected @Nullable String ambiguity;

  private final Map<M, Map<String, R>> known = new HashMap<>();
  private Map<M, Set<String>> asked = new HashMap<>();

  /**
   * How often a search has reached the same module and name twice. An answer found meanwhile
   * depends on where the search began, so it is not cached.
   */
  private int repeats;

  /** The export, or the namespace if {@code name} is null. Null if it is missing or ambiguous. */
  public final @Nullable R find(M module, @Nullable String name) {
    // A new map is cheaper, since clear() takes time in proportion to the largest search so far.
    asked = new HashMap<>();
    ambiguity = null;
    R found = resolve(module, name);
    return ambiguity == null ? found : null;
  }

  /** Continues the current search in another module. */
  protected final @Nullable R resolve(M module, @Nullable String name) {
    if (name == null) {
      return namespaceOf(module);
    }
    Map<String, R> answers = known.computeIfAbsent(module, key -> new HashMap<>());
    R found = answers.get(name);
    if (found != null) {
      return found;
    }
    if (!asked.computeIfAbsent(module, key -> new HashSet<>()).add(name)) {
      repeats++;
      return null;
    }
    int before = repeats;
    found = search(module, name);
    if (found != null && repeats == before && ambiguity == null) {
      answers.put(name, found);
    }
    return found;
  }

  private @Nullable R search(M module, String name) {
    R own = ownExport(module, name);
    if (own != null) {
      return own;
    }
    ReExport<M> next = reExport(module, name);
    if (next == null) {
      return name.equals("default") ? null : amongStars(module, name);
    }
    R found = next.from() == null ? null : resolve(next.from(), next.name());
    return found == null ? null : reExportedBy(module, found);
  }

  protected abstract R namespaceOf(M module);

  /** The export, if the module itself declares it. */
  protected abstract @Nullable R ownExport(M module, String name);

  protected abstract @Nullable ReExport<M> reExport(M module, String name);

  /** Calls {@link #resolve} on the modules behind {@code export *}, and picks the answer. */
  protected abstract @Nullable R amongStars(M module, String name);

  /** Lets a subclass record that a module re-exports the answer by name. */
  protected R reExportedBy(M module, R found) {
    return found;
  }
}
