package dev.jsan4j.resolver.internal.trace;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Distinguishes an assignment that patches another file's value from one that defines a value.
 * Reading the old value first does not prove a patch, since a library also saves it for {@code
 * noConflict}.
 */
final class MonkeyPatches {
  /** The paths assigned so far at load time. */
  private final Set<String> assigned = new HashSet<>();

  /** The paths that are assigned only where a test has shown them to exist. */
  private final Set<String> onlyIfPresent = new HashSet<>();

  /** The value that each path had when the file read it, before its first assignment. */
  private final Map<String, AbstractValue> replaced = new HashMap<>();

  private final Set<AbstractValue> reliedOn = new HashSet<>();

  /**
   * Notes an assignment that is made while the file loads.
   *
   * @param old the value that it replaces, if the file has looked at that
   * @param tested whether a test has shown that the path exists
   */
  void assigned(String path, @Nullable AbstractValue old, boolean tested) {
    if (assigned.add(path) && old != null) {
      replaced.put(path, old);
      onlyIfPresent.add(path);
    }
    if (!tested) {
      onlyIfPresent.remove(path);
    }
  }

  /** Notes that a value is called, passed to code that may call it, or read by a bare name. */
  void reliedOn(AbstractValue value) {
    if (value.path != null) {
      reliedOn.add(value);
    }
  }

  /** Changes the kind of each definition that is a patch. */
  void mark(Trace trace) {
    Set<String> patched = new HashSet<>(onlyIfPresent);
    for (Trace.Use use : trace.uses) {
      String path = DottedPaths.key(use.path());
      AbstractValue old = replaced.get(path);
      Trace.Definition definition = trace.definitions.get(path);
      if (old != null
          && definition != null
          && use.atLoad()
          && !use.caught()
          && use.step() < definition.step()
          && reliedOn.contains(old)) {
        patched.add(path);
      }
    }
    for (String path : patched) {
      trace.definitions.computeIfPresent(
          path,
          (key, d) ->
              d.kind().overwrites()
                  ? d
                  : new Trace.Definition(
                      key, Trace.Kind.PATCH, d.pos(), d.line(), d.step(), d.function()));
    }
  }
}
