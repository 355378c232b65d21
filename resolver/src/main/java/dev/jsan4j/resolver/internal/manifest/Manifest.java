package dev.jsan4j.resolver.internal.manifest;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a bake into a folder made: the scripts of each entry, and the facts about each file.
 *
 * @param entries the names of each entry's files, in the order in which they load
 * @param styles the same for stylesheets; an entry without any has no key
 * @param files every script, stylesheet and asset that was written, by its name in the folder
 * @param earlier for each earlier build whose files are kept, newest first, the names that no later
 *     build has
 */
public record Manifest(
    Map<String, List<String>> entries,
    Map<String, List<String>> styles,
    Map<String, Output> files,
    List<List<String>> earlier) {
  public static final String FILE_NAME = "manifest.json";
  static final int VERSION = 1;

  /**
   * One file.
   *
   * @param integrity its digest, as the attribute of that name takes it
   * @param sources the {@link SourceFile#name}s of the files in it
   * @param runtimes the names of the {@link Runtimes} in it
   */
  public record Output(String integrity, long bytes, List<String> sources, List<String> runtimes) {}

  public Manifest(
      Map<String, List<String>> entries,
      Map<String, List<String>> styles,
      Map<String, Output> files) {
    this(entries, styles, files, List.of());
  }

  public Manifest withEarlier(List<List<String>> builds) {
    return new Manifest(entries, styles, files, builds);
  }

  /** The names of this build's files and of those that are kept from earlier builds. */
  public Set<String> allNames() {
    Set<String> names = new LinkedHashSet<>(files.keySet());
    earlier.forEach(names::addAll);
    return names;
  }

  public byte[] toJson() {
    return ManifestJson.write(this);
  }

  /**
   * Reads a manifest, and passes over keys that it does not know.
   *
   * @param file what an error names
   * @throws JsanException if it is broken, or of a later version
   */
  public static Manifest parse(byte[] json, Path file) {
    return ManifestJson.read(json, file);
  }
}
