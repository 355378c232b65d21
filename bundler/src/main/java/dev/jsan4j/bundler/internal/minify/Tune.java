package dev.jsan4j.bundler.internal.minify;

final class Tune {
  static final int A = Integer.getInteger("A", 0),
      B = Integer.getInteger("B", 0),
      C = Integer.getInteger("C", 0),
      D = Integer.getInteger("D", 6),
      E = Integer.getInteger("E", 0),
      F = Integer.getInteger("F", 0);
}
