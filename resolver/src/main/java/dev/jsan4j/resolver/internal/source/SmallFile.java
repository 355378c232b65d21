package dev.jsan4j.resolver.internal.source;

import dev.jsan4j.resolver.internal.cache.Witness;
import java.nio.file.Path;

/** A file that is kept whole, such as a {@code package.json}. */
public final class SmallFile extends Witness {
  public final Content content;

  SmallFile(Path path, Content content) {
    super(path, content.stamp());
    this.content = content;
  }

  @Override
  protected boolean sameContent() {
    return Content.read(path).hash().equals(content.hash());
  }
}
