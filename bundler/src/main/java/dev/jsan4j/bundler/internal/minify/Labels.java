package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Stmt;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Gives labels short names, and drops those that no jump uses. */
final class Labels {
  private final List<String> open = new ArrayList<>();
  private final BitSet used = new BitSet();

  /** Where the labels of the current function start. */
  private int base;

  int enterFunction() {
    int outer = base;
    base = open.size();
    return outer;
  }

  void leaveFunction(int outer) {
    base = outer;
  }

  void open(Stmt.Labelled labelled) {
    used.clear(open.size());
    open.add(labelled.label);
  }

  void use(Stmt.Jump jump) {
    if (jump.label != null) {
      int index = open.lastIndexOf(jump.label);
      used.set(index);
      jump.label = Alphabet.plainName(index - base);
    }
  }

  /** Returns what stands in place of the labelled statement. */
  Stmt close(Stmt.Labelled labelled) {
    int index = open.size() - 1;
    open.remove(index);
    labelled.label = Alphabet.plainName(index - base);
    return used.get(index) ? labelled : labelled.body;
  }
}
