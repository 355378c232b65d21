package dev.jsan4j.tasks.internal.init;

import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.tasks.internal.init.PageTag.Kind;
import dev.jsan4j.tasks.internal.init.PageTag.Source;
import dev.jsan4j.tasks.internal.init.ProjectDraft.LeftOut;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes the entries of a page. Only tags that stand side by side share a bundle, so nothing runs or
 * cascades at another point than before. For the same reason an included fragment or a layout has
 * entries of its own.
 */
final class PageEntries {
  /** Tags that one entry replaces. */
  record Replacement(String entry, Kind kind, List<PageTag> tags) {}

  private record Run(Kind kind, List<PageTag> tags, List<String> members) {}

  private final ProjectDraft draft;
  private final AppFolders folders;
  private final TemplateUrls urls;
  private final Map<String, String> wroEntries;

  PageEntries(
      ProjectDraft draft, AppFolders folders, TemplateUrls urls, Map<String, String> wroEntries) {
    this.draft = draft;
    this.folders = folders;
    this.urls = urls;
    this.wroEntries = wroEntries;
  }

  /** Adds a page's entries to the draft, and returns what they replace, in the page's order. */
  List<Replacement> add(TemplatePage page, String path) {
    List<Replacement> replacements = new ArrayList<>();
    page.hidden.forEach(tag -> leaveOut(page, tag, tag.obstacle()));
    List<Run> styles = runs(page, path, true, replacements);
    List<Run> scripts = runs(page, path, false, replacements);
    String name = path.substring(0, path.lastIndexOf('.'));
    // A render links its entry's stylesheets too, which would move later ones up in the cascade.
    boolean shared =
        !styles.isEmpty()
            && !scripts.isEmpty()
            && styles.get(0).tags.get(0).start() < scripts.get(0).tags.get(0).start();
    List<String> scriptEntries = scripts.stream().map(run -> draft.newEntry(name)).toList();
    for (int i = 0; i < styles.size(); i++) {
      String entry =
          i == 0 && shared
              ? scriptEntries.get(0)
              : draft.newEntry(scripts.isEmpty() ? name : name + "-styles");
      replacements.add(fill(entry, styles.get(i)));
    }
    for (int i = 0; i < scripts.size(); i++) {
      replacements.add(fill(scriptEntries.get(i), scripts.get(i)));
    }
    replacements.sort(Comparator.comparingInt(each -> each.tags.get(0).start()));
    return replacements;
  }

  private Replacement fill(String entry, Run run) {
    run.members.forEach(member -> draft.add(entry, member));
    return new Replacement(entry, run.kind, run.tags);
  }

  /** The runs of stylesheets or of scripts. A tag for a wro4j group is a replacement by itself. */
  private List<Run> runs(
      TemplatePage page, String path, boolean styles, List<Replacement> replacements) {
    List<PageTag> tags =
        page.tags.stream().filter(tag -> (tag.kind() == Kind.STYLESHEET) == styles).toList();
    List<Run> runs = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    PageTag previous = null;
    for (PageTag tag : tags) {
      PageTag before = previous;
      previous = null;
      String url = tag.url();
      if (url == null) {
        continue;
      }
      try {
        Kind kind = kindOf(tag, tags);
        String member = memberOf(tag, url, page, path);
        if (!seen.add(member)) {
          leaveOut(
              page, tag, "an earlier tag loads it, and the edited page will load it only there");
        }
        if (before == null
            || runs.get(runs.size() - 1).kind != kind
            || !page.areAdjacent(before, tag)
            || tag.source() == Source.AMD_MAIN) {
          runs.add(new Run(kind, new ArrayList<>(), new ArrayList<>()));
        }
        runs.get(runs.size() - 1).tags.add(tag);
        runs.get(runs.size() - 1).members.add(member);
        previous = tag;
      } catch (LeftOut e) {
        String group = wroEntryOf(url, page);
        if (group == null) {
          leaveOut(page, tag, e.getMessage());
        } else if (tag.obstacle() == null || tag.obstacle().equals(PageTag.CONDITIONAL)) {
          replacements.add(new Replacement(group, tag.kind(), List.of(tag)));
        } else {
          leaveOut(page, tag, tag.obstacle());
        }
      }
    }
    return runs;
  }

  /** Once a render defers its scripts, the later renders of the page do too. */
  private static Kind kindOf(PageTag tag, List<PageTag> all) throws LeftOut {
    List<PageTag> later = all.subList(all.indexOf(tag) + 1, all.size());
    if (tag.source() == Source.AMD_MAIN) {
      // RequireJS fetches its main script later, but a later script may call require at once.
      return later.isEmpty() ? Kind.DEFERRED_SCRIPT : Kind.SCRIPT;
    }
    if (tag.kind() == Kind.DEFERRED_SCRIPT
        && tag.obstacle() == null
        && later.stream().anyMatch(each -> each.kind() == Kind.SCRIPT && each.url() != null)) {
      throw new LeftOut("it is deferred and a later script is not; move it below that one");
    }
    return tag.kind();
  }

  /** The entry that replaces a file which wro4j makes, such as {@code /wro/all.js}. */
  private @Nullable String wroEntryOf(String url, TemplatePage page) {
    String name = url.replaceFirst("(?s)\\.(js|css)\\b.*", "");
    name =
        name.substring(
            Math.max(name.lastIndexOf('/'), Math.max(name.lastIndexOf('"'), name.lastIndexOf('\'')))
                + 1);
    String entry = wroEntries.get(name);
    String extension = url.contains(name + ".css") ? ".css" : ".js";
    boolean fits =
        entry != null
            && !url.contains("//")
            && draft.entries.getOrDefault(entry, List.of()).stream()
                .anyMatch(member -> member.endsWith(extension));
    try {
      // A real file may have a group's name, and have been left out for another reason.
      return fits && draft.find(folders.webRoots, urls.pathOf(url, page)) == null ? entry : null;
    } catch (LeftOut computed) {
      return entry;
    }
  }

  private String memberOf(PageTag tag, String url, TemplatePage page, String pagePath)
      throws LeftOut {
    String path = urls.pathOf(url, page);
    if (tag.obstacle() != null) {
      throw new LeftOut(tag.obstacle());
    }
    boolean style = tag.kind() == Kind.STYLESHEET;
    String extension = style ? ".css" : FileType.JS.extension;
    if (tag.source() != Source.URL && !path.endsWith(extension)) {
      path += extension;
    }
    if (!path.endsWith(extension) && (style || !FileType.MJS.matches(path))) {
      throw new LeftOut("it is no " + extension + " file");
    }
    String member = tag.source() == Source.ASSET ? findAsset(path) : findServed(path, pagePath);
    if (member == null) {
      throw new LeftOut("the sources have no such file; the build or the server may make it");
    }
    return member;
  }

  private @Nullable String findAsset(String path) throws LeftOut {
    folders.assetRoots.forEach(draft::addRoot);
    String member = draft.find(folders.assetRoots, path);
    return member != null ? member : draft.findInWebJar(path);
  }

  /** A view in WEB-INF has no URL of its own, so its relative URLs are also tried from the top. */
  private @Nullable String findServed(String path, String pagePath) throws LeftOut {
    String beside = pagePath.substring(0, pagePath.lastIndexOf('/') + 1) + path;
    String member =
        path.startsWith("/") || beside.startsWith("WEB-INF/")
            ? null
            : draft.find(folders.webRoots, beside);
    String fromTop = path.replaceFirst("^(\\.{1,2}/)+", "");
    member = member != null ? member : draft.find(folders.webRoots, fromTop);
    return member != null ? member : draft.findInWebJar(fromTop);
  }

  private void leaveOut(TemplatePage page, PageTag tag, @Nullable String reason) {
    draft.leaveOut(page.file, page.place(tag.start()), String.valueOf(tag.url()), reason);
  }
}
