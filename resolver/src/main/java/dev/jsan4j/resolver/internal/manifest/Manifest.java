package dev.jsan4j.resolver.internal.manifest;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a bake into a folder made: the scripts of each entry, and the facts about each file.
 *
 * @param entries the names of each entry's files, in the order in which they load
 * @param styles the same for stylesheets; an entry without any has no key
 * @param files every script, stylesheet and asset that was written, by its name in the folder
 */
public record Manifest(
    Map<String, List<String>> entries,
    Map<String, List<String>> styles,
    Map<String, Output> files) {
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
