package dev.jsan4j.bundler.internal.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/**
 * Printed statements that are complete in themselves, so that pieces can be concatenated in any
 * order.
 *
 * @param code UTF-8 that is empty or ends with a line break
 * @param sources the ids of the {@link Origin}s, which the mappings refer to by index
 * @param names the original names, which the mappings refer to by index
 * @param mappings where the code came from, in a form that only this package reads; empty without a
 *     source map
 * @param helpers the helpers of lowered code that its output file has to define before it
 */
public record Piece(
    byte[] code, List<String> sources, List<String> names, byte[] mappings, List<String> helpers) {
  public Piece(byte[] code, List<String> sources, List<String> names, byte[] mappings) {
    this(code, sources, names, mappings, List.of());
  }

  public Piece needing(List<String> needed) {
    return new Piece(code, sources, names, mappings, needed);
  }

  /** Code that comes from no file of the user's. */
  public static Piece of(String code) {
    return new Piece(code.getBytes(UTF_8), List.of(), List.of(), new byte[0]);
  }
}
