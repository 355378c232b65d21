package dev.jsan4j.tasks.internal.draw;

import static dev.jsan4j.resolver.internal.text.JsonText.object;
import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.model.Verdict;
import dev.jsan4j.resolver.internal.text.JsonText;
import dev.jsan4j.tasks.internal.draw.DrawnGraph.Arrow;
import dev.jsan4j.tasks.internal.draw.DrawnGraph.Box;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes a graph as Graphviz DOT, Mermaid or JSON. Names are escaped, so that none is read as
 * syntax.
 */
public final class Diagrams {
  private static final String HARMFUL = "#c62828";
  private static final String HARMLESS = "#b26a00";

  private Diagrams() {}

  private static String colour(DrawnGraph.Cycle cycle) {
    return cycle.verdict() == Verdict.Kind.HARMFUL ? HARMFUL : HARMLESS;
  }

  public static String dot(DrawnGraph drawing) {
    StringBuilder text = new StringBuilder("digraph jsan {\n  rankdir=LR;\n  node [shape=box];\n");
    Set<String> taken = new HashSet<>();
    List<String> ids = new ArrayList<>();
    for (Box box : drawing.boxes) {
      // Graphviz reads escapes and entities in a label, which is the id unless one is given.
      String id =
          DisplayText.printable(box.name)
              .replace("\\", "\\\\")
              .replace("\"", "\\\"")
              .replace("&", "&amp;");
      while (!taken.add(id)) {
        id += " (" + box.kind + ")";
      }
      ids.add('"' + id + '"');
      text.append("  ")
          .append(ids.get(box.id))
          .append(
              box.file == null
                  ? " [style=dashed]"
                  : box.cycle != null ? " [color=\"" + colour(box.cycle) + "\"]" : "")
          .append(";\n");
    }
    for (Box box : drawing.boxes) {
      for (Arrow arrow : box.arrows) {
        text.append("  ")
            .append(ids.get(box.id))
            .append(" -> ")
            .append(ids.get(arrow.to().id))
            .append(
                arrow.inferred() != null
                    ? " [style=dotted]"
                    : arrow.dynamic()
                        ? " [style=dashed]"
                        : arrow.inCycle()
                            ? " [color=\"" + colour(requireNonNull(box.cycle)) + "\"]"
                            : "")
            .append(";\n");
      }
    }
    return text.append("}\n").toString();
  }

  public static String mermaid(DrawnGraph drawing) {
    StringBuilder text = new StringBuilder("flowchart LR\n");
    for (Box box : drawing.boxes) {
      text.append("  n").append(box.id).append("[\"");
      box.name
          .codePoints()
          .forEach(
              c -> {
                if (Character.isLetterOrDigit(c) || "./-_ @".indexOf(c) >= 0) {
                  text.appendCodePoint(c);
                } else {
                  text.append('#').append(c).append(';');
                }
              });
      text.append(box.name.isEmpty() ? " \"]" : "\"]")
          .append(
              box.file == null
                  ? ":::absent"
                  : box.cycle == null
                      ? ""
                      : box.cycle.verdict() == Verdict.Kind.HARMFUL ? ":::harmful" : ":::cycle")
          .append('\n');
    }
    for (Box box : drawing.boxes) {
      for (Arrow arrow : box.arrows) {
        text.append("  n")
            .append(box.id)
            .append(
                arrow.inferred() != null
                    ? " -. inferred .-> n"
                    : arrow.dynamic() ? " -.-> n" : arrow.inCycle() ? " ==> n" : " --> n")
            .append(arrow.to().id)
            .append('\n');
      }
    }
    return text
        + "  classDef absent stroke-dasharray:4\n  classDef cycle stroke:"
        + HARMLESS
        + "\n  classDef harmful stroke:"
        + HARMFUL
        + "\n";
  }

  /** The graph as JSON, with sizes for the files that have them. */
  public static String json(DrawnGraph drawing) {
    return JsonText.pretty(json(drawing, Map.of()));
  }

  static Map<String, Object> json(DrawnGraph drawing, Map<Box, FileWeights.Weight> weights) {
    List<Object> nodes = new ArrayList<>();
    List<Object> edges = new ArrayList<>();
    for (Box box : drawing.boxes) {
      FileWeights.Weight weight = weights.get(box);
      nodes.add(
          object(
              "id",
              box.id,
              "name",
              box.name,
              "kind",
              box.kind,
              "path",
              box.file == null ? null : box.file.toString(),
              "package",
              box.packageName(),
              "cycle",
              box.cycle == null ? null : box.cycle.id(),
              "minified",
              weight == null ? null : weight.minified(),
              "gzipped",
              weight == null ? null : weight.gzipped()));
      for (Arrow arrow : box.arrows) {
        edges.add(
            object(
                "from",
                box.id,
                "to",
                arrow.to().id,
                "line",
                arrow.line(),
                "dynamic",
                arrow.dynamic() ? true : null,
                "standalone",
                arrow.standalone() ? true : null,
                "inferred",
                arrow.inferred()));
      }
    }
    return object(
        "version",
        1,
        "entries",
        drawing.starts.stream()
            .map(start -> object("name", start.name(), "nodes", ids(start.boxes())))
            .toList(),
        "nodes",
        nodes,
        "edges",
        edges,
        "cycles",
        drawing.cycles.stream()
            .map(
                cycle ->
                    object(
                        "nodes",
                        ids(cycle.members()),
                        "verdict",
                        cycle.verdict().id(),
                        "summary",
                        cycle.summary(),
                        "details",
                        cycle.details()))
            .toList());
  }

  private static List<Integer> ids(List<Box> boxes) {
    return boxes.stream().map(box -> box.id).toList();
  }
}
