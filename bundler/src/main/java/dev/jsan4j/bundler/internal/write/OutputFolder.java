package dev.jsan4j.bundler.internal.write;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.Report;
import dev.jsan4j.bundler.internal.assets.Asset;
import dev.jsan4j.bundler.internal.chunk.Chunk;
import dev.jsan4j.bundler.internal.chunk.Inputs;
import dev.jsan4j.bundler.internal.chunk.OutputPlan;
import dev.jsan4j.bundler.internal.chunk.RenderedChunk;
import dev.jsan4j.bundler.internal.print.Piece;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.base.Gzip;
import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.cache.AtomicFiles;
import dev.jsan4j.resolver.internal.manifest.HashedNames;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Writes an {@link OutputPlan} into a folder. It writes the new files, then the manifest, and only
 * then deletes old files, so that the manifest never names a missing file.
 */
public final class OutputFolder {
  private final Path dir;
  private final Inputs inputs;
  private final EarlierBuilds builds;

  public OutputFolder(Path dir, Inputs inputs, EarlierBuilds builds) {
    this.dir = dir;
    this.inputs = inputs;
    this.builds = builds;
  }

  public Report write(OutputPlan plan, List<Asset> assets, List<Diagnostic> diagnostics) {
    Map<Chunk, RenderedChunk> rendered = new ConcurrentHashMap<>();
    Map<String, byte[]> compressed = new ConcurrentHashMap<>();
    render(plan, false, rendered, compressed);
    render(plan, true, rendered, compressed);
    Manifest manifest = manifest(plan, assets, rendered);
    try (FolderLock lock = FolderLock.acquire(dir);
        Staging staging = new Staging()) {
      Set<String> earlier = new TreeSet<>(earlierFiles());
      earlier.addAll(lock.journal());
      removeTemporaries();
      for (Asset asset : assets) {
        Path file = dir.resolve(asset.copy().name());
        staging.add(file, asset.copy().code());
        if (asset.isCompressible()) {
          Path packed = dir.resolve(asset.copy().name() + ".gz");
          staging.add(packed, Gzip.of(asset.copy().code(), packed));
        }
      }
      for (Chunk chunk : plan.chunks) {
        RenderedChunk file = requireNonNull(rendered.get(chunk));
        staging.add(dir.resolve(file.name()), file.code());
        staging.add(dir.resolve(file.name() + ".gz"), requireNonNull(compressed.get(file.name())));
        if (file.map() != null) {
          staging.add(dir.resolve(file.name() + FileType.SOURCE_MAP.extension), file.map());
        }
      }
      manifest = manifest.withEarlier(builds.keep(manifest.files().keySet(), dir, staging));
      Set<String> kept = manifest.allNames();
      staging.add(dir.resolve(Manifest.FILE_NAME), manifest.toJson());
      lock.record(Stream.concat(earlier.stream(), kept.stream()).toList());
      staging.commitDurably(dir);
      earlier.removeAll(kept);
      removeOld(earlier, kept);
      lock.record(List.of());
    } catch (IOException e) {
      throw Staging.unwritable(dir, e);
    }
    return new Report(
        plan.chunks.stream().mapToInt(chunk -> chunk.sources.size()).sum(),
        manifest.files().keySet().stream().map(dir::resolve).toList(),
        manifest.files().values().stream().mapToLong(Manifest.Output::bytes).sum(),
        diagnostics);
  }

  private void render(
      OutputPlan plan,
      boolean withTails,
      Map<Chunk, RenderedChunk> rendered,
      Map<String, byte[]> compressed) {
    Workers workers = new Workers();
    for (Chunk chunk : plan.chunks) {
      if ((chunk.tail != null) != withTails) {
        continue;
      }
      workers.add(
          chunk.pieces.stream().mapToLong(piece -> piece.code().length).sum(),
          () -> render(chunk, chunk.stem, rendered, compressed));
    }
    workers.finish();
    // Two chunks with the same code would get the same name and load only once, but both must run.
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Chunk chunk : plan.chunks) {
      for (int copy = 2;
          rendered.containsKey(chunk) && !names.add(rendered.get(chunk).name());
          copy++) {
        render(chunk, copy + "-" + chunk.stem, rendered, compressed);
      }
    }
  }

  private void render(
      Chunk chunk,
      String stem,
      Map<Chunk, RenderedChunk> rendered,
      Map<String, byte[]> compressed) {
    List<Piece> pieces = new ArrayList<>(chunk.pieces);
    if (chunk.tail != null) {
      pieces.add(chunk.tail.make(rendered));
    }
    RenderedChunk file = RenderedChunk.hashed(stem, chunk.type, pieces, inputs, dir);
    rendered.put(chunk, file);
    compressed.put(file.name(), Gzip.of(file.code(), dir.resolve(file.name() + ".gz")));
  }

  private static Manifest manifest(
      OutputPlan plan, List<Asset> assets, Map<Chunk, RenderedChunk> rendered) {
    Map<String, Manifest.Output> files = new LinkedHashMap<>();
    for (Chunk chunk : plan.chunks) {
      RenderedChunk file = requireNonNull(rendered.get(chunk));
      files.put(
          file.name(),
          new Manifest.Output(
              file.integrity(),
              file.code().length,
              chunk.sources.stream().map(SourceFile::name).toList(),
              chunk.runtimes));
    }
    for (Asset asset : assets) {
      RenderedChunk copy = asset.copy();
      files.putIfAbsent(
          copy.name(),
          new Manifest.Output(
              copy.integrity(), copy.code().length, List.of(asset.source().name()), List.of()));
    }
    return new Manifest(names(plan.entries, rendered), names(plan.styles, rendered), files);
  }

  private static Map<String, List<String>> names(
      Map<String, List<Chunk>> byEntry, Map<Chunk, RenderedChunk> rendered) {
    Map<String, List<String>> entries = new LinkedHashMap<>();
    byEntry.forEach(
        (name, chunks) ->
            entries.put(
                name,
                chunks.stream()
                    .map(
                        chunk ->
                            chunk.url != null
                                ? chunk.url
                                : requireNonNull(rendered.get(chunk)).name())
                    .toList()));
    return entries;
  }

  private Set<String> earlierFiles() throws IOException {
    Path file = dir.resolve(Manifest.FILE_NAME);
    if (inputs.contains(file)) {
      throw SingleFile.overwrites(file);
    }
    try {
      return Files.exists(file)
          ? Manifest.parse(Files.readAllBytes(file), file).allNames()
          : Set.of();
    } catch (JsanException e) {
      Diagnostic d = e.diagnostics().get(0);
      throw new JsanException(
          List.of(
              new Diagnostic(
                  d.severity(),
                  d.code(),
                  d.file(),
                  d.line(),
                  d.column(),
                  d.message(),
                  d.excerpt(),
                  "it may not be ours to replace; delete it, or bake into another folder")));
    }
  }

  private void removeOld(Set<String> names, Set<String> current) throws IOException {
    Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String name : current) {
      spellings.put(name, name);
    }
    for (String name : names) {
      // No file that a bake could not have written is removed, whatever a manifest says.
      if (!HashedNames.isOne(name) || inputs.contains(dir.resolve(name))) {
        continue;
      }
      String spelling = spellings.get(name);
      for (String suffix : EarlierBuilds.SUFFIXES) {
        Path old = dir.resolve(name + suffix);
        Path kept = spelling == null ? null : dir.resolve(spelling + suffix);
        if (kept != null
            && Files.exists(kept)
            && Files.exists(old)
            && Files.isSameFile(old, kept)) {
          // On a file system that ignores case, the old name is the new file. Respell it instead of
          // deleting it.
          Path staged = AtomicFiles.stage(kept, Files.readAllBytes(old));
          Files.delete(old);
          AtomicFiles.commit(staged, kept);
        } else {
          Files.deleteIfExists(old);
        }
      }
    }
  }

  /** Deletes the temporary files that a killed bake left. */
  private void removeTemporaries() throws IOException {
    try (DirectoryStream<Path> left = Files.newDirectoryStream(dir, AtomicFiles.TEMPORARY)) {
      for (Path file : left) {
        Files.deleteIfExists(file);
      }
    }
  }
}
