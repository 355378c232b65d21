package dev.jsan4j.resolver;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.locate.Components;
import dev.jsan4j.resolver.internal.locate.Globs;
import dev.jsan4j.resolver.internal.locate.GroupMembers;
import dev.jsan4j.resolver.internal.model.Entry;
import dev.jsan4j.resolver.internal.options.OptionValues;
import dev.jsan4j.resolver.internal.options.ProjectFile;
import dev.jsan4j.resolver.internal.scan.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes pages from entries as users write them. An entry is one that the project file names, the
 * path of an existing file, or else a group {@code name=A,B}, a task {@code +Core}, a glob or a
 * module's name.
 */
final class EntryPages {
  private final Resolver resolver;
  private final Path base;
  private final Globs globs;
  private final Set<String> named;
  private final Map<String, GroupMembers> namedMembers = new HashMap<>();

  EntryPages(Resolver resolver, Path base, Map<String, ProjectFile> groupFiles) {
    this.resolver = resolver;
    this.base = base;
    Workspace workspace = resolver.page().graphs.workspace;
    globs = new Globs(workspace, base);
    named = groupFiles.keySet();
    Map<ProjectFile, GroupMembers> finders = new HashMap<>();
    groupFiles.forEach(
        (name, file) ->
            namedMembers.put(
                name, finders.computeIfAbsent(file, each -> new GroupMembers(workspace, each))));
  }

  Page merged(List<String> entries) {
    List<Entry> all = new ArrayList<>();
    for (String entry : entries) {
      all.addAll(isGroup(entry) ? members(entry) : expand(entry));
    }
    return page(all);
  }

  List<Page> each(List<String> entries) {
    List<Page> pages = new ArrayList<>();
    Set<Entry> seen = new HashSet<>();
    Set<Diagnostic> errors = new LinkedHashSet<>();
    for (String entry : new LinkedHashSet<>(entries)) {
      try {
        if (named.contains(entry)) {
          pages.add(page(expand(entry)).named(entry));
        } else if (Components.isTask(entry, base)) {
          pages.add(page(expand(entry)).named(entry.substring(1)));
        } else if (isGroup(entry)) {
          pages.add(page(members(entry)).named(entry.substring(0, entry.indexOf('=')).strip()));
        } else {
          expand(entry).stream().filter(seen::add).forEach(one -> pages.add(page(List.of(one))));
        }
      } catch (JsanException e) {
        errors.addAll(e.diagnostics());
      }
    }
    Diagnostics.throwIfFailed(List.copyOf(errors));
    return pages;
  }

  private Page page(List<Entry> entries) {
    Page page = resolver.page();
    page.entries.addAll(entries);
    return page;
  }

  private boolean isGroup(String entry) {
    return entry.contains("=") && !named.contains(entry) && existing(entry) == null;
  }

  private List<Entry> members(String group) {
    List<Entry> members = new ArrayList<>();
    for (String member : group.substring(group.indexOf('=') + 1).split(",", -1)) {
      if (!member.isBlank()) {
        members.addAll(expand(member.strip()));
      }
    }
    if (members.isEmpty()) {
      throw Diagnostics.failure(Code.BAD_ENTRY, null, "the group " + group + " has no members");
    }
    return members;
  }

  private List<Entry> expand(String entry) {
    GroupMembers members = namedMembers.get(entry);
    if (members != null) {
      return members.of(entry);
    }
    if (Components.isTask(entry, base)) {
      return Components.of(entry, base, resolver.page().graphs.workspace);
    }
    List<Entry> entries = new ArrayList<>();
    for (String match :
        Globs.isPattern(entry) && existing(entry) == null ? globs.expand(entry) : List.of(entry)) {
      Path file = existing(match);
      entries.add(new Entry(file == null ? match : file.toString(), file));
    }
    return entries;
  }

  private @Nullable Path existing(String entry) {
    try {
      Path file = OptionValues.path(base, entry);
      // A bare word is a module's name, even if a file without an extension has it too.
      return Files.isRegularFile(file) && String.valueOf(file.getFileName()).contains(".")
          ? file
          : null;
    } catch (JsanException notAPath) {
      return null;
    }
  }
}
