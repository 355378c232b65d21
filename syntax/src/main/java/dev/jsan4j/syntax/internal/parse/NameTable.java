package dev.jsan4j.syntax.internal.parse;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Gives each distinct name of a file one string, so that reading a name again allocates nothing.
 */
final class NameTable implements Predicate<String> {
  /** A name, with what the parser asks about it. */
  static final class Name {
    final String text;
    final Token token;

    /** Whether some context forbids it as a variable's name. */
    final boolean restricted;

    private final char[] chars;
    private final int hash;

    Name(String text) {
      this.text = text;
      this.chars = text.toCharArray();
      this.hash = text.hashCode();
      boolean reserved = ReservedWords.isReserved(text);
      this.token = reserved ? ReservedWords.KEYWORDS.getOrDefault(text, Token.NAME) : Token.NAME;
      this.restricted = reserved || text.equals("eval") || text.equals("arguments");
    }

    boolean is(String word) {
      return hash == word.hashCode() && text.equals(word);
    }
  }

  private static final int LONGEST_PROBE = 32;

  /** Names whose hashes collide, which a HashMap still finds in logarithmic time. */
  private final Map<String, Name> overflow = new HashMap<>(0);

  private @Nullable Name[] slots = new Name[256];
  private int size;

  Name find(char[] source, int start, int end, int hash) {
    int mask = slots.length - 1;
    int slot = spread(hash) & mask;
    int probes = 0;
    for (Name name = slots[slot]; name != null; name = slots[slot]) {
      if (name.hash == hash && matches(name.chars, source, start, end)) {
        return name;
      }
      if (++probes == LONGEST_PROBE) {
        return findInOverflow(new String(source, start, end - start));
      }
      slot = (slot + 1) & mask;
    }
    Name added = new Name(new String(source, start, end - start));
    slots[slot] = added;
    if (++size * 2 > slots.length) {
      grow();
    }
    return added;
  }

  /** Whether the file has this name. */
  @Override
  public boolean test(String text) {
    int mask = slots.length - 1;
    int slot = spread(text.hashCode()) & mask;
    for (Name name = slots[slot]; name != null; name = slots[slot]) {
      if (name.text.equals(text)) {
        return true;
      }
      slot = (slot + 1) & mask;
    }
    return overflow.containsKey(text);
  }

  private Name findInOverflow(String text) {
    Name name = overflow.get(text);
    if (name == null) {
      name = new Name(text);
      overflow.put(text, name);
    }
    return name;
  }

  private static int spread(int hash) {
    return (hash * 0x9E3779B9) >>> 8;
  }

  private static boolean matches(char[] name, char[] source, int start, int end) {
    if (name.length != end - start) {
      return false;
    }
    for (int i = 0; i < name.length; i++) {
      if (name[i] != source[start + i]) {
        return false;
      }
    }
    return true;
  }

  private void grow() {
    @Nullable Name[] old = slots;
    slots = new Name[old.length * 4];
    for (Name name : old) {
      if (name != null) {
        int slot = spread(name.hash) & (slots.length - 1);
        while (slots[slot] != null) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = name;
      }
    }
  }
}
