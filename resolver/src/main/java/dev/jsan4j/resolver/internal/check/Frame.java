package dev.jsan4j.resolver.internal.check;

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
record Frame(
    int function,
    boolean atLoad,
    Value self,
    @Nullable Guard guard,
    boolean caught,
    boolean inWith) {
  /** A list that frames share. */
  record Guard(String path, @Nullable Guard next, int length) {}

  /** Bounds the time that a look-up takes. */
  static final int MOST_GUARDS = 256;

  Frame guarding(List<String> paths) {
    Guard more = guard;
    for (String path : paths) {
      int length = more == null ? 0 : more.length;
      if (length < MOST_GUARDS) {
        more = new Guard(path, more, length + 1);
      }
    }
    return more == guard ? this : new Frame(function, atLoad, self, more, caught, inWith);
  }

  boolean guards(String path) {
    for (Guard each = guard; each != null; each = each.next) {
      String tested = each.path;
      if (Names.within(Names.key(path), Names.key(tested)) || Names.within(tested, path)) {
        return true;
      }
    }
    return false;
  }

  Frame catching() {
    return new Frame(function, atLoad, self, guard, true, inWith);
  }

  Frame insideWith() {
    return new Frame(function, atLoad, self, guard, caught, true);
  }

  Frame withSelf(Value value) {
    return new Frame(function, atLoad, value, guard, caught, inWith);
  }

  /** The same place, at a time when loading is over. */
  Frame later(int number) {
    return new Frame(number, false, self, guard, false, inWith);
  }
}
