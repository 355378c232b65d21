package dev.jsan4j.resolver.internal.model;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Something that a page adds.
 *
 * @param text a module name, or the file's path as given
 * @param file the file, if it was given by its path
 * @param commonJs whether a file without module syntax runs as CommonJS, as a test may
 */
public record Entry(String text, @Nullable Path file, boolean commonJs) {
  public Entry(String text, @Nullable Path file) {
    this(text, file, false);
  }

  // These are written out because a record's generated equals and hashCode take 30 ms to link,
  // which a short run would notice.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Entry entry
        && text.equals(entry.text)
        && Objects.equals(file, entry.file)
        && commonJs == entry.commonJs;
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
