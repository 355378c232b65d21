package dev.jsan4j.resolver.internal.source;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A version as Perl orders them. With one dot it is a decimal, so 0.10 is below 0.9. With more, or
 * a leading {@code v}, each part counts as three decimal places, so 1.2.3 is 1.002003.
 */
public final class PerlVersion implements Comparable<PerlVersion> {
  static final PerlVersion ZERO = new PerlVersion();

  private static final String OPERATOR = "^\\s*([<>]=?|[=!]=)";
  private static final int LONGEST = 60;
  private static final int PLACES = 3;

  private final List<BigInteger> parts = new ArrayList<>();

  private PerlVersion() {}

  /**
   * The version, or null if the text is none. An underscore, which marks a trial release, is passed
   * over.
   */
  public static @Nullable PerlVersion parse(String text) {
    String digits = text.strip().replace("_", "");
    if (digits.length() > LONGEST || !digits.matches("v?\\d+(\\.\\d+)*\\.?|\\.\\d+")) {
      return null;
    }
    boolean marked = digits.startsWith("v");
    String[] pieces = ("0" + digits.substring(marked ? 1 : 0)).split("\\.", 0);
    PerlVersion version = new PerlVersion();
    version.parts.add(new BigInteger(pieces[0]));
    if (marked || pieces.length != 2) {
      for (int i = 1; i < pieces.length; i++) {
        version.parts.add(new BigInteger(pieces[i]));
      }
    } else {
      for (int i = 0; i < pieces[1].length(); i += PLACES) {
        version.parts.add(new BigInteger((pieces[1] + "00").substring(i, i + PLACES)));
      }
    }
    return version;
  }

  /**
   * Whether it lies in a range such as {@code >= 1.2, != 1.5, < 2}. A bare version means that one
   * or any later.
   */
  public boolean isIn(String range) {
    boolean within = true;
    for (String clause : range.split(",", -1)) {
      String bound = clause.replaceFirst(OPERATOR, "");
      int order = compareTo(requireNonNull(parse(bound)));
      within &=
          switch (clause.substring(0, clause.length() - bound.length()).strip()) {
            case "<" -> order < 0;
            case "<=" -> order <= 0;
            case ">" -> order > 0;
            case "==" -> order == 0;
            case "!=" -> order != 0;
            default -> order >= 0;
          };
    }
    return within;
  }

  public static boolean isRange(String text) {
    return Arrays.stream(text.split(",", -1))
        .allMatch(clause -> parse(clause.replaceFirst(OPERATOR, "")) != null);
  }

  @Override
  public int compareTo(PerlVersion other) {
    for (int i = 0; i < Math.max(parts.size(), other.parts.size()); i++) {
      int order = part(i).compareTo(other.part(i));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  private BigInteger part(int index) {
    return index < parts.size() ? parts.get(index) : BigInteger.ZERO;
  }
}
