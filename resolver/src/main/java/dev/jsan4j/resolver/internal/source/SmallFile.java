package dev.jsan4j.resolver.internal.source;

import dev.jsan4j.resolver.internal.cache.TrackedPath;
import java.nio.file.Path;

/** A file that is kept whole, such as a {@code package.json}. */
public final class SmallFile extends TrackedPath {
  public final FileContent content;

  SmallFile(Path path, FileContent content) {
    super(path, content.stamp());
    this.content = content;
  }

  @Override
  protected boolean sameContent() {
    return FileContent.read(path).hash().equals(content.hash());
  }
}
