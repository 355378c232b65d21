package dev.jsan4j.resolver.internal.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A depth-first search that visits each file once. It uses no recursion, so a long chain of files
 * cannot overflow the stack. A later {@link #walk} skips the files that an earlier one visited.
 */
public abstract class DepthFirst {
  /**
   * The edges of a file that are still to be followed.
   *
   * @param left whether the file has been left, so that only its followers remain
   */
  private record Frame(Vertex vertex, Iterator<Edge> edges, boolean left) {}

  private final Set<Vertex> seen = new HashSet<>();

  /**
   * The file to visit for an edge, or null to pass it by. By default an {@code import()} is not
   * followed.
   */
  protected @Nullable Vertex follow(Edge edge) {
    return edge.from == null ? edge.to : edge.loaded();
  }

  /** Called for the first edge that reaches a file. */
  protected void enter(Edge edge, Vertex vertex) {}

  /**
   * Called for each edge that is followed, once its file has been left or if it had been entered
   * before.
   */
  protected void returned(Edge edge, Vertex vertex) {}

  /** Called after everything that the file reaches, except the files that run after it. */
  protected void leave(Vertex vertex) {}

  public final void walk(List<Edge> starts) {
    Deque<Frame> stack = new ArrayDeque<>();
    Deque<Edge> path = new ArrayDeque<>();
    Iterator<Edge> top = starts.iterator();
    while (top.hasNext() || !stack.isEmpty()) {
      Iterator<Edge> edges = stack.isEmpty() ? top : stack.getFirst().edges();
      if (!edges.hasNext()) {
        Frame done = stack.pop();
        if (done.left()) {
          returned(path.pop(), done.vertex());
        } else {
          leave(done.vertex());
          stack.push(new Frame(done.vertex(), done.vertex().edges.iterator(), true));
        }
        continue;
      }
      Edge edge = edges.next();
      if (!stack.isEmpty()
          && stack.getFirst().left() != (edge.request.kind() == Request.Kind.FOLLOWER)) {
        continue;
      }
      Vertex next = follow(edge);
      if (next != null && seen.add(next)) {
        enter(edge, next);
        path.push(edge);
        stack.push(new Frame(next, next.edges.iterator(), false));
      } else if (next != null) {
        returned(edge, next);
      }
    }
  }
}
