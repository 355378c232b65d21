package dev.jsan4j.bundler;

import dev.jsan4j.testdata.Site;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Writes random modules that import each other in every way, cycles included, and trace what they
 * see.
 */
final class ModuleGraphs {
  private static final List<String> NAMES = List.of("a", "b", "c", "d");

  private final Random random;
  private final int size;
  private final boolean awaits;

  /** The names that each module exports itself. No two give the same one to a star. */
  private final List<List<String>> exports = new ArrayList<>();

  ModuleGraphs(long seed, boolean awaits) {
    random = new Random(seed);
    size = 3 + random.nextInt(6);
    this.awaits = awaits;
    for (int i = 0; i < size; i++) {
      exports.add(List.of("default", "x" + i, "y" + i));
    }
  }

  /** Writes m0.mjs, m1.mjs and so on; there are at least three. */
  void write(Site site) {
    for (int i = 0; i < size; i++) {
      site.file("m" + i + ".mjs", module(i));
    }
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String module(int self) {
    List<String> free = new ArrayList<>(NAMES);
    Collections.shuffle(free, random);
    String own = free.remove(0);
    List<String> lines = new ArrayList<>();
    List<String> reads = new ArrayList<>(List.of(own));
    for (String local : free) {
      link(self, local, lines, reads);
    }
    lines.add(
        pick(List.of(
                "let %s = 'l%d';",
                "var %s = 'v%d';",
                "const %s = 'c%d';",
                "function %s() { return 'f%d' }",
                "class %s { static id = 'k%d' }"))
            .formatted(own, self));
    lines.add("export { %s as x%d };".formatted(own, self));
    lines.add(
        pick(List.of(
                "export default 'd%d';",
                "export default function () { return 'g%d' }",
                "export default class { static id = 'e%d' }",
                "export default see(() => " + own + ") + %d;"))
            .formatted(self));
    lines.add("export let y%d = 0; later.push(() => y%d++);".formatted(self, self));
    for (String read : reads) {
      String shadow = pick(NAMES.stream().filter(name -> !read.startsWith(name)).toList());
      lines.add("out.push(see((%s = 0) => %s));".formatted(shadow, read));
      if (random.nextBoolean()) {
        lines.add("later.push(() => out.push(see(() => %s)));".formatted(read));
      }
    }
    if (awaits && random.nextInt(3) == 0) {
      lines.add("await 0; out.push('woke%d');".formatted(self).repeat(1 + random.nextInt(2)));
    }
    Collections.shuffle(lines, random);
    return "out.push('m" + self + "');\n" + String.join("\n", lines);
  }

  private void link(int self, String local, List<String> lines, List<String> reads) {
    // Most edges lead onwards, or every graph would be one cycle.
    int other =
        random.nextInt(4) == 0 ? random.nextInt(size) : self + 1 + random.nextInt(size - self);
    if (other == size) {
      return;
    }
    String from = " from './m" + other + ".mjs';";
    String name = pick(exports.get(other));
    switch (random.nextInt(7)) {
      case 0 -> lines.add("import './m" + other + ".mjs';");
      case 1 -> lines.add("export *" + from);
      case 2 -> lines.add("export { " + name + " as " + local + self + " }" + from);
      case 3 -> lines.add("export * as " + local + self + from);
      case 4 -> {
        lines.add("import * as " + local + from);
        reads.add(local + pick(List.of("." + name, ".x" + random.nextInt(size), "")));
      }
      default -> {
        lines.add("import { " + name + " as " + local + " }" + from);
        reads.add(local);
      }
    }
  }

  /** The globals that the modules use. */
  static final String PRELUDE =
      """
      var later = [];
      function see(read) {
        try {
          var value = read();
          if (typeof value == 'function') return value.id || value();
          return value && typeof value == 'object' ? Object.getOwnPropertyNames(value).join() : value;
        } catch (e) { return e.name; }
      }""";

  /** Changes every live binding, and reads everything again. */
  static final String FINALE = "later.forEach(step => step()); later.forEach(step => step());";
}
