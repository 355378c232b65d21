package dev.jsan4j.tester.internal.find;

import dev.jsan4j.resolver.internal.model.Entry;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One test: a script or a page, in one variant and one kind of global scope.
 *
 * @param name its path from the project's folder, with what tells it from its other variants
 * @param entry the file, and whether it runs as CommonJS
 * @param html the page, unless it is a script
 * @param signs those of the file and of all that it loads
 * @param loads the files that it loads, which do not also run alone
 * @param plan the settings that a harness gives it, with {@code planDir} as the start of their
 *     paths
 * @param variant a query or fragment for its URL, or nothing
 * @param scope {@code window}, or another global of web-platform-tests
 * @param meta the values of its {@code META} lines
 */
public record TestFile(
    String name,
    Path path,
    Entry entry,
    @Nullable HtmlPage html,
    Signs signs,
    List<Path> loads,
    Map<String, Object> plan,
    Path planDir,
    String variant,
    String scope,
    Map<String, List<String>> meta) {
  public static final String WINDOW = "window";

  TestFile in(String newVariant, String newScope) {
    String whole = name + newVariant + (newScope.equals(WINDOW) ? "" : " (" + newScope + ")");
    return new TestFile(
        whole, path, entry, html, signs, loads, plan, planDir, newVariant, newScope, meta);
  }

  /** What the names of its tests must hold. A filter that its own name holds lets all pass. */
  public @Nullable String filter(@Nullable String filter) {
    return filter == null || name.contains(filter) ? null : filter;
  }

  /** The items of a setting of its plan that is a list. */
  public List<?> planned(String key) {
    return plan.get(key) instanceof List<?> items ? items : List.of();
  }
}
