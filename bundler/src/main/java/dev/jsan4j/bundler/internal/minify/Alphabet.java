package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;

/**
 * The sequence of short names, shortest first. The letters that the rest of the code uses most come
 * first, since they compress best.
 */
final class Alphabet {
  /** How many names have one letter. */
  static final int ONE_LETTER = 54;

  private static final String LETTERS = "etnriaoslcudhpfmgvybxwkjqzETNRIAOSLCUDHPFMGVYBXWKJQZ_$";
  private static final String DIGITS = "0123456789";
  private static final int LONGEST_COUNTED = 64;

  /**
   * After this many nodes only a sample is counted, which is faster and gives much the same order.
   */
  private static final int ALL_COUNTED = 2048;

  private static final int SAMPLE = 16;

  private final int[] counts = new int[128];
  private int seen;
  private int functions;
  private int thises;
  private String order = LETTERS + DIGITS;

  /** A name that no language reserves, for labels and private members. */
  static String plainName(int number) {
    String letter = String.valueOf(LETTERS.charAt(number % LETTERS.length()));
    return number < LETTERS.length() ? letter : letter + number / LETTERS.length();
  }

  /** Counts the letters that a node itself prints as. */
  void count(Expr e) {
    if (++seen < ALL_COUNTED || seen % SAMPLE == 0) {
      countLetters(e);
    }
  }

  private void countLetters(Expr e) {
    switch (e.kind) {
      case MEMBER -> count(((Expr.Member) e).name, 1);
      case STRING -> count(((Expr.Str) e).value, 1);
      case IDENT -> {
        if (((Expr.Ident) e).symbol.isGlobal()) {
          count(((Expr.Ident) e).name, 1);
        }
      }
      case FUNCTION -> functions++;
      case THIS -> thises++;
      default -> {}
    }
  }

  private void count(String text, int times) {
    for (int i = Math.min(text.length(), LONGEST_COUNTED) - 1; i >= 0; i--) {
      counts[text.charAt(i) & 127] += times;
    }
  }

  /** Sorts the letters by frequency. Call it before {@link #name} or {@link #number}. */
  void sort() {

    count("function return var", functions + 1);
    count("this", thises);
    char[] letters = LETTERS.toCharArray();
    for (int i = 1; i < letters.length; i++) {
      char letter = letters[i];
      int at = i;
      for (; at > 0 && counts[letters[at - 1]] < counts[letter]; at--) {
        letters[at] = letters[at - 1];
      }
      letters[at] = letter;
    }
    order = new String(letters) + DIGITS;
  }

  String name(int number) {
    StringBuilder name = new StringBuilder(4).append(order.charAt(number % LETTERS.length()));
    for (int rest = number / LETTERS.length(); rest > 0; rest = (rest - 1) / order.length()) {
      name.append(order.charAt((rest - 1) % order.length()));
    }
    return name.toString();
  }

  /**
   * The index of a name in the sequence, or -1 if it is not in it or is too long ever to be
   * generated.
   */
  int number(String name) {
    int first = name.isEmpty() || name.length() > 5 ? -1 : order.indexOf(name.charAt(0));
    if (first < 0 || first >= LETTERS.length()) {
      return -1;
    }
    int rest = 0;
    for (int i = name.length() - 1; i > 0; i--) {
      int digit = order.indexOf(name.charAt(i));
      if (digit < 0) {
        return -1;
      }
      rest = rest * order.length() + digit + 1;
    }
    return first + rest * LETTERS.length();
  }
}
