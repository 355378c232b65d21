package dev.jsan4j.bundler.internal.link;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.Options;
import dev.jsan4j.bundler.internal.Snippets;
import dev.jsan4j.bundler.internal.print.Piece;
import dev.jsan4j.resolver.internal.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Prints the files of a {@link Layout}, with the code that starts each entry. */
final class Assembly {
  private final Layout layout;
  private final List<Start> starts;
  private final Options options;
  private final boolean split;
  private final List<Linked.Output> files = new ArrayList<>();
  private final Map<Layout.Placement, Integer> places = new HashMap<>();

  /** The place of each file that an {@code import()} may fetch, by the id of a group in it. */
  private final Map<String, Integer> fetched = new TreeMap<>();

  private final Workers workers = new Workers();

  Assembly(Layout layout, List<Start> starts, Options options, boolean split) {
    this.layout = layout;
    this.starts = starts;
    this.options = options;
    this.split = split;
  }

  Linked print(Findings findings) {
    offerBindings();
    boolean registry = starts.stream().anyMatch(start -> !start.flat);
    if (registry) {
      files.add(new Linked.Output("modules", List.of(), List.of(), ""));
    }
    layout.files.forEach(this::addFile);
    workers.finish();
    Map<String, List<Integer>> entries = new LinkedHashMap<>();
    for (Start start : starts) {
      entries.put(start.name, scriptsOf(start));
    }
    if (registry) {
      files.set(0, new Linked.Output("modules", List.of(), List.of(), printed(registry())));
    }
    return new Linked(files, entries, findings.byFile);
  }

  private static @Nullable Start flatOwner(Layout.Placement placement) {
    return placement.entries().stream().filter(start -> start.flat).findFirst().orElse(null);
  }

  /** Gives a key to each binding that crosses groups, and then an id to each group. */
  private void offerBindings() {
    Set<Binding> crossing = new HashSet<>();
    List<Group> groups = new ArrayList<>();
    layout.files.forEach(
        (placement, file) -> {
          if (flatOwner(placement) == null) {
            groups.addAll(file);
          }
        });
    for (Start start : starts) {
      if (!start.flat) {
        crossing.addAll(start.exposed.values());
        start.forScripts.values().forEach(module -> crossing.add(Exports.namespace(module)));
      }
    }
    for (Group group : groups) {
      for (ModuleRecord module : group.modules) {
        for (Part part : module.parts) {
          if (part.live) {
            for (Binding binding : part.uses) {
              if (binding.module.group != group) {
                crossing.add(binding);
              }
            }
          }
        }
      }
    }
    groups.forEach(group -> GroupKeys.assign(group, crossing, options.minify()));
  }

  /**
   * The registry's script. It alone holds the names of the files that are fetched on demand, so
   * that an edit to one of them renames no entry.
   */
  private String registry() {
    boolean servesScripts = starts.stream().anyMatch(start -> !start.forScripts.isEmpty());
    if (!split) {
      return Registry.ofBundle(servesScripts);
    }
    StringJoiner table = new StringJoiner(",", "{", "}");
    fetched.forEach(
        (id, file) ->
            table.add(
                "'%s': ['%s', '%s']".formatted(id, Linked.nameOf(file), Linked.integrityOf(file))));
    return Registry.ofFolder(layoutDigest(), table.toString(), servesScripts);
  }

  private String layoutDigest() {
    StringBuilder description = new StringBuilder();
    layout.files.forEach(
        (placement, groups) -> {
          if (flatOwner(placement) == null) {
            for (Group group : groups) {
              group.modules.forEach(module -> description.append(module.identity).append(' '));
              group.offered.forEach(binding -> description.append(binding.key).append(' '));
              description.append(Registry.ids(group.needs));
            }
            description.append('\n');
          }
        });
    return Registry.idOf(description.toString());
  }

  private String printed(String script) {
    return new String(Snippets.print(script, options).code(), UTF_8);
  }

  private void addFile(Layout.Placement placement, List<Group> groups) {
    List<ModuleRecord> modules = groups.stream().flatMap(group -> group.modules.stream()).toList();
    Start flat = flatOwner(placement);
    Piece[] pieces = new Piece[flat != null ? 1 : groups.size()];
    for (int i = 0; i < pieces.length; i++) {
      int index = i;
      if (flat != null) {
        workers.add(modules.size(), () -> pieces[0] = Emitter.flat(flat, modules, options));
      } else {
        workers.add(
            groups.get(i).modules.size(),
            () ->
                pieces[index] = Emitter.group(groups.get(index), Registry.current(split), options));
      }
    }
    places.put(placement, files.size());
    List<Integer> sources =
        modules.stream()
            .map(module -> module.vertex)
            .filter(Objects::nonNull)
            .map(vertex -> vertex.index)
            .distinct()
            .toList();
    files.add(new Linked.Output(stem(placement, modules), Arrays.asList(pieces), sources, ""));
  }

  private String stem(Layout.Placement placement, List<ModuleRecord> modules) {
    if (placement.lazy().isEmpty() && placement.entries().size() == 1) {
      return placement.entries().iterator().next().name;
    }
    for (Start start : placement.entries()) {
      if (start.modules.stream().anyMatch(modules::contains)) {
        return start.name;
      }
    }
    for (ModuleRecord lazy : placement.lazy()) {
      if (lazy.vertex != null && modules.contains(lazy)) {
        return lazy.vertex.file.baseName();
      }
    }
    return "shared";
  }

  private List<Integer> scriptsOf(Start start) {
    List<Integer> scripts = new ArrayList<>(start.flat ? List.of() : List.of(0));
    Integer own = null;
    for (Layout.Placement placement : layout.files.keySet()) {
      if (!placement.entries().contains(start)) {
        continue;
      }
      if (placement.entries().size() == 1 && placement.lazy().isEmpty()) {
        own = places.get(placement);
      } else {
        scripts.add(places.get(placement));
      }
    }
    if (!start.flat) {
      // The start goes into a file that no other entry or import() loads.
      if (own == null) {
        own = files.size();
        files.add(new Linked.Output(start.name, List.of(), List.of(), ""));
      }
      Linked.Output file = files.get(own);
      files.set(
          own,
          new Linked.Output(file.stem(), file.pieces(), file.sources(), printed(starter(start))));
    }
    if (own != null) {
      scripts.add(own);
    }
    return scripts;
  }

  private String starter(Start start) {
    StringBuilder code = new StringBuilder("(function (modules) {");
    start.exposed.forEach(
        (key, namespace) ->
            code.append(Registry.exposed(requireNonNull(options.globalName()), key))
                .append(" = ")
                .append(read(namespace))
                .append(';'));
    for (ModuleRecord target : start.asked) {
      code.append("modules.later('")
          .append(Registry.idOf(target))
          .append("', ")
          .append(Registry.ids(layout.toRun(List.of(target))));
      for (Layout.Placement placement :
          layout.closure(target).stream().map(layout::placement).distinct().toList()) {
        if (placement.entries().contains(start)) {
          continue;
        }
        String id = requireNonNull(layout.files.get(placement)).get(0).id;
        fetched.put(id, requireNonNull(places.get(placement)));
        code.append(", '").append(id).append("'");
      }
      code.append(");");
    }
    start.forScripts.forEach(
        (id, target) ->
            code.append(
                "modules.serve('"
                    + id
                    + "', () => modules.load('"
                    + Registry.idOf(target)
                    + "').then(() => "
                    + read(Exports.namespace(target))
                    + "));"));
    String run = "modules.run(" + Registry.ids(layout.toRun(start.modules)) + ")";
    // An async generator takes a turn of the job queue to come to rest at its first yield.
    code.append(
        start.modules.stream().anyMatch(module -> module.waits)
            ? "Promise.resolve().then(() => " + run + ")"
            : run);
    return code + "})(" + Registry.current(split) + ")";
  }

  private static String read(Binding binding) {
    return "modules.use('" + Group.of(binding.module).id + "')." + binding.key;
  }
}
