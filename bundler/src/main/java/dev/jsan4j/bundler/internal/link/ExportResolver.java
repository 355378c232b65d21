package dev.jsan4j.bundler.internal.link;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.NearMiss;
import dev.jsan4j.resolver.internal.model.ExportWalk;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the binding behind an exported name, as the specification's ResolveExport does. */
final class ExportResolver extends ExportWalk<ModuleRecord, ExportResolver.Resolution> {
  /** An export's binding, or a property of it, and the modules that pass it on. */
  static final class Resolution {
    final Binding binding;
    final @Nullable String property;

    /** A module that re-exports {@link #next}. Using the export uses that module too. */
    final ModuleRecord through;

    final @Nullable Resolution next;

    /** If {@link #through} re-exports with {@code export *}, the path from it to {@link #next}. */
    StarIndex.@Nullable Step stars;

    /**
     * Whether it is a property of a CommonJS module's exports, which may be missing at run time.
     */
    boolean guessed;

    boolean live;

    private Resolution(
        Binding binding,
        @Nullable String property,
        ModuleRecord through,
        @Nullable Resolution next) {
      this.binding = binding;
      this.property = property;
      this.through = through;
      this.next = next;
    }

    static Resolution of(Binding binding) {
      return new Resolution(binding, null, binding.module, null);
    }

    Resolution via(ModuleRecord module, StarIndex.@Nullable Step stars) {
      Resolution longer = new Resolution(binding, property, module, this);
      longer.stars = stars;
      longer.guessed = stars != null && guessed;
      return longer;
    }
  }

  /**
   * How often a module's {@code export *} targets are searched before it gets a {@link StarIndex}.
   * If every module got one, a chain of n modules would take quadratic time to index.
   */
  private static final int SEARCHES_WITHOUT_INDEX = 16;

  private final LinkProblems problems;
  private final Map<ModuleRecord, Integer> searches = new HashMap<>();
  private final Map<ModuleRecord, StarIndex> indexes = new HashMap<>();

  ExportResolver(LinkProblems problems) {
    this.problems = problems;
  }

  static Binding namespace(ModuleRecord module) {
    if (module.namespace == null) {
      module.namespace = module.make("namespace");
    }
    return module.namespace;
  }

  @Override
  protected Resolution namespaceOf(ModuleRecord module) {
    return Resolution.of(namespace(module));
  }

  @Override
  protected @Nullable Resolution ownExport(ModuleRecord module, String name) {
    Binding local = module.localExports.get(name);
    if (local != null) {
      return Resolution.of(local);
    }
    if (module.exportsObject != null && (module.keys == null || module.keys.contains(name))) {
      Resolution property = new Resolution(module.exportsObject, name, module, null);
      property.guessed = module.keys == null;
      return property;
    }
    return null;
  }

  @Override
  protected @Nullable ReExport<ModuleRecord> reExport(ModuleRecord module, String name) {
    ModuleRecord.Imported indirect = module.indirectExports.get(name);
    return indirect == null ? null : new ReExport<>(indirect.from(), indirect.name());
  }

  @Override
  protected Resolution reExportedBy(ModuleRecord module, Resolution found) {
    return found.via(module, null);
  }

  @Override
  protected @Nullable Resolution amongStars(ModuleRecord module, String name) {
    if (module.starExports.isEmpty()) {
      return null;
    }
    if (searches.merge(module, 1, Integer::sum) > SEARCHES_WITHOUT_INDEX) {
      StarIndex index = indexes.computeIfAbsent(module, StarIndex::new);
      List<StarIndex.Step> exporters = index.exporters(name);
      if (exporters != null) {
        Resolution found = among(exporters, module, name);
        return found != null ? found : among(index.toCommonJs, module, name);
      }
    }
    return among(StarIndex.direct(module), module, name);
  }

  private @Nullable Resolution among(List<StarIndex.Step> steps, ModuleRecord module, String name) {
    Resolution found = null;
    Resolution guess = null;
    for (StarIndex.Step step : steps) {
      Resolution next = resolve(step.module, name);
      if (next == null) {
        continue;
      }
      // A CommonJS module might export any name, so it is used only if no other module has it.
      if (next.guessed) {
        boolean alone = guess == null || guess.binding == next.binding;
        guess = (alone ? next : whicheverHas(module, name)).via(module, step);
      } else if (found == null) {
        found = next.via(module, step);
      } else if (found.binding != next.binding || !Objects.equals(found.property, next.property)) {
        ambiguity = found.binding.module.label + " and " + next.binding.module.label;
      }
    }
    return found != null ? found : guess;
  }

  /**
   * Reads a name from the module's namespace object, since only at run time is it known which of
   * several CommonJS modules exports it.
   */
  private static Resolution whicheverHas(ModuleRecord module, String name) {
    Resolution property = new Resolution(namespace(module), name, module, null);
    property.guessed = true;
    return property;
  }

  /** A module and those whose exports it passes on with {@code export *}, directly or not. */
  static List<ModuleRecord> starClosure(ModuleRecord module) {
    List<ModuleRecord> closure = Trees.list(module);
    Set<ModuleRecord> seen = new HashSet<>(closure);
    for (int i = 0; i < closure.size(); i++) {
      for (ModuleRecord star : closure.get(i).starExports) {
        if (seen.add(star)) {
          closure.add(star);
        }
      }
    }
    return closure;
  }

  /** The names that a module may export, in the order of a namespace's keys. */
  static SortedSet<String> names(ModuleRecord module) {
    SortedSet<String> names = new TreeSet<>();
    for (ModuleRecord source : starClosure(module)) {
      names.addAll(source.localExports.keySet());
      names.addAll(source.indirectExports.keySet());
    }
    if (!module.localExports.containsKey("default")
        && !module.indirectExports.containsKey("default")) {
      names.remove("default");
    }
    return names;
  }

  /** Reports each import and re-export of a module whose name is missing or ambiguous. */
  void check(ModuleRecord module) {
    Set<ModuleRecord.Imported> all = Collections.newSetFromMap(new IdentityHashMap<>());
    List<ModuleRecord.Imported> wanted = new ArrayList<>(module.imports.values());
    wanted.addAll(module.indirectExports.values());
    for (ModuleRecord.Imported imported : wanted) {
      String name = imported.name();
      if (name == null || !all.add(imported) || find(imported.from(), name) != null) {
        continue;
      }
      ModuleRecord from = imported.from();
      if (ambiguity != null) {
        problems.error(
            module,
            imported.pos(),
            Code.AMBIGUOUS_EXPORT,
            "the export " + name + " of " + from.label + " is ambiguous",
            "it comes from both " + ambiguity + "; re-export the one you mean by name");
      } else {
        problems.error(
            module,
            imported.pos(),
            Code.MISSING_EXPORT,
            from.label + " has no export named " + name,
            advice(from, name));
      }
    }
  }

  private static String advice(ModuleRecord from, String name) {
    if (from.classic) {
      return "it is a classic script: import it without names, and use its globals";
    }
    SortedSet<String> names = names(from);
    if (names.contains(name)) {
      return "it re-exports that name from a module that lacks it, or in a circle";
    }
    if (from.keys != null) {
      names.addAll(from.keys);
    }
    String near = NearMiss.of(name, names);
    if (near != null) {
      return "did you mean " + near + "?";
    }
    return names.isEmpty()
        ? "it exports nothing"
        : "it exports " + Diagnostics.brief(String.join(", ", names));
  }
}
