package dev.jsan4j.resolver.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.cache.DiskCache;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.Fact;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.resolver.internal.options.Settings;
import dev.jsan4j.resolver.internal.source.FileContent;
import dev.jsan4j.syntax.internal.tree.SourceText;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Turns files such as CoffeeScript into JavaScript with outside programs, once for each content.
 * Thread-safe.
 */
final class Compilers {
  /** Characters of output that memory keeps. */
  private static final int REMEMBERED = 16 << 20;

  private final Settings settings;
  private final DiskCache cache;
  private final Map<String, String> outputs = new ConcurrentHashMap<>();
  private final AtomicInteger remembered = new AtomicInteger();

  Compilers(Settings settings, DiskCache cache) {
    this.settings = settings;
    this.cache = cache;
  }

  boolean handles(Path path) {
    return settings.compilerOf(DisplayText.nameOf(path)) != null;
  }

  /** The JavaScript for a file that it {@linkplain #handles handles}. */
  String compile(Path path, FileContent content, SourceText source) throws CompilerRun.Failure {
    String name = DisplayText.nameOf(path);
    List<String> command = requireNonNull(settings.compilerOf(name));
    String key = "compiled " + command + settings.encoding() + content.hash() + name;
    String output = outputs.get(key);
    if (output != null) {
      return output;
    }
    byte[] stored = cache.get(key);
    if (stored != null) {
      output = new String(stored, UTF_8);
    } else {
      byte[] text = source.toString().getBytes(UTF_8);
      // The real file is passed if it is UTF-8 on the disk, so that the compiler can find its own
      // settings beside it. Otherwise the compiler gets a copy.
      boolean asItIs =
          path.getFileSystem().equals(FileSystems.getDefault())
              && Arrays.equals(text, content.bytes());
      CompilerRun run = new CompilerRun(command, settings.baseOn(FileSystems.getDefault()), source);
      output = run.on(asItIs ? path : null, name);
      // If the file changed while the compiler ran, the output would be cached under the wrong
      // hash.
      if (asItIs && !FileContent.read(path).hash().equals(content.hash())) {
        output = run.on(null, name);
      }
      cache.put(key, output.getBytes(UTF_8));
    }
    if (remembered.addAndGet(output.length()) > REMEMBERED) {
      outputs.clear();
      remembered.set(output.length());
    }
    outputs.put(key, output);
    return output;
  }

  /**
   * Moves the positions in a scan of compiled text to the source: each name to the first string
   * there that spells it.
   */
  static void relocate(Scan scan, SourceText source) {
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
                    p.message() + ", at line " + p.place().line() + " of the compiled JavaScript",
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
