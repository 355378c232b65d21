package dev.jsan4j.tester.internal.page;

import dev.jsan4j.bundler.internal.print.InputSourceMap;
import dev.jsan4j.resolver.internal.source.Roots;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.text.Uris;
import dev.jsan4j.tasks.Wording;
import dev.jsan4j.tester.internal.find.Framework;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a page's stack traces into places in the user's sources, through any source map. */
public final class StackMapper {
  private static final int MOST_PLACES = 5;
  private static final int LONGEST_FRAME = 2000;

  /** Chromium writes {@code at f (URL:1:2)}, and Firefox {@code f@URL:1:2}. */
  private static final Pattern FRAME =
      Pattern.compile("(?:^|[\\s(])([^\\s()]+):(\\d{1,9}):(\\d{1,9})\\)?$");

  /** What stands before a path. A CommonJS file is named by its path alone. */
  private static final String BEFORE_PATH = "^.*?https?://[^/]+|^[^/]*@";

  private final TestPage page;
  private final Roots roots;
  private final Path base;
  private final Scratch scratch;
  private final Map<String, Optional<InputSourceMap>> maps = new HashMap<>();

  StackMapper(TestPage page, Roots roots, Path base, Scratch scratch) {
    this.page = page;
    this.roots = roots;
    this.base = base;
    this.scratch = scratch;
  }

  /** The innermost places as {@code file:line:column}, without those in frameworks and packages. */
  public List<String> places(String stack) {
    Set<String> places = new LinkedHashSet<>();
    for (String line : stack.lines().filter(each -> each.length() < LONGEST_FRAME).toList()) {
      Matcher frame = FRAME.matcher(line.strip());
      if (frame.find()) {
        String url = frame.group(1).replaceFirst(BEFORE_PATH, "");
        String place =
            place(
                Uris.decode(url.substring(0, Uris.endOfPath(url))),
                Integer.parseInt(frame.group(2)),
                Integer.parseInt(frame.group(3)));
        if (place != null && places.size() < MOST_PLACES) {
          places.add(place);
        }
      }
    }
    return List.copyOf(places);
  }

  private @Nullable String place(String path, int line, int column) {
    if (!path.startsWith(TestPage.BAKED) || page.bakedDir == null) {
      SourceFile known = page.sources.get(path);
      Path file = known != null ? known.path() : page.layout.find(path);
      return file == null ? null : shown(known != null ? known : roots.file(file), line, column);
    }
    InputSourceMap map = maps.computeIfAbsent(path, this::read).orElse(null);
    InputSourceMap.Position position = map == null ? null : map.original(line - 1, column - 1);
    if (position == null) {
      return null;
    }
    String source = Uris.decode(position.url());
    try {
      Path file = page.bakedDir.resolve(source).normalize();
      SourceFile found = Files.exists(file) ? roots.file(file) : page.sources.get(source);
      return found == null ? null : shown(found, position.line() + 1, position.column() + 1);
    } catch (InvalidPathException e) {
      // A file's own map may name a source such as webpack://app/a.js.
      return null;
    }
  }

  private Optional<InputSourceMap> read(String path) {
    byte[] json = page.content(path + ".map");
    return Optional.ofNullable(json == null ? null : InputSourceMap.read(json, ""));
  }

  private @Nullable String shown(SourceFile file, int line, int column) {
    return file.isVendored()
            || Framework.owning(file.path()) != null
            || scratch.contains(file.path())
        ? null
        : Wording.path(file.path(), base) + ":" + line + ":" + column;
  }
}
