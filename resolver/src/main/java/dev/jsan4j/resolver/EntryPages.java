package dev.jsan4j.resolver;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.locate.Globs;
import dev.jsan4j.resolver.internal.options.OptionValues;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes pages from entries as users write them. An entry is the path of an existing file, or else a
 * group {@code name=A,B}, a glob or a module's name.
 */
final class EntryPages {
  private final Resolver resolver;
  private final Path base;
  private final Globs globs;

  EntryPages(Resolver resolver, Path base) {
    this.resolver = resolver;
    this.base = base;
    globs = new Globs(resolver.page().graphs.workspace, base);
  }

  Page merged(List<String> entries) {
    List<String> all = new ArrayList<>();
    for (String entry : entries) {
      all.addAll(isGroup(entry) ? members(entry) : expand(entry));
    }
    return page(all);
  }

  List<Page> each(List<String> entries) {
    List<Page> pages = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (String entry : new LinkedHashSet<>(entries)) {
      if (isGroup(entry)) {
        pages.add(page(members(entry)).named(entry.substring(0, entry.indexOf('=')).strip()));
        continue;
      }
      for (String match : expand(entry)) {
        if (seen.add(match)) {
          pages.add(page(List.of(match)));
        }
      }
    }
    return pages;
  }

  private Page page(List<String> entries) {
    Page page = resolver.page();
    for (String entry : entries) {
      Path file = existing(entry);
      if (file != null) {
        page.add(file);
      } else {
        page.add(entry);
      }
    }
    return page;
  }

  private boolean isGroup(String entry) {
    return entry.contains("=") && existing(entry) == null;
  }

  private List<String> members(String group) {
    List<String> members = new ArrayList<>();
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

  private List<String> expand(String entry) {
    return Globs.isPattern(entry) && existing(entry) == null ? globs.expand(entry) : List.of(entry);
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
