package dev.jsan4j.resolver.internal.base;

import dev.jsan4j.syntax.internal.tree.Node;
import java.io.File;
import java.net.URISyntaxException;

/** Which jsan4j this is. */
public final class Version {
  private static final String NUMBER = Resources.text(Version.class, "version.txt").strip();
  private static final String BUILD = NUMBER + stampOf(Version.class) + stampOf(Node.class);

  private Version() {}

  public static String number() {
    return NUMBER;
  }

  /**
   * The version with a stamp of the jar, since two builds of one version may write different
   * caches.
   */
  public static String build() {
    return BUILD;
  }

  /** The size and time of the jar that holds a class; empty where that is no plain file. */
  public static String stampOf(Class<?> type) {
    java.security.CodeSource source = type.getProtectionDomain().getCodeSource();
    try {
      File jar =
          source == null || source.getLocation() == null
              ? null
              : new File(source.getLocation().toURI());
      return jar == null ? "" : "/" + jar.length() + "/" + jar.lastModified();
    } catch (URISyntaxException | IllegalArgumentException e) {
      return "";
    }
  }
}
