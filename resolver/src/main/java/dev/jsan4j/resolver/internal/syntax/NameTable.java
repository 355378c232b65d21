package dev.jsan4j.resolver.internal.syntax;

import org.jspecify.annotations.Nullable;

/**
 * Gives each distinct name of a file one string, so that reading a name again allocates nothing.
 */
final class NameTable {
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
      boolean reserved = Words.isReserved(text);
      this.token = reserved ? Words.KEYWORDS.getOrDefault(text, Token.NAME) : Token.NAME;
      this.restricted = reserved || text.equals("eval") || text.equals("arguments");
    }
  }

  private @Nullable Name[] slots = new Name[256];
  private int size;

  Name find(char[] source, int start, int end) {
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = 31 * hash + source[i];
    }
    int mask = slots.length - 1;
    int slot = spread(hash) & mask;
    for (Name name = slots[slot]; name != null; name = slots[slot]) {
      if (name.hash == hash && matches(name.chars, source, start, end)) {
        return name;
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
