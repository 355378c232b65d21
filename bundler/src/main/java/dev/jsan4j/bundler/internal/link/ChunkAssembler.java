package dev.jsan4j.bundler.internal.link;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.chunk.BakeOptions;
import dev.jsan4j.bundler.internal.chunk.StyleLayout;
import dev.jsan4j.bundler.internal.print.Piece;
import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.model.Vertex;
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

/** Prints the files of a {@link ChunkLayout}, with the code that starts each entry. */
final class ChunkAssembler {
  private final ChunkLayout layout;
  private final StyleLayout styles;
  private final List<EntryStart> starts;
  private final BakeOptions options;
  private final boolean split;
  private final List<LinkResult.Output> files = new ArrayList<>();
  private final Map<ChunkLayout.Placement, Integer> places = new HashMap<>();

  /** The index of each file that an {@code import()} may fetch, by the id of a group in it. */
  private final Map<String, Integer> fetched = new TreeMap<>();

  /** The same for stylesheets, by an id of their own. */
  private final Map<String, Integer> fetchedStyles = new TreeMap<>();

  private final Workers workers = new Workers();

  ChunkAssembler(
      ChunkLayout layout,
      StyleLayout styles,
      List<EntryStart> starts,
      BakeOptions options,
      boolean split) {
    this.layout = layout;
    this.styles = styles;
    this.starts = starts;
    this.options = options;
    this.split = split;
  }

  LinkResult print(LinkProblems problems) {
    offerBindings();
    boolean registry = starts.stream().anyMatch(start -> !start.flat);
    if (registry) {
      files.add(new LinkResult.Output("modules", List.of(), List.of(), ""));
    }
    layout.files.forEach(this::addFile);
    workers.finish();
    Map<String, List<Integer>> entries = new LinkedHashMap<>();
    for (EntryStart start : starts) {
      entries.put(start.name, scriptsOf(start));
    }
    if (registry) {
      files.set(0, new LinkResult.Output("modules", List.of(), List.of(), printed(registry())));
    }
    return new LinkResult(files, entries, problems.byFile);
  }

  private static @Nullable EntryStart flatOwner(ChunkLayout.Placement placement) {
    return placement.entries().stream().filter(start -> start.flat).findFirst().orElse(null);
  }

  /** Gives a key to each binding that another group uses, and an id to each group. */
  private void offerBindings() {
    Set<Binding> crossing = new HashSet<>();
    List<ModuleGroup> groups = new ArrayList<>();
    layout.files.forEach(
        (placement, file) -> {
          if (flatOwner(placement) == null) {
            groups.addAll(file);
          }
        });
    for (EntryStart start : starts) {
      if (!start.flat) {
        crossing.addAll(start.exposed.values());
        start.forScripts.values().forEach(module -> crossing.add(ExportResolver.namespace(module)));
      }
    }
    for (ModuleGroup group : groups) {
      for (ModuleRecord module : group.modules) {
        for (TopLevelStatement part : module.parts) {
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
      return ModuleRegistry.ofBundle(servesScripts);
    }
    return ModuleRegistry.ofFolder(
        layoutDigest(),
        table(fetched),
        fetchedStyles.isEmpty() ? null : table(fetchedStyles),
        servesScripts);
  }

  private static String table(Map<String, Integer> files) {
    StringJoiner table = new StringJoiner(",", "{", "}");
    files.forEach(
        (id, file) ->
            table.add(
                "'%s': ['%s', '%s']"
                    .formatted(id, LinkResult.nameOf(file), LinkResult.integrityOf(file))));
    return table.toString();
  }

  private String layoutDigest() {
    StringBuilder description = new StringBuilder();
    layout.files.forEach(
        (placement, groups) -> {
          if (flatOwner(placement) == null) {
            for (ModuleGroup group : groups) {
              group.modules.forEach(module -> description.append(module.identity).append(' '));
              group.offered.forEach(binding -> description.append(binding.key).append(' '));
              description.append(ModuleRegistry.ids(group.needs));
            }
            description.append('\n');
          }
        });
    return ModuleRegistry.idOf(description.toString());
  }

  private String printed(String script) {
    return new String(options.printSnippet(script).code(), UTF_8);
  }

  private void addFile(ChunkLayout.Placement placement, List<ModuleGroup> groups) {
    List<ModuleRecord> modules = groups.stream().flatMap(group -> group.modules.stream()).toList();
    EntryStart flat = flatOwner(placement);
    Piece[] pieces = new Piece[flat != null ? 1 : groups.size()];
    for (int i = 0; i < pieces.length; i++) {
      int index = i;
      if (flat != null) {
        workers.add(modules.size(), () -> pieces[0] = GroupEmitter.flat(flat, modules, options));
      } else {
        workers.add(
            groups.get(i).modules.size(),
            () ->
                pieces[index] =
                    GroupEmitter.group(groups.get(index), ModuleRegistry.current(split), options));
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
    files.add(new LinkResult.Output(stem(placement, modules), Arrays.asList(pieces), sources, ""));
  }

  private String stem(ChunkLayout.Placement placement, List<ModuleRecord> modules) {
    if (placement.lazy().isEmpty() && placement.entries().size() == 1) {
      return placement.entries().iterator().next().name;
    }
    for (EntryStart start : placement.entries()) {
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

  private List<Integer> scriptsOf(EntryStart start) {
    List<Integer> scripts = new ArrayList<>(start.flat ? List.of() : List.of(0));
    Integer own = null;
    for (ChunkLayout.Placement placement : layout.files.keySet()) {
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
      // The code that starts the entry goes into a file that no other entry or import() loads.
      if (own == null) {
        own = files.size();
        files.add(new LinkResult.Output(start.name, List.of(), List.of(), ""));
      }
      LinkResult.Output file = files.get(own);
      files.set(
          own,
          new LinkResult.Output(
              file.stem(), file.pieces(), file.sources(), printed(starter(start))));
    }
    if (own != null) {
      scripts.add(own);
    }
    return scripts;
  }

  private String starter(EntryStart start) {
    StringBuilder code = new StringBuilder("(function (modules) {");
    start.exposed.forEach(
        (key, namespace) ->
            code.append(ModuleRegistry.exposed(requireNonNull(options.globalName()), key))
                .append(" = ")
                .append(read(namespace))
                .append(';'));
    for (ModuleRecord target : start.asked) {
      code.append("modules.later('")
          .append(ModuleRegistry.idOf(target))
          .append("', ")
          .append(ModuleRegistry.ids(layout.toRun(List.of(target))));
      for (ChunkLayout.Placement placement :
          layout.closure(target).stream().map(layout::placement).distinct().toList()) {
        if (placement.entries().contains(start)) {
          continue;
        }
        String id = requireNonNull(layout.files.get(placement)).get(0).id;
        fetched.put(id, requireNonNull(places.get(placement)));
        code.append(", '").append(id).append("'");
      }
      for (Vertex style : styles.filesOf(start.name, target.importedFile)) {
        String id = ModuleRegistry.idOf("style " + style.identity);
        fetchedStyles.put(id, LinkResult.styleFile(style));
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
                    + ModuleRegistry.idOf(target)
                    + "').then(() => "
                    + read(ExportResolver.namespace(target))
                    + "));"));
    String run = "modules.run(" + ModuleRegistry.ids(layout.toRun(start.modules)) + ")";
    // An async generator needs one microtask to reach its first yield, so the run waits for that.
    code.append(
        start.modules.stream().anyMatch(module -> module.waits)
            ? "Promise.resolve().then(() => " + run + ")"
            : run);
    return code + "})(" + ModuleRegistry.current(split) + ")";
  }

  private static String read(Binding binding) {
    return "modules.use('" + ModuleGroup.of(binding.module).id + "')." + binding.key;
  }
}
