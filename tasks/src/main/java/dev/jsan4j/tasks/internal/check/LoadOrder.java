package dev.jsan4j.tasks.internal.check;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Vertex;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A graph of which files must run before which, from their declarations and from the edges added
 * here. Files are keyed by path, since those that no entry reaches are vertices of another graph.
 */
final class LoadOrder {
  private static final class Node {
    final Vertex file;
    final List<Node> needs = new ArrayList<>();

    /** Its dependencies, and those that may still be added. */
    final List<Node> possible = new ArrayList<>();

    final List<Node> possibleUsers = new ArrayList<>();

    /** The representative of its strongly connected component, over the possible edges. */
    @Nullable Node component;

    Node(Vertex file) {
      this.file = file;
    }
  }

  private final Map<Path, Node> nodes = new LinkedHashMap<>();
  private boolean hasComponents;

  LoadOrder(List<Vertex> files) {
    files.forEach(this::node);
    for (Vertex file : files) {
      for (Edge edge : file.edges) {
        Vertex to = edge.needed();
        if (to != null) {
          expect(file, to);
          add(file, to);
        }
      }
    }
  }

  private Node node(Vertex file) {
    return nodes.computeIfAbsent(file.file.path(), path -> new Node(file));
  }

  /**
   * Registers an edge that may be added later. All must be registered before the first call of
   * {@link #cycle}.
   */
  void expect(Vertex user, Vertex needed) {
    node(user).possible.add(node(needed));
    node(needed).possibleUsers.add(node(user));
  }

  void add(Vertex user, Vertex needed) {
    node(user).needs.add(node(needed));
  }

  /** The files that one needs directly. */
  List<Vertex> needs(Vertex file) {
    return node(file).needs.stream().map(node -> node.file).toList();
  }

  /** The shortest chain from {@code needed} back to {@code user}, or none if there is no cycle. */
  List<Vertex> cycle(Vertex user, Vertex needed) {
    findComponents();
    Node start = node(needed);
    Node goal = node(user);
    Map<Node, Node> before = new HashMap<>(Map.of(start, start));
    Deque<Node> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty() && !before.containsKey(goal)) {
      Node at = waiting.remove();
      for (Node next : at.needs) {
        if (next.component == goal.component && before.putIfAbsent(next, at) == null) {
          waiting.add(next);
        }
      }
    }
    if (!before.containsKey(goal)) {
      return List.of();
    }
    Deque<Vertex> chain = new ArrayDeque<>();
    for (Node at = goal; at != start; at = requireNonNull(before.get(at))) {
      chain.push(at.file);
    }
    chain.push(start.file);
    return List.copyOf(chain);
  }

  /**
   * Finds the strongly connected components by Kosaraju's algorithm, so that a search for a cycle
   * can stay within one.
   */
  private void findComponents() {
    if (hasComponents) {
      return;
    }
    hasComponents = true;
    List<Node> finished = new ArrayList<>();
    Set<Node> seen = new HashSet<>();
    for (Node node : nodes.values()) {
      finished.addAll(postorder(node, each -> each.possible, seen));
    }
    Collections.reverse(finished);
    seen.clear();
    for (Node node : finished) {
      for (Node member : postorder(node, each -> each.possibleUsers, seen)) {
        member.component = node;
      }
    }
  }

  private static List<Node> postorder(Node start, Function<Node, List<Node>> next, Set<Node> seen) {
    List<Node> order = new ArrayList<>();
    Deque<Node> path = new ArrayDeque<>();
    Deque<Iterator<Node>> open = new ArrayDeque<>(List.of(List.of(start).iterator()));
    while (!path.isEmpty() || open.getFirst().hasNext()) {
      if (open.getFirst().hasNext()) {
        Node node = open.getFirst().next();
        if (seen.add(node)) {
          path.push(node);
          open.push(next.apply(node).iterator());
        }
      } else {
        open.pop();
        order.add(path.pop());
      }
    }
    return order;
  }
}
