package dev.jsan4j.resolver.internal.source;

import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.cache.Stamp;
import dev.jsan4j.resolver.internal.cache.TrackedPath;
import java.io.IOException;
import java.nio.file.ClosedFileSystemException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The names in one folder. A look-up here is case-sensitive and ignores Unicode normalisation, so
 * it gives the same answer on every file system.
 */
public final class FolderListing extends TrackedPath {
  private final Map<String, Path> children;

  private FolderListing(Path dir, Stamp stamp, Map<String, Path> children) {
    super(dir, stamp);
    this.children = children;
  }

  /** The listing of a folder, which is empty if it cannot be read. */
  static FolderListing read(Path dir) {
    // A jar that was replaced is closed, and its provider does not check that before listing.
    if (!dir.getFileSystem().isOpen()) {
      return new FolderListing(dir, Stamp.NONE, Map.of());
    }
    Stamp stamp = Stamp.of(dir);
    Map<String, Path> children = new HashMap<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(dir)) {
      for (Path child : stream) {
        String name = DisplayText.nameOf(child);
        children.put(name, child);
        children.putIfAbsent(composed(name), child);
      }
    } catch (IOException | DirectoryIteratorException | ClosedFileSystemException e) {
      return new FolderListing(dir, Stamp.NONE, Map.of());
    }
    return new FolderListing(dir, stamp, children);
  }

  /** The child of exactly this name, with its accents composed or not. */
  public @Nullable Path child(String name) {
    Path child = children.get(name);
    return child != null ? child : children.get(composed(name));
  }

  /** The children, by name. */
  public List<Path> children() {
    return new ArrayList<>(new LinkedHashSet<>(new TreeMap<>(children).values()));
  }

  /** The first child whose name differs from this one in letter case at most. */
  public @Nullable Path childInAnyCase(String name) {
    String wanted = composed(name);
    return children.keySet().stream()
        .filter(wanted::equalsIgnoreCase)
        .sorted()
        .findFirst()
        .map(children::get)
        .orElse(null);
  }

  /** A name in Unicode form NFC, since some file systems store accents as separate characters. */
  public static String composed(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) > 0x7F) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
      }
    }
    return name;
  }

  @Override
  protected boolean sameContent() {
    FolderListing now = read(path);
    return now.isReadable() == isReadable() && now.children.keySet().equals(children.keySet());
  }
}
