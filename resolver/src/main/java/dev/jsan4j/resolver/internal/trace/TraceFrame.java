package dev.jsan4j.resolver.internal.trace;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tracer's context at one point in a file.
 *
 * @param function the number of the function that the code belongs to
 * @param atLoad whether it runs while the file loads
 * @param self the value of {@code this}
 * @param guard the paths that enclosing tests have shown to exist
 * @param caught whether an enclosing {@code catch} would swallow an error
 * @param inWith whether it is inside a {@code with}, where a free name may be a property
 */
record TraceFrame(
    int function,
    boolean atLoad,
    AbstractValue self,
    @Nullable Guard guard,
    boolean caught,
    boolean inWith) {
  /** A linked list of tested paths, whose tail is shared with the outer frames. */
  record Guard(String path, @Nullable Guard next, int length) {}

  /** The most guards in a frame, since each use searches them all. */
  static final int MOST_GUARDS = 256;

  TraceFrame guarding(List<String> paths) {
    Guard more = guard;
    for (String path : paths) {
      int length = more == null ? 0 : more.length;
      if (length < MOST_GUARDS) {
        more = new Guard(path, more, length + 1);
      }
    }
    return more == guard ? this : new TraceFrame(function, atLoad, self, more, caught, inWith);
  }

  boolean guards(String path) {
    for (Guard each = guard; each != null; each = each.next) {
      String tested = each.path;
      if (DottedPaths.within(DottedPaths.key(path), DottedPaths.key(tested))
          || DottedPaths.within(tested, path)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a test has shown that this very path exists. */
  boolean hasTested(String path) {
    for (Guard each = guard; each != null; each = each.next) {
      if (each.path.equals(path)) {
        return true;
      }
    }
    return false;
  }

  /** Whether every guard and {@code catch} of another frame holds in this one too. */
  boolean isAsProtectedAs(TraceFrame other) {
    return caught || (!other.caught && guardsLacking(other).isEmpty());
  }

  /**
   * Adds another frame's guards. A function created inside {@code if (window.A)} can rely on {@code
   * A} wherever it is called.
   */
  TraceFrame guardedAlsoAs(TraceFrame other) {
    return guarding(guardsLacking(other));
  }

  private List<String> guardsLacking(TraceFrame other) {
    List<String> paths = new ArrayList<>(0);
    for (Guard each = other.guard; each != null && each != guard; each = each.next) {
      if (!guards(each.path)) {
        paths.add(each.path);
      }
    }
    return paths;
  }

  TraceFrame catching() {
    return new TraceFrame(function, atLoad, self, guard, true, inWith);
  }

  TraceFrame insideWith() {
    return new TraceFrame(function, atLoad, self, guard, caught, true);
  }

  TraceFrame withSelf(AbstractValue value) {
    return new TraceFrame(function, atLoad, value, guard, caught, inWith);
  }

  /** This frame for code that runs after load time, as part of the function with this number. */
  TraceFrame later(int number) {
    return new TraceFrame(number, false, self, guard, false, inWith);
  }
}
