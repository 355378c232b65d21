package dev.jsan4j.resolver.internal.locate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.Entry;
import dev.jsan4j.resolver.internal.options.OptionValues;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.Distribution;
import dev.jsan4j.resolver.internal.text.DecodedText;
import dev.jsan4j.resolver.internal.text.Json;
import dev.jsan4j.syntax.internal.tree.SourceText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tasks of a distribution's {@code Components.JS}: named lists of scripts to join. */
public final class Components {
  private static final String NAME = "Components.JS";
  private static final int DEEPEST = 100;

  /** A string, or else something that JSON lacks: a comment, the assignment or a last comma. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(\"(?:[^\"\\\\]|\\\\.)*+\")|//.*|(?s:/\\*.*?\\*/)|(?:var\\s+)?COMPONENTS\\s*=|;"
              + "|,(?=(?:\\s|//.*)*+[\\]}])");

  private final Path file;
  private final SourceText text;
  private final Json tasks;
  private final Set<String> open = new HashSet<>();
  private final Set<String> done = new HashSet<>();
  private final Set<Entry> entries = new LinkedHashSet<>();

  private Components(Workspace workspace, Path folder) {
    file = folder.resolve(NAME);
    byte[] bytes =
        new DiskSnapshot(workspace.disk).read(file.toAbsolutePath().normalize()).orThrow(file);
    text = DecodedText.of(bytes, UTF_8).text();
    // Blanks take the place of what is removed, so that an error keeps its line and column.
    String json =
        TOKEN
            .matcher(text.toString())
            .replaceAll(
                token ->
                    token.group(1) != null
                        ? Matcher.quoteReplacement(token.group())
                        : token.group().replaceAll("[^\\r\\n]", " "));
    tasks = Json.parse(json.getBytes(UTF_8), file, Code.BAD_DISTRIBUTION);
  }

  /** Whether an entry, such as {@code +Core}, names a task of the file in a folder. */
  public static boolean isTask(String entry, Path folder) {
    return entry.startsWith("+") && Files.isRegularFile(folder.resolve(NAME));
  }

  /**
   * The items of a task, in order.
   *
   * @throws JsanException if a task is unknown, empty or includes itself, or a file is missing
   */
  public static List<Entry> of(String task, Path folder, Workspace workspace) {
    Components components = new Components(workspace, folder);
    components.addTask(task);
    if (components.entries.isEmpty()) {
      throw components.failure(task.substring(1), "the task " + task + " has no items");
    }
    return List.copyOf(components.entries);
  }

  private void addTask(String item) {
    Json task = tasks.get(item.substring(1));
    if (!task.isArray()) {
      throw failure(
          item, "no task " + item + " among " + tasks.members().keySet() + " is a list of items");
    }
    if (!open.add(item) || open.size() > DEEPEST) {
      throw failure(item, "the task " + item + " includes itself, or is nested too deeply");
    }
    if (done.add(item)) {
      for (Json element : task.elements()) {
        String member = element.text();
        if (member == null) {
          throw failure(item.substring(1), "each item of " + item + " must be a string");
        }
        add(member);
      }
    }
    open.remove(item);
  }

  private void add(String item) {
    if (item.startsWith("+")) {
      addTask(item);
    } else if (item.startsWith("jsan:")) {
      entries.add(new Entry(item.substring("jsan:".length()), null));
    } else {
      // A module is taken by its path, since the library may hold an older copy of that name.
      Path script =
          OptionValues.path(
              file.resolveSibling(""),
              item.startsWith("=")
                  ? item.substring(1)
                  : Distribution.LIB + "/" + item.replace('.', '/') + ".js");
      if (!Files.isRegularFile(script)) {
        throw failure(item, "no file at " + script);
      }
      entries.add(new Entry(script.toString(), script));
    }
  }

  private JsanException failure(String item, String message) {
    SourcePosition place = SourcePosition.of(text, text.toString().indexOf('"' + item + '"'));
    return Problem.error(Code.BAD_ENTRY, place, Diagnostics.brief(message), "").failureIn(file);
  }
}
