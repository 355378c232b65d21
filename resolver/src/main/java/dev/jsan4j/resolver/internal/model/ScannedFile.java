package dev.jsan4j.resolver.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.internal.cache.Fingerprint;
import dev.jsan4j.resolver.internal.cache.Stamp;
import dev.jsan4j.resolver.internal.cache.TrackedPath;
import dev.jsan4j.resolver.internal.source.FileContent;
import dev.jsan4j.resolver.internal.source.SmallFile;
import java.nio.file.Path;
import java.util.List;

/** One version of a file: its scan, and whatever else has been worked out from it. */
public final class ScannedFile extends TrackedPath {
  /** A hash of the content, which is the same on every machine. */
  public final String hash;

  public final Scan scan;

  /** The other files that its compiler read, such as Sass partials. */
  public final List<SmallFile> includes;

  /**
   * The {@link #hash}, together with those of the {@link #includes}. It is the key of any output.
   */
  public final String version;

  /**
   * Results that later stages keep for as long as the content stays, each under a key of its own.
   */
  public final Memo memo = new Memo();

  public ScannedFile(Path path, Stamp stamp, String hash, Scan scan) {
    this(path, stamp, hash, scan, List.of());
  }

  public ScannedFile(Path path, Stamp stamp, String hash, Scan scan, List<SmallFile> includes) {
    super(path, stamp);
    this.includes = includes;
    version = versionOf(hash, includes);
    this.hash = hash;
    this.scan = scan;
  }

  public static String versionOf(String hash, List<SmallFile> includes) {
    if (includes.isEmpty()) {
      return hash;
    }
    StringBuilder all = new StringBuilder(hash);
    includes.forEach(include -> all.append(include.content.hash()));
    return Fingerprint.of(all.toString().getBytes(UTF_8));
  }

  /** Whether neither the file nor any that it includes has changed. */
  public boolean holdsWithIncludes() {
    return holds() && (includes.isEmpty() || includes.stream().allMatch(TrackedPath::holds));
  }

  @Override
  protected boolean sameContent() {
    return FileContent.read(path).hash().equals(hash);
  }
}
