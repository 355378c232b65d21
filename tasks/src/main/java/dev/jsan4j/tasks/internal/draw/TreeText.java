package dev.jsan4j.tasks.internal.draw;

import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.tasks.internal.draw.DrawnGraph.Arrow;
import dev.jsan4j.tasks.internal.draw.DrawnGraph.Box;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A graph as an indented tree, in which each file's dependencies are listed once. */
public final class TreeText {
  /**
   * A deeper branch is continued at the margin. Otherwise the indentation of a long chain would
   * make the output quadratic.
   */
  private static final int DEEPEST = 24;

  private final StringBuilder text = new StringBuilder();
  private final Set<Box> shown = new HashSet<>();
  private final Set<Box> above = new HashSet<>();
  private final Deque<Box> postponed = new ArrayDeque<>();

  private TreeText() {}

  public static String of(DrawnGraph drawing) {
    TreeText tree = new TreeText();
    for (DrawnGraph.Start start : drawing.starts) {
      if (start.boxes().size() == 1) {
        tree.branch(start.boxes().get(0), "", "", 0);
      } else {
        tree.text.append(DisplayText.printable(start.name())).append(":\n");
        tree.branches(
            start.boxes().stream()
                .map(box -> new Arrow(box, 0, false, false, false, null))
                .toList(),
            "",
            1);
      }
      for (Box box = tree.postponed.poll(); box != null; box = tree.postponed.poll()) {
        tree.text.append(DisplayText.printable(box.name)).append(" (continued)\n");
        tree.branches(box.arrows, "", 1);
      }
    }
    return tree.text.toString();
  }

  private void branches(List<Arrow> arrows, String indent, int depth) {
    for (int i = 0; i < arrows.size(); i++) {
      boolean last = i == arrows.size() - 1;
      text.append(indent).append(last ? "└─ " : "├─ ");
      branch(arrows.get(i).to(), remark(arrows.get(i)), indent + (last ? "   " : "│  "), depth);
    }
  }

  private static String remark(Arrow arrow) {
    if (arrow.inferred() != null) {
      return " (inferred from " + DisplayText.printable(arrow.inferred()) + ")";
    }
    return arrow.standalone() ? " (by URL)" : arrow.dynamic() ? " (by import())" : "";
  }

  private void branch(Box box, String remark, String indent, int depth) {
    text.append(DisplayText.printable(box.name)).append(remark);
    if (box.arrows.isEmpty()) {
      text.append(box.file == null ? " (" + box.kind + ")\n" : "\n");
    } else if (!shown.add(box)) {
      text.append(above.contains(box) && box.cycle != null ? " (cycle)\n" : " (see above)\n");
    } else if (depth == DEEPEST) {
      text.append(" (see below)\n");
      postponed.add(box);
    } else {
      text.append('\n');
      above.add(box);
      branches(box.arrows, indent, depth + 1);
      above.remove(box);
    }
  }
}
