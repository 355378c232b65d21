package dev.jsan4j.bundler.internal;

import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.report.Code;
import dev.jsan4j.resolver.internal.report.Diagnostics;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes pages from entries as users write them. */
public final class Pages {
  private Pages() {}

  /**
   * One page of all the entries. Each is the path of an existing file, from {@code base}, or else a
   * module name.
   */
  public static Page all(Resolver resolver, List<String> entries, Path base) {
    Page page = resolver.page();
    for (String entry : entries) {
      Path file = existing(base, entry);
      if (file != null) {
        page.add(file);
      } else {
        page.add(entry);
      }
    }
    return page;
  }

  /** The same, where {@code name=A,B} stands for its members. */
  public static Page merged(Resolver resolver, List<String> entries, Path base) {
    List<String> flat = new ArrayList<>();
    for (String entry : entries) {
      flat.addAll(isGroup(entry, base) ? members(entry, List::of) : List.of(entry));
    }
    return all(resolver, flat, base);
  }

  /** A page for each entry, where {@code name=A,B} is a group. */
  public static List<Page> each(Resolver resolver, List<String> entries, Path base) {
    return each(resolver, entries, base, List::of);
  }

  /** The same, where an entry or a member may stand for several, as {@link Globs#expand} has it. */
  public static List<Page> each(
      Resolver resolver, List<String> entries, Path base, Function<String, List<String>> expand) {
    List<Page> pages = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (String entry : new LinkedHashSet<>(entries)) {
      if (!isGroup(entry, base)) {
        for (String match : expand.apply(entry)) {
          if (seen.add(match)) {
            pages.add(all(resolver, List.of(match), base));
          }
        }
        continue;
      }
      List<String> members = members(entry, expand);
      pages.add(all(resolver, members, base).named(entry.substring(0, entry.indexOf('=')).strip()));
    }
    return pages;
  }

  private static boolean isGroup(String entry, Path base) {
    return entry.contains("=") && existing(base, entry) == null;
  }

  private static List<String> members(String entry, Function<String, List<String>> expand) {
    List<String> members =
        Arrays.stream(entry.substring(entry.indexOf('=') + 1).split(",", -1))
            .map(String::strip)
            .filter(member -> !member.isEmpty())
            .flatMap(member -> expand.apply(member).stream())
            .toList();
    if (members.isEmpty()) {
      throw Diagnostics.failure(Code.BAD_ENTRY, null, "the group " + entry + " has no members");
    }
    return members;
  }

  /** A path from {@code base}, whose backslashes are separators if only that finds a file. */
  public static Path asTyped(Path base, String text) {
    Path path = base.resolve(text);
    if (text.indexOf('\\') < 0 || Files.exists(path)) {
      return path;
    }
    Path slashed = base.resolve(text.replace('\\', '/'));
    return Files.exists(slashed) ? slashed : path;
  }

  private static @Nullable Path existing(Path base, String entry) {
    try {
      Path file = asTyped(base, entry);
      // A bare word is a module's name, even if a file without an extension has it too.
      return Files.isRegularFile(file) && String.valueOf(file.getFileName()).contains(".")
          ? file
          : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }
}
