package dev.jsan4j.resolver.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.CyclePolicy;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.CycleGroup;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.PageOrder;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.trace.Definers.Definer;
import dev.jsan4j.resolver.internal.trace.PageNeeds;
import dev.jsan4j.resolver.internal.trace.PageNeeds.Certainty;
import dev.jsan4j.resolver.internal.trace.PageNeeds.Need;
import dev.jsan4j.resolver.internal.trace.Trace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Orders one page's classic scripts so that each runs after those whose globals it uses while it
 * loads, and otherwise as given. Constraints are added from the surest to the least sure, starting
 * with declarations, and one that would close a cycle is left out.
 */
public final class InferredOrder {
  private static final int LINKS_SHOWN = 20;

  /** A script or an absolute URL. */
  private static final class Node {
    final Edge step;

    /** Its place in the given order. */
    final int given;

    final Map<Node, Link> before = new LinkedHashMap<>(4);
    boolean hasUsers;

    Node(Edge step, int given) {
      this.step = step;
      this.given = given;
    }
  }

  /** Why one node runs after another: a use, a declaration, or with neither, a URL's place. */
  private record Link(Node user, Node first, @Nullable Need need, @Nullable Edge declared) {}

  private final Workspace workspace;
  private final Collection<Diagnostic> diagnostics;
  private final Map<Object, Node> nodes = new LinkedHashMap<>();
  private final List<PageOrder.Use> uses = new ArrayList<>();
  private final Set<List<Node>> shown = new HashSet<>();
  private final Set<Node> inReportedCycle = new HashSet<>();

  private InferredOrder(Workspace workspace, Collection<Diagnostic> diagnostics) {
    this.workspace = workspace;
    this.diagnostics = diagnostics;
  }

  /** Infers the order of the page with these entries, and reports the cycles among its uses. */
  public static PageOrder of(
      Workspace workspace, Graph graph, List<Edge> entries, Collection<Diagnostic> diagnostics) {
    return new InferredOrder(workspace, diagnostics).infer(graph, entries);
  }

  private PageOrder infer(Graph graph, List<Edge> entries) {
    List<Vertex> scripts = new ArrayList<>();
    Node url = null;
    for (Edge step : Graph.stepsOf(entries)) {
      if (step.to == null ? step.request.wantsScript() : step.to.format == Format.SCRIPT) {
        Node node = new Node(step, nodes.size());
        nodes.put(PageOrder.key(step), node);
        // What a URL defines is unknown, so whatever was given after it stays after it.
        if (url != null) {
          add(new Link(node, url, null, null));
        }
        if (step.to == null) {
          url = node;
        } else {
          scripts.add(step.to);
        }
      }
    }
    List<Link> circular = addDeclared(graph, scripts);
    List<Need> needs = new ArrayList<>(PageNeeds.of(workspace, scripts));
    // A name with one definer leaves no choice, so it goes before those that do.
    needs.sort(
        Comparator.comparing(Need::certainty).thenComparing(need -> need.definers().size() > 1));
    for (Need need : needs) {
      if (need.certainty() == Certainty.OPTIONAL) {
        circular.forEach(this::add);
        circular.clear();
      }
      satisfy(need);
    }
    circular.forEach(this::add);
    return new PageOrder(ranks(), List.copyOf(uses));
  }

  /**
   * Adds the declarations that the given order meets, and returns those of them that lie on a
   * declared cycle. One edge of such a cycle has to give way, and the uses show which.
   */
  private List<Link> addDeclared(Graph graph, List<Vertex> scripts) {
    Set<Edge> onCycles = new HashSet<>();
    for (CycleGroup cycle : graph.cycles) {
      onCycles.addAll(cycle.edges());
    }
    List<Link> circular = new ArrayList<>();
    for (Vertex script : scripts) {
      for (Edge edge : script.edges) {
        Node other = edge.loaded() == edge.to ? nodes.get(PageOrder.key(edge)) : null;
        if (other == null) {
          continue;
        }
        Link link =
            edge.request.kind() == Request.Kind.FOLLOWER
                ? new Link(other, node(script), null, edge)
                : new Link(node(script), other, null, edge);
        if (link.first.given < link.user.given && onCycles.contains(edge)) {
          circular.add(link);
        } else if (link.first.given < link.user.given) {
          record(link);
        }
      }
    }
    return circular;
  }

  private Node node(Vertex file) {
    return requireNonNull(nodes.get(file));
  }

  /** Puts a user after one of the files that provide a name, moving as little as it can. */
  private void satisfy(Need need) {
    Node user = node(need.user());
    List<Definer> candidates = new ArrayList<>(need.definers());
    // The last definer that was given before the user is the one whose value it has been getting.
    candidates.sort(
        Comparator.comparing((Definer each) -> node(each.file()).given > user.given)
            .thenComparing(
                each ->
                    node(each.file()).given > user.given
                        && !user.before.containsKey(node(each.file())))
            .thenComparing(each -> each.definition().kind() == Trace.Kind.NAMESPACE)
            .thenComparingInt(each -> Math.abs(node(each.file()).given - user.given)));
    for (Definer candidate : candidates) {
      Node first = node(candidate.file());
      if (add(new Link(user, first, need, null))) {
        if (shown.add(List.of(user, first))) {
          uses.add(new PageOrder.Use(need.user(), need.line(), need.name(), candidate.file()));
        }
        return;
      }
    }
    if (need.certainty() != Certainty.OPTIONAL) {
      report(need, candidates.get(0));
    }
  }

  /** Adds a link unless it would close a cycle, and tells whether it holds now. */
  private boolean add(Link link) {
    if (!link.user.before.containsKey(link.first) && !chain(link.first, link.user).isEmpty()) {
      return false;
    }
    record(link);
    return true;
  }

  private static void record(Link link) {
    link.user.before.putIfAbsent(link.first, link);
    link.first.hasUsers = true;
  }

  /** The fewest links by which one node runs after another; none if it does not have to. */
  private static List<Link> chain(Node from, Node to) {
    Map<Node, Link> reachedBy = new HashMap<>();
    Deque<Node> open = new ArrayDeque<>(List.of(from));
    while (to.hasUsers && !open.isEmpty() && !reachedBy.containsKey(to)) {
      for (Link link : open.remove().before.values()) {
        if (reachedBy.putIfAbsent(link.first, link) == null) {
          open.add(link.first);
        }
      }
    }
    Deque<Link> chain = new ArrayDeque<>();
    for (Link link = reachedBy.get(to); link != null; link = reachedBy.get(link.user)) {
      chain.push(link);
    }
    return List.copyOf(chain);
  }

  private void report(Need need, Definer definer) {
    CyclePolicy policy = workspace.settings.cycles();
    Node user = node(need.user());
    List<Link> cycle = new ArrayList<>(chain(node(definer.file()), user));
    cycle.add(0, new Link(user, node(definer.file()), need, null));
    if (policy == CyclePolicy.IGNORE
        || !inReportedCycle.addAll(cycle.stream().map(Link::user).toList())) {
      return;
    }
    List<String> hint = new ArrayList<>();
    cycle.stream().limit(LINKS_SHOWN).forEach(link -> hint.add(describe(link)));
    if (cycle.size() > LINKS_SHOWN) {
      hint.add("and " + (cycle.size() - LINKS_SHOWN) + " more edges");
    }
    hint.add("no order serves them all: move what they share to a file of its own");
    diagnostics.add(
        new Problem(
                policy == CyclePolicy.ERROR
                    ? Diagnostic.Severity.ERROR
                    : Diagnostic.Severity.WARNING,
                Code.HARMFUL_CYCLE,
                SourcePosition.of(workspace.loader.text(need.user().scanned), need.pos()),
                "a cycle of "
                    + cycle.size()
                    + " files that need each other while they load: "
                    + Diagnostics.brief(need.name())
                    + " is used before "
                    + definer.where()
                    + " defines it",
                String.join("\n", hint))
            .in(need.user().file.shown()));
  }

  private static String describe(Link link) {
    Need need = link.need;
    if (need != null) {
      return need.user()
          + ":"
          + need.line()
          + (need.certainty() == Certainty.CALLED ? " calls a function that uses " : " uses ")
          + Diagnostics.brief(need.name())
          + ", from "
          + link.first.step.to;
    }
    return link.declared != null
        ? link.declared.where() + " asks for " + Diagnostics.brief(link.declared.request.target())
        : link.user.step.request.target() + " is given after " + link.first.step.request.target();
  }

  /** Takes the nodes as given, each after those that it must follow, which also go as given. */
  private Map<Object, Integer> ranks() {
    Map<Object, Integer> ranks = new HashMap<>();
    Set<Node> seen = new HashSet<>();
    Deque<Node> path = new ArrayDeque<>();
    Deque<Iterator<Node>> open = new ArrayDeque<>(List.of(nodes.values().iterator()));
    while (!path.isEmpty() || open.getFirst().hasNext()) {
      if (!open.getFirst().hasNext()) {
        open.pop();
        ranks.put(PageOrder.key(path.pop().step), ranks.size());
        continue;
      }
      Node node = open.getFirst().next();
      if (seen.add(node)) {
        path.push(node);
        open.push(
            node.before.keySet().stream()
                .sorted(Comparator.comparingInt(each -> each.given))
                .iterator());
      }
    }
    return ranks;
  }
}
