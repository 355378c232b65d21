package dev.jsan4j.bundler.internal.minify;

/** Numbers all names, shortest first. */
final class Alphabet {
  private static final String FIRST = "etnriaoslcudhpfmgvybxwkjqzETNRIAOSLCUDHPFMGVYBXWKJQZ_$";
  private static final String LATER = FIRST + "0123456789";

  String name(int number) {
    StringBuilder name = new StringBuilder().append(FIRST.charAt(number % FIRST.length()));
    for (int rest = number / FIRST.length(); rest > 0; rest = (rest - 1) / LATER.length()) {
      name.append(LATER.charAt((rest - 1) % LATER.length()));
    }
    return name.toString();
  }
}
