package dev.jsan4j.tasks.internal.check;

import dev.jsan4j.resolver.internal.dialect.Dialects;
import dev.jsan4j.resolver.internal.model.DepthFirst;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.trace.Definers.Definer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The load order that pages guarantee by listing their members in sequence. Two files that are only
 * pulled in by the same member get no guarantee from the page, unless directives list them or the
 * order is inferred.
 */
final class GroupOrder {
  /**
   * One page.
   *
   * @param members the first member, by number, that leads to each file
   * @param times when each file runs, if the page loads it at once
   * @param listed the files whose place is guaranteed
   */
  private record Listing(
      Map<Vertex, Integer> members, Map<Vertex, Integer> times, Set<Vertex> listed) {
    boolean provides(Vertex definer, Vertex user) {
      return times.containsKey(definer)
          && (listed.contains(definer) || !Objects.equals(members.get(definer), members.get(user)));
    }

    boolean runsBefore(Vertex definer, Vertex user) {
      return times.getOrDefault(definer, Integer.MAX_VALUE)
          < times.getOrDefault(user, Integer.MAX_VALUE);
    }
  }

  private final Map<Vertex, List<Listing>> pagesOf = new HashMap<>();

  GroupOrder(CheckScope scope) {
    for (CheckScope.Group page :
        scope.pages().isEmpty() ? manifests(scope.graph()) : scope.pages()) {
      Listing listing = new Listing(new HashMap<>(), new HashMap<>(), new HashSet<>());
      for (Vertex file : Graph.orderOf(page.edges())) {
        listing.times.put(file, listing.times.size());
      }
      List<Vertex> reached = new ArrayList<>();
      DepthFirst search =
          new DepthFirst() {
            @Override
            protected @Nullable Vertex follow(Edge edge) {
              return edge.to;
            }

            @Override
            protected void leave(Vertex file) {
              reached.add(file);
              if (page.edges().get(0).inferred != null) {
                listing.listed.add(file);
              }
              listing.listed.addAll(listedBy(file));
            }
          };
      for (int member = 0; member < page.edges().size(); member++) {
        Edge edge = page.edges().get(member);
        if (edge.to != null) {
          listing.listed.add(edge.to);
        }
        search.walk(List.of(edge));
        for (Vertex file : reached) {
          listing.members.put(file, member);
          pagesOf.computeIfAbsent(file, key -> new ArrayList<>(1)).add(listing);
        }
        reached.clear();
      }
    }
  }

  /** The files that a file lists in sequence, as directives do. */
  private static List<Vertex> listedBy(Vertex file) {
    List<Vertex> listed = new ArrayList<>(0);
    for (Edge edge : file.edges) {
      if (edge.loaded() != null && Dialects.named(edge.request.dialect()).listsInOrder()) {
        listed.add(edge.loaded());
      }
    }
    if (!listed.isEmpty()) {
      listed.add(file);
    }
    return listed;
  }

  /** A page for each file that lists others and is in no other file's list. */
  private static List<CheckScope.Group> manifests(Graph graph) {
    Set<Vertex> included = new HashSet<>();
    for (Vertex file : graph.all) {
      listedBy(file).stream().filter(each -> each != file).forEach(included::add);
    }
    List<CheckScope.Group> pages = new ArrayList<>();
    for (Edge entry : graph.entries) {
      if (entry.to != null && !included.contains(entry.to) && !listedBy(entry.to).isEmpty()) {
        pages.add(new CheckScope.Group(entry.request.target(), List.of(entry)));
      }
    }
    return pages;
  }

  /**
   * Whether every page that loads a file also runs one of these definers before the use.
   *
   * @param loaders the files that reach the use while they load, which may include the file itself
   */
  boolean provides(Vertex file, List<Definer> definers, List<Vertex> loaders) {
    List<Listing> pages = pagesOf.getOrDefault(file, List.of());
    for (Listing page : pages) {
      if (definers.stream()
          .map(Definer::file)
          .noneMatch(
              definer ->
                  page.provides(definer, file)
                      && loaders.stream()
                          .allMatch(
                              loader -> loader == definer || page.runsBefore(definer, loader)))) {
        return false;
      }
    }
    return !pages.isEmpty();
  }
}
