package dev.jsan4j.tester.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.source.FileContent;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.text.Uris;
import dev.jsan4j.tester.internal.find.SiteLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/** One test in one mode, as the files of a site. Nothing is added to it once it is served. */
public final class TestPage {
  static final String OWN = "/.jsan/";
  static final String BAKED = OWN + "baked/";

  /** What each of the runner's console messages starts with. No test can guess it. */
  public final String mark = UUID.randomUUID().toString();

  public final List<Diagnostic> warnings = new ArrayList<>();

  /** The files on disk that were served, each with the hash of its content then. */
  public final Map<Path, String> served = new ConcurrentHashMap<>();

  final SiteLayout layout;

  /** By decoded URL path, the file that a script comes from. */
  final Map<String, SourceFile> sources = new HashMap<>();

  @Nullable Path bakedDir;
  String url = "/";
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, Path> files = new HashMap<>();

  TestPage(SiteLayout layout) {
    this.layout = layout;
  }

  /** The path of the page, with its variant. */
  public String url() {
    return url;
  }

  /** Deletes its bundles, which would otherwise pile up while a run watches. */
  public void discard() {
    if (bakedDir != null) {
      FileUtils.deleteQuietly(bakedDir.toFile());
    }
  }

  /** Serves a text at an encoded path, and returns that. */
  String add(String path, String text) {
    texts.put(Uris.decode(path), text);
    return path;
  }

  /** Serves a script of the runner's own, and returns its URL. */
  String addScript(String text) {
    return add(OWN + Scratch.nameOf(text) + ".js", text);
  }

  /** Serves a file, and returns its URL. It keeps its place in the site if it has one. */
  String add(SourceFile file) {
    String path = layout.urlOf(file.path());
    if (path == null) {
      String name = String.valueOf(file.path().getFileName());
      path =
          file.path().equals(layout.find(file.name()))
              ? "/" + Uris.encode(file.name())
              : OWN + Scratch.nameOf(file.path().toUri().toString()) + "/" + Uris.encode(name);
    }
    files.put(Uris.decode(path), file.path());
    sources.put(Uris.decode(path), file);
    return path;
  }

  /** Whether what stands at a decoded path was made here, and so is UTF-8. */
  boolean isText(String path) {
    return texts.containsKey(path);
  }

  /** What stands at a decoded path, if anything does. */
  byte @Nullable [] content(String path) {
    String text = texts.get(path);
    if (text != null) {
      return text.getBytes(UTF_8);
    }
    if (bakedDir != null && path.matches("/\\.jsan/baked/\\w[\\w.-]*(/\\w[\\w.-]*)*")) {
      Path file = bakedDir.resolve(path.substring(BAKED.length()));
      return Files.isRegularFile(file) ? FileContent.read(file).bytes() : null;
    }
    Path file = files.containsKey(path) ? files.get(path) : layout.find(path);
    if (file == null) {
      return null;
    }
    FileContent content = FileContent.read(file);
    served.put(file, content.hash());
    return content.failure() == null ? content.bytes() : null;
  }
}
