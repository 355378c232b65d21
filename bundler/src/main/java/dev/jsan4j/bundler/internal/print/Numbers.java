package dev.jsan4j.bundler.internal.print;

import com.fasterxml.jackson.core.io.NumberOutput;

/** Writes numbers. */
public final class Numbers {
  /** Whole numbers below this, and their quotients by powers of ten, are read back exactly. */
  private static final double EXACT = 1e15;

  private Numbers() {}

  /** The value {@code digits * 10^exponent}, in the fewest digits. */
  private record Decimal(String digits, int exponent) {
    static Decimal of(double value) {
      double scale = 1;
      for (int places = 0; places <= 22 && value * scale < EXACT; places++, scale *= 10) {
        double whole = Math.rint(value * scale);
        if (whole / scale == value) {
          return trimmed((long) whole, -places);
        }
      }
      // Java 17's own Double.toString does not always give the fewest digits.
      String text = NumberOutput.toString(value, /* useFastWriter= */ true);
      int e = text.indexOf('E');
      int end = e < 0 ? text.length() : e;
      int dot = text.indexOf('.');
      return trimmed(
          Long.parseLong(text.substring(0, dot) + text.substring(dot + 1, end)),
          (e < 0 ? 0 : Integer.parseInt(text.substring(e + 1))) - (end - dot - 1));
    }

    private static Decimal trimmed(long digits, int exponent) {
      long rest = digits;
      int zeros = 0;
      for (; rest != 0 && rest % 10 == 0; rest /= 10) {
        zeros++;
      }
      return new Decimal(Long.toString(rest), exponent + zeros);
    }

    String plain() {
      int point = digits.length() + exponent;
      if (exponent >= 0) {
        return digits + "0".repeat(exponent);
      }
      return point > 0
          ? digits.substring(0, point) + '.' + digits.substring(point)
          : '.' + "0".repeat(-point) + digits;
    }
  }

  /** The shortest literal for a number that is not negative. */
  public static String shortest(double value) {
    int small = (int) value;
    if (small == value && (small < 1000 || small % 1000 != 0)) {
      return Integer.toString(small);
    }
    if (Double.isInfinite(value)) {
      return "2e308";
    }
    Decimal decimal = Decimal.of(value);
    if (decimal.exponent < 0 && decimal.digits.length() + decimal.exponent >= 0) {
      return decimal.plain();
    }
    String plain = decimal.plain();
    String scaled = decimal.digits + 'e' + decimal.exponent;
    return scaled.length() < plain.length() ? scaled : plain;
  }

  /** The literal that a person would write for a number that is not negative. */
  static String readable(double value) {
    if (value >= 1e21 || (value < 1e-6 && value > 0)) {
      return shortest(value);
    }
    String plain = Decimal.of(value).plain();
    return plain.charAt(0) == '.' ? '0' + plain : plain;
  }

  /** Whether the text is a small whole number as the language would spell it in a key. */
  public static boolean isIndex(String text) {
    int length = text.length();
    if (length == 0 || length > 9 || (length > 1 && text.charAt(0) == '0')) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }
}
