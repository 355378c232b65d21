package dev.jsan4j.bundler.internal.lower;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.bundler.EcmaVersion;
import dev.jsan4j.bundler.internal.minify.Code;
import dev.jsan4j.bundler.internal.minify.Programs;
import dev.jsan4j.bundler.internal.minify.Tracer;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** Random programs leave the same trace at each target. */
class LoweredProgramsTest {
  /** In the notation of {@link Programs}. */
  private static final List<String> NEWER =
      List.of(
          "(E ** E)",
          "(T **= E)",
          "(E ?? E ?? E)",
          "(o[typeof E] ??= E)",
          "(E)?.[E]?.m(E).p",
          "o.m?.(E)",
          "((E)?.m)(E)",
          "(delete (E)?.p)",
          "({p: E, ...E, get q() {enter(); Z}, ...{V}})",
          "({p: V = E, [E]: T, ...V} = {p: E, q: E})",
          "(({p: V = E, ...w}) => {enter(); f(w); Z})({q: E})",
          "[...(function* (V, {p: V = E, ...w}) {enter(); yield w; Z})(E, {q: E})]",
          "(new class {#p = E; #m(V) {return this.#p += E} q = this.#m(E); static r = E})",
          "(new class {[E] = F; constructor(V = E) {f(this); V = E}})",
          "(class {static #p = E; static {f(#p in this, this?.#p, this.#p ||= E)}})",
          "void (async (V = E) => {enter(); f(E, this); await E})()",
          "void (async function (V) {enter(); f(E, arguments[0]); await E})(E)",
          "void (async function* (V = E) {enter(); f(E); yield E})().next()");

  @Property(tries = 200, seed = "20260103", shrinking = ShrinkingMode.OFF)
  void loweredProgramLeavesTheSameTrace(
      @ForAll long seed,
      @ForAll @IntRange(min = 2015, max = 2022) int year,
      @ForAll boolean minify) {
    String script = Code.script(Programs.body(seed, NEWER));
    String lowered = Lowered.of(script, EcmaVersion.valueOf("ES" + year), minify);
    assertThat(lowered).as(script).isNotNull();
    assertThat(Tracer.trace(requireNonNull(lowered), 6, /* withNames= */ true))
        .as("%s%nfor ES%d is%n%s", script, year, lowered)
        .isEqualTo(Tracer.trace(script, 6, /* withNames= */ true));
  }
}
