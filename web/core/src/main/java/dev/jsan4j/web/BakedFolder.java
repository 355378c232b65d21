package dev.jsan4j.web;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.manifest.HashedNames;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.DiskView;
import dev.jsan4j.resolver.internal.source.FileContent;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.source.FileType.Kind;
import dev.jsan4j.resolver.internal.source.SmallFile;
import dev.jsan4j.resolver.internal.text.Html;
import dev.jsan4j.resolver.internal.text.Uris;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folder of baked files, and its manifest. Thread-safe. */
final class BakedFolder {
  /**
   * The tag of a baked script.
   *
   * @param opening the tag up to the attributes that differ between pages, such as the nonce
   * @param runtimes the runtimes that the script contains
   */
  record BundleTag(String opening, List<String> runtimes) {}

  /** A manifest, with the tag of each of its scripts by file name. */
  record ParsedManifest(Manifest manifest, Map<String, BundleTag> bundles) {}

  private record ManifestFile(SmallFile file, ParsedManifest bake) {}

  private static final Pattern LEADING = Pattern.compile("^(\\.?/)+");

  final Path dir;
  private final String url;
  private final boolean recheck;
  private final ResponseCache bodies;
  private final WebLog log;
  private final DiskView disk = new DiskView(true);
  private volatile ManifestFile edition;

  BakedFolder(Path dir, String url, boolean recheck, ResponseCache bodies, WebLog log) {
    this.dir = dir;
    this.url = url;
    this.recheck = recheck;
    this.bodies = bodies;
    this.log = log;
    SmallFile file = disk.file(dir.resolve(Manifest.FILE_NAME));
    edition = new ManifestFile(file, parse(file));
  }

  private ParsedManifest parse(SmallFile file) {
    Problem failure = file.content.failure();
    if (failure != null) {
      throw new JsanException(List.of(failure.in(file.path)));
    }
    Manifest manifest = Manifest.parse(file.content.bytes(), file.path);
    Map<String, BundleTag> bundles = new HashMap<>();
    manifest.files().forEach((name, output) -> bundles.put(name, bundle(name, output)));
    return new ParsedManifest(manifest, bundles);
  }

  private BundleTag bundle(String name, Manifest.Output output) {
    return new BundleTag(
        "<script"
            + Html.attribute("src", urlOf(name))
            + Html.attribute("integrity", output.integrity()),
        output.runtimes());
  }

  /**
   * The newest manifest that parses. It is read again when it changes, since a new bake deletes the
   * files that the old one named, and tags for those would give 404.
   */
  ParsedManifest current() {
    ManifestFile known = edition;
    if (!recheck || known.file().holds()) {
      return known.bake();
    }
    SmallFile file = disk.file(known.file().path);
    ParsedManifest bake = known.bake();
    try {
      bake = parse(file);
    } catch (JsanException e) {
      e.diagnostics().forEach(log::once);
    }
    edition = new ManifestFile(file, bake);
    return bake;
  }

  /** The scripts of the entry that a name means in any of its spellings, if it is baked. */
  static @Nullable List<String> scripts(Manifest manifest, String name) {
    String entry = entry(manifest, name);
    return entry == null ? null : manifest.entries().get(entry);
  }

  /** The manifest's key for a name in any of its spellings, if it is baked. */
  static @Nullable String entry(Manifest manifest, String name) {
    if (manifest.entries().containsKey(name)) {
      return name;
    }
    String path = LEADING.matcher(name.replace('\\', '/')).replaceFirst("");
    String stem = FileType.stem(path, Kind.JAVASCRIPT, Kind.COMPILED, Kind.STYLESHEET);
    String dotted = stem.replace('/', '.');
    String base = dotted.substring(dotted.lastIndexOf('.') + 1);
    if (FileType.isStylesheet(path)) {
      // The entry "site" may be site.js, or a group, and so more than site.css.
      return Stream.of(path, stem, dotted, base, stem.substring(stem.lastIndexOf('/') + 1))
          .filter(entry -> List.of().equals(manifest.entries().get(entry)))
          .filter(entry -> lastSource(manifest, manifest.styles().get(entry)).equals(path))
          .findFirst()
          .orElse(null);
    }
    for (String entry : List.of(path, stem, dotted)) {
      if (manifest.entries().containsKey(entry)) {
        return entry;
      }
    }
    // A file baked by its path on disk has its base name as entry. Another folder may have a
    // file of that name, so the entry counts only if its last source is the one asked for.
    String last = lastSource(manifest, manifest.entries().get(base));
    return FileType.stem(last, Kind.JAVASCRIPT, Kind.COMPILED).replace('/', '.').equals(dotted)
            && !last.isEmpty()
        ? base
        : null;
  }

  private static String lastSource(Manifest manifest, @Nullable List<String> files) {
    String last = "";
    for (String source : SourceFallback.sourcesOf(manifest, files == null ? List.of() : files)) {
      last = source;
    }
    return last;
  }

  /** The URL of a file of the folder. */
  String urlOf(String name) {
    return url + Uris.encode(name);
  }

  /** A file of this bake or of an earlier one, or its map. */
  @Nullable ServedFile find(String name) {
    Map<String, Manifest.Output> files = current().manifest().files();
    Manifest.Output output = files.get(name);
    String mapped = name.replaceFirst("\\.map$", "");
    boolean map =
        FileType.SOURCE_MAP.matches(name)
            && (files.containsKey(mapped) || HashedNames.isOne(mapped));
    Path file = output != null || map || HashedNames.isOne(name) ? within(name) : null;
    if (file == null) {
      return null;
    }
    ResponseBody body =
        bodies.ofFile(file, bytes -> ResponseBody.of(bytes, gzipped(name), integrity(bytes)));
    if (body == null) {
      return null;
    }
    if (output == null && !map) {
      // The hash shows that a bake wrote the file, and that it is whole. It cannot be checked for a
      // script that release 0.1.0 baked with a map, so a script is served anyway.
      boolean whole = HashedNames.fits(name, body.plain().bytes());
      return whole || FileType.JS.matches(name) ? ServedFile.copy(name, body, whole) : null;
    }
    // A map is never immutable: its name has its script's hash, which an edited comment keeps.
    boolean current = output != null && output.integrity().equals(body.version());
    if (output != null && !current) {
      log.once(
          Problem.error(
                  Code.BAD_MANIFEST,
                  "the file has changed since it was baked, so browsers refuse it")
              .in(file));
    }
    return ServedFile.copy(name, body, current);
  }

  private byte[] gzipped(String name) {
    Path file = within(name + ".gz");
    return file == null ? new byte[0] : FileContent.read(file).bytes();
  }

  private @Nullable Path within(String name) {
    try {
      Path file = new DiskSnapshot(disk).find(dir, name);
      return file != null && file.toRealPath().startsWith(dir.toRealPath()) ? file : null;
    } catch (IOException gone) {
      return null;
    }
  }

  private static String integrity(byte[] bytes) {
    return "sha384-" + Base64.getEncoder().encodeToString(HashedNames.sha384().digest(bytes));
  }
}
