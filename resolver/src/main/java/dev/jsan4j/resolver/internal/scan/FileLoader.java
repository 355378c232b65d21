package dev.jsan4j.resolver.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.base.Limits;
import dev.jsan4j.resolver.internal.cache.DiskCache;
import dev.jsan4j.resolver.internal.cache.Packer;
import dev.jsan4j.resolver.internal.cache.Stamp;
import dev.jsan4j.resolver.internal.cache.Unpacker;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.dialect.Dialect;
import dev.jsan4j.resolver.internal.dialect.Dialects;
import dev.jsan4j.resolver.internal.dialect.Directives;
import dev.jsan4j.resolver.internal.dialect.Substitution;
import dev.jsan4j.resolver.internal.dialect.TemplateComments;
import dev.jsan4j.resolver.internal.model.Fact;
import dev.jsan4j.resolver.internal.model.Memo;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.model.StaleException;
import dev.jsan4j.resolver.internal.options.Settings;
import dev.jsan4j.resolver.internal.source.CompiledLanguage;
import dev.jsan4j.resolver.internal.source.DiskView;
import dev.jsan4j.resolver.internal.source.FileContent;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.text.DecodedText;
import dev.jsan4j.syntax.internal.css.CssParser;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.SourceText;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads and scans files, and caches the scans in memory and on disk until the files change.
 * Thread-safe.
 */
public final class FileLoader {
  /**
   * The key of the fact that a file has a {@code return} outside any function, which only CommonJS
   * allows.
   */
  public static final String TOP_LEVEL_RETURN = "top-level-return";

  /** The key of the fact that an ES module uses a name of the global object. */
  public static final String NAMES_GLOBAL_OBJECT = "names-global-object";

  /**
   * Marks a file whose compiler failed. The cause may lie outside the file, such as a missing
   * program, so the file is compiled again next time.
   */
  private static final Memo.Key<Boolean> UNCOMPILED = new Memo.Key<>(Boolean.class, "uncompiled");

  /** A scanned file, with its tree if this call parsed it. The caller may change the tree. */
  public record Loaded(ScannedFile scanned, @Nullable ParsedFile parsed) {}

  private static final String PLAIN_TEXT = "plain-text";

  private final Map<Path, ScannedFile> texts = new ConcurrentHashMap<>();
  private final Settings settings;
  private final DiskCache cache;
  private final Compilers compilers;
  private final List<Dialect> dialects;
  private final Map<Path, ScannedFile> files = new ConcurrentHashMap<>();

  /** Apart from the others, since one file may be both parsed and copied. */
  private final Map<Path, ScannedFile> assets = new ConcurrentHashMap<>();

  /** The files being read, so that threads which want the same one parse it once. */
  private final Map<Path, Object> locks = new ConcurrentHashMap<>();

  public FileLoader(Settings settings, DiskCache cache, DiskView disk) {
    this(settings, cache, new Compilers(settings, cache, disk), Dialects.ALL);
  }

  private FileLoader(
      Settings settings, DiskCache cache, Compilers compilers, List<Dialect> dialects) {
    this.settings = settings;
    this.cache = cache;
    this.compilers = compilers;
    this.dialects = dialects;
  }

  /**
   * A loader whose scans lack the files' requests, since finding those takes a quarter of the time
   * of minifying. Without rechecks it is this one, as only it forgets a file that turns out stale.
   */
  FileLoader withoutRequests() {
    return settings.recheck()
        ? new FileLoader(settings, cache, compilers, List.of(new TemplateComments()))
        : this;
  }

  /** The file in memory, if the file has not changed. */
  public @Nullable ScannedFile current(Path path) {
    ScannedFile scanned = files.get(path);
    return scanned != null
            && !scanned.memo.has(UNCOMPILED)
            && (!settings.recheck() || scanned.holdsWithIncludes())
        ? scanned
        : null;
  }

  /** Loads a file. Call it on a {@link Workers} thread. */
  public Loaded load(Path path) {
    Object mine = new Object();
    Object lock = Objects.requireNonNullElse(locks.putIfAbsent(path, mine), mine);
    synchronized (lock) {
      try {
        ScannedFile scanned = current(path);
        Loaded loaded = scanned != null ? new Loaded(scanned, null) : recall(path);
        if (files.size() > 2 * Limits.FILES) {
          files.clear();
        }
        files.put(path, loaded.scanned());
        return loaded;
      } finally {
        locks.remove(path, lock);
      }
    }
  }

  /** A file that is only to be copied. Its scan is empty unless it cannot be read. */
  public ScannedFile asset(Path path) {
    ScannedFile scanned = assets.get(path);
    if (scanned == null || (settings.recheck() && !scanned.holds())) {
      scanned = unscanned(path, FileContent.read(path));
      if (assets.size() > 2 * Limits.FILES) {
        assets.clear();
      }
      assets.put(path, scanned);
    }
    return scanned;
  }

  /**
   * Reads an {@link #asset} again.
   *
   * @throws StaleException if the file has changed since
   */
  public byte[] bytes(ScannedFile asset) {
    FileContent content = FileContent.read(asset.path);
    if (!content.hash().equals(asset.hash)) {
      assets.remove(asset.path, asset);
      throw new StaleException(asset.path);
    }
    return content.bytes();
  }

  /**
   * Loads a file as plain text, whatever its name. Its {@link #text} is not compiled, and its tree
   * is empty.
   */
  public ScannedFile loadText(Path path) {
    ScannedFile known = texts.get(path);
    if (known != null && (!settings.recheck() || known.holds())) {
      return known;
    }
    FileContent content = FileContent.read(path);
    ScannedFile scanned = unscanned(path, content);
    scanned.scan.facts.add(new Fact(PLAIN_TEXT, "", SourcePosition.NONE));
    Problem problem = decode(path, content).warning(new Program());
    if (problem != null) {
      scanned.scan.problems.add(problem);
    }
    if (texts.size() > Limits.FILES) {
      texts.clear();
    }
    texts.put(path, scanned);
    return scanned;
  }

  private Loaded recall(Path path) {
    // A file in an archive is not cached on disk, since its stamp cannot tell it from a file of the
    // same path in another archive.
    boolean onDisk = cache.isOn() && path.getFileSystem().equals(FileSystems.getDefault());
    String key = onDisk ? "scan " + dialects.size() + " " + settings.textKey() + path.toUri() : "";
    byte[] stored = onDisk ? cache.get(key) : null;
    if (stored != null) {
      Unpacker in = new Unpacker(stored);
      Stamp stamp = Stamp.read(in);
      ScannedFile scanned = new ScannedFile(path, stamp, in.text(), Scan.read(in));
      if (scanned.holds()) {
        if (scanned.stamp() != stamp && scanned.stamp().settled()) {
          store(key, scanned);
        }
        return new Loaded(scanned, null);
      }
    }
    Loaded loaded = read(path);
    // The stamp of one file cannot vouch for those that it includes.
    if (onDisk && loaded.parsed() != null && loaded.scanned().includes.isEmpty()) {
      store(key, loaded.scanned());
    }
    return loaded;
  }

  private void store(String key, ScannedFile scanned) {
    Packer out = new Packer();
    scanned.stamp().write(out);
    scanned.scan.write(out.text(scanned.hash));
    cache.put(key, out.toBytes());
  }

  private static ScannedFile unscanned(Path path, FileContent content) {
    ScannedFile scanned = new ScannedFile(path, content.stamp(), content.hash(), new Scan());
    Problem failure = content.failure();
    if (failure != null) {
      scanned.scan.broken = true;
      scanned.scan.problems.add(failure);
    }
    return scanned;
  }

  private Loaded read(Path path) {
    FileContent content = FileContent.read(path);
    ScannedFile scanned = unscanned(path, content);
    if (scanned.scan.broken) {
      return new Loaded(scanned, null);
    }
    DecodedText source = decode(path, content);
    if (compilers.handles(path)) {
      return compile(scanned, content, source);
    }
    String name = DisplayText.nameOf(path);
    CompiledLanguage language =
        FileType.loaderOf(name, settings) == null ? CompiledLanguage.of(name) : null;
    // A .jsx file that parses has no JSX. TypeScript may parse and mean something else, as f<T>(x)
    // does.
    if (language == null || language == CompiledLanguage.JSX) {
      ParsedFile parsed = scan(scanned, source);
      if (language == null || !scanned.scan.broken) {
        return new Loaded(scanned, scanned.scan.broken ? null : parsed);
      }
    }
    return failed(unscanned(path, content), language.lacksCompiler(name));
  }

  private ParsedFile scan(ScannedFile scanned, DecodedText text) {
    return isStylesheet(scanned.path)
        ? StyleScanner.scan(text, scanned.scan)
        : FileScanner.scan(
            typedName(scanned.path), text, settings.defines(), dialects, scanned.scan);
  }

  private static Loaded failed(ScannedFile scanned, Problem problem) {
    scanned.scan.broken = true;
    scanned.scan.problems.add(problem);
    return new Loaded(scanned, null);
  }

  private Loaded compile(ScannedFile unscanned, FileContent content, DecodedText source) {
    Path path = unscanned.path;
    Compilers.Output output;
    try {
      output = compilers.compile(path, content, source.text());
    } catch (CompilerRun.Failure failure) {
      unscanned.memo.put(UNCOMPILED, true);
      return failed(unscanned, failure.problem);
    }
    ScannedFile scanned =
        new ScannedFile(path, content.stamp(), content.hash(), new Scan(), output.includes());
    ParsedFile parsed =
        scan(
            scanned,
            new DecodedText(new SourceText(output.text().toCharArray()), UTF_8, new BitSet(0)));
    boolean style = isStylesheet(path);
    Compilers.relocate(scanned.scan, source.text(), style ? "CSS" : "JavaScript");
    Directives.readSource(source.text(), style ? "//" : "#", scanned.scan);
    Problem strays = source.warning(new Program());
    if (strays != null) {
      scanned.scan.problems.add(strays);
    }
    // A stylesheet of variables and mixins has no output.
    if (!style && output.text().isBlank() && !source.text().toString().isBlank()) {
      scanned.scan.problems.add(
          Problem.warning(
              Code.COMPILER,
              SourcePosition.NONE,
              "the compiler printed nothing for this file",
              "it must print the JavaScript to standard output"));
    }
    return new Loaded(scanned, scanned.scan.broken ? null : parsed);
  }

  private boolean isStylesheet(Path path) {
    return FileType.isStylesheet(DisplayText.nameOf(path), settings);
  }

  /** A file's name with the extension of its language, by which {@link FileScanner} reads it. */
  private String typedName(Path path) {
    String name = DisplayText.nameOf(path);
    return FileType.isJson(name, settings) ? name + FileType.JSON.extension : name;
  }

  private DecodedText decode(Path path, FileContent content) {
    return isStylesheet(path)
        ? StyleScanner.decode(content.bytes(), settings.encoding())
        : DecodedText.of(content.bytes(), settings.encoding());
  }

  /**
   * Reads a file's text again, as the parser saw it.
   *
   * @throws StaleException if the file has changed since
   * @throws JsanException if its compiler fails
   */
  public SourceText text(ScannedFile scanned) {
    FileContent content = FileContent.read(scanned.path);
    if (!content.hash().equals(scanned.hash)) {
      files.remove(scanned.path, scanned);
      cache.put("scan " + settings.textKey() + scanned.path.toUri(), staleEntry(scanned));
      texts.remove(scanned.path, scanned);
      throw new StaleException(scanned.path);
    }
    SourceText text = decode(scanned.path, content).text();
    if (content.failure() != null
        || scanned.scan.fact(PLAIN_TEXT) != null
        || !compilers.handles(scanned.path)) {
      return text;
    }
    try {
      Compilers.Output output = compilers.compile(scanned.path, content, text);
      if (!ScannedFile.versionOf(scanned.hash, output.includes()).equals(scanned.version)) {
        files.remove(scanned.path, scanned);
        throw new StaleException(scanned.path);
      }
      return new SourceText(output.text().toCharArray());
    } catch (CompilerRun.Failure failure) {
      throw new JsanException(List.of(failure.problem.in(scanned.path)));
    }
  }

  /**
   * A cache entry that matches no file. It replaces the entry of a file whose content changed while
   * its stamp did not.
   */
  private static byte[] staleEntry(ScannedFile scanned) {
    Packer out = new Packer();
    Stamp.NONE.write(out);
    scanned.scan.write(out.text(scanned.hash));
    return out.toBytes();
  }

  /**
   * A new tree of a file that is not broken. Call it on a {@link Workers} thread.
   *
   * @throws StaleException if the file has changed since
   */
  public ParsedFile parse(ScannedFile scanned) {
    SourceText text = text(scanned);
    if (scanned.scan.fact(PLAIN_TEXT) != null) {
      return new ParsedFile(text, new Program());
    }
    return isStylesheet(scanned.path)
        ? new ParsedFile(text, new Program(), CssParser.parse(text.chars))
        : new ParsedFile(text, withDefines(FileScanner.parse(typedName(scanned.path), text)));
  }

  /** Puts the user's defined values into a tree that was just parsed. */
  public Program withDefines(Program program) {
    Substitution.apply(program, settings.defines());
    return program;
  }

  /** The files that it has in memory. */
  public List<ScannedFile> files() {
    return Stream.of(files, assets, texts).flatMap(each -> each.values().stream()).toList();
  }

  /** How many files it has in memory. */
  public int size() {
    return files.size();
  }

  /** Forgets the files that have changed, and tells whether any had. */
  public boolean sweep() {
    boolean changed = assets.values().removeIf(scanned -> !scanned.holds());
    changed |= texts.values().removeIf(scanned -> !scanned.holds());
    return files.values().removeIf(scanned -> !scanned.holdsWithIncludes()) || changed;
  }
}
