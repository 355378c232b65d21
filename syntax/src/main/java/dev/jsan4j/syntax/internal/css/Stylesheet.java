package dev.jsan4j.syntax.internal.css;

import dev.jsan4j.syntax.internal.tree.Comment;
import java.util.ArrayList;
import java.util.List;

/** A parsed stylesheet. It lacks {@code @charset}, which only matters to decoding. */
public final class Stylesheet {
  /** A file that is no CSS at all would otherwise get a warning for each line. */
  private static final int MOST_WARNINGS = 20;

  /** A fault from which browsers recover. */
  public record Warning(int pos, String message) {}

  /** The {@code @layer} statements that come before its imports. */
  public final List<CssRule.At> layers = new ArrayList<>(0);

  /** The {@code @import} rules that browsers follow. */
  public final List<CssImport> imports = new ArrayList<>(0);

  public final List<CssRule.At> namespaces = new ArrayList<>(0);

  /** All that follows those. */
  public final List<CssRule> rules = new ArrayList<>();

  public final List<Comment> comments = new ArrayList<>();
  public final List<Warning> warnings = new ArrayList<>(0);

  /** Whether any of its {@link #rules} is an {@code @layer}, at any depth. */
  public boolean hasLayers;

  void warn(int pos, String message) {
    if (warnings.size() < MOST_WARNINGS) {
      warnings.add(new Warning(pos, message));
    }
  }
}
