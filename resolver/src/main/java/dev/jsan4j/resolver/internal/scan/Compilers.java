package dev.jsan4j.resolver.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.cache.DiskCache;
import dev.jsan4j.resolver.internal.cache.Packer;
import dev.jsan4j.resolver.internal.cache.Unpacker;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.Fact;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.resolver.internal.options.Settings;
import dev.jsan4j.resolver.internal.source.DiskView;
import dev.jsan4j.resolver.internal.source.FileContent;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.source.SmallFile;
import dev.jsan4j.syntax.internal.tree.SourceText;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Turns files such as CoffeeScript and Sass into JavaScript and CSS with outside programs, once for
 * each version. Thread-safe.
 */
final class Compilers {
  /** Characters of output that memory keeps. */
  private static final int REMEMBERED = 16 << 20;

  /** What a compiler printed, and the other files that it is known to have read. */
  record Output(String text, List<SmallFile> includes) {}

  private final Settings settings;
  private final DiskView disk;
  private final DiskCache cache;
  private final Map<String, Output> outputs = new ConcurrentHashMap<>();
  private final AtomicInteger remembered = new AtomicInteger();

  Compilers(Settings settings, DiskCache cache, DiskView disk) {
    this.disk = disk;
    this.settings = settings;
    this.cache = cache;
  }

  boolean handles(Path path) {
    return settings.compilerOf(DisplayText.nameOf(path)) != null;
  }

  /** The JavaScript or CSS for a file that it {@linkplain #handles handles}. */
  Output compile(Path path, FileContent content, SourceText source) throws CompilerRun.Failure {
    String name = DisplayText.nameOf(path);
    List<String> command = requireNonNull(settings.compilerOf(name));
    String key = "compiled " + command + settings.encoding() + content.hash() + path.toUri();
    Output output = outputs.get(key);
    if (output != null
        && output.includes.stream().allMatch(include -> !settings.recheck() || include.holds())) {
      return output;
    }
    output = stored(key);
    if (output == null) {
      output = run(command, path, content, source);
      Packer out = new Packer().text(output.text).number(output.includes.size());
      output.includes.forEach(
          include -> out.text(include.path.toUri().toString()).text(include.content.hash()));
      cache.put(key, out.toBytes());
    }
    if (remembered.addAndGet(output.text.length()) > REMEMBERED) {
      outputs.clear();
      remembered.set(output.text.length());
    }
    outputs.put(key, output);
    return output;
  }

  /** What the disk cache has, unless a file that it includes has changed. */
  private @Nullable Output stored(String key) {
    byte[] stored = cache.get(key);
    if (stored == null) {
      return null;
    }
    Unpacker in = new Unpacker(stored);
    String text = in.text();
    List<SmallFile> includes = new ArrayList<>();
    for (int i = in.count(); i > 0; i--) {
      SmallFile include = disk.file(Path.of(URI.create(in.text())));
      if (!include.content.hash().equals(in.text())) {
        return null;
      }
      includes.add(include);
    }
    return new Output(text, includes);
  }

  private Output run(List<String> command, Path path, FileContent content, SourceText source)
      throws CompilerRun.Failure {
    String name = DisplayText.nameOf(path);
    String text = source.toString();
    Path workingDirectory = settings.baseOn(FileSystems.getDefault());
    boolean style = FileType.isStylesheet(name, settings);
    // The real file is passed if it is UTF-8 on the disk, so that the compiler can find its own
    // settings and includes beside it. Otherwise the compiler gets a copy.
    boolean asItIs =
        path.getFileSystem().equals(FileSystems.getDefault())
            && (Arrays.equals(text.getBytes(UTF_8), content.bytes())
                || (style && Arrays.equals(("\uFEFF" + text).getBytes(UTF_8), content.bytes())));
    // They are read first, so that an edit during the run makes the output stale.
    Map<Path, SmallFile> includes = new LinkedHashMap<>();
    if (style && asItIs) {
      StyleIncludes.of(path, command, workingDirectory, disk)
          .forEach(each -> includes.put(each, disk.file(each)));
    }
    CompilerRun run = new CompilerRun(command, workingDirectory, source);
    String output = run.on(asItIs ? path : null, name);
    // If the file changed while the compiler ran, the output would be cached under the wrong hash.
    if (asItIs && !FileContent.read(path).hash().equals(content.hash())) {
      output = run.on(null, name);
    }
    Set<Path> reported = new LinkedHashSet<>();
    output = new CompilerMap(path, text, workingDirectory, disk).rewrite(output, reported);
    reported.forEach(each -> includes.computeIfAbsent(each, disk::file));
    return new Output(output, List.copyOf(includes.values()));
  }

  /**
   * Moves the positions in a scan of compiled text to the source: each name to the first string
   * there that spells it.
   */
  static void relocate(Scan scan, SourceText source, String language) {
    String text = source.toString();
    scan.requests.replaceAll(
        r ->
            new Request(
                r.kind(), r.target(), find(r.target(), text, source), r.dialect(), r.detail()));
    scan.facts.replaceAll(
        f -> new Fact(f.key(), f.value(), find(f.value().split(" ", -1)[0], text, source)));
    scan.problems.replaceAll(
        p ->
            p.place().line() == 0
                ? p
                : new Problem(
                    p.severity(),
                    p.code(),
                    SourcePosition.NONE,
                    p.message() + ", at line " + p.place().line() + " of the compiled " + language,
                    p.hint()));
  }

  private static SourcePosition find(String name, String text, SourceText source) {
    if (name.isEmpty()) {
      return SourcePosition.NONE;
    }
    int single = text.indexOf("'" + name + "'");
    int twice = text.indexOf('"' + name + '"');
    return SourcePosition.of(source, single < 0 || (twice >= 0 && twice < single) ? twice : single);
  }
}
