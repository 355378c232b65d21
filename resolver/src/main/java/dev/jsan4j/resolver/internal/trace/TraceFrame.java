package dev.jsan4j.resolver.internal.trace;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What holds at one point of a file.
 *
 * @param function the function that the code belongs to
 * @param atLoad whether it runs while the file loads
 * @param self the value of {@code this}
 * @param guard the paths that tests have shown to exist
 * @param caught whether a {@code catch} stands ready
 * @param inWith whether a {@code with} hides what free names mean
 */
record TraceFrame(
    int function,
    boolean atLoad,
    AbstractValue self,
    @Nullable Guard guard,
    boolean caught,
    boolean inWith) {
  /** A list that frames share. */
  record Guard(String path, @Nullable Guard next, int length) {}

  /** Bounds the time that a look-up takes. */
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
  boolean isAsShelteredAs(TraceFrame other) {
    return caught || (!other.caught && guardsLacking(other).isEmpty());
  }

  /** A function that is made behind a guard has it wherever it is called. */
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

  /** The same place, at a time when loading is over. */
  TraceFrame later(int number) {
    return new TraceFrame(number, false, self, guard, false, inWith);
  }
}
