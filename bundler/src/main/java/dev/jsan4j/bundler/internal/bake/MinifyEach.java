package dev.jsan4j.bundler.internal.bake;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.Report;
import dev.jsan4j.bundler.internal.chunk.BakeOptions;
import dev.jsan4j.bundler.internal.chunk.Chunk;
import dev.jsan4j.bundler.internal.chunk.Inputs;
import dev.jsan4j.bundler.internal.chunk.PieceCodec;
import dev.jsan4j.bundler.internal.css.StyleCompiler;
import dev.jsan4j.bundler.internal.join.ClassicScripts;
import dev.jsan4j.bundler.internal.join.CompiledScript;
import dev.jsan4j.bundler.internal.join.ScriptCompiler;
import dev.jsan4j.bundler.internal.join.ScriptForm;
import dev.jsan4j.bundler.internal.print.Piece;
import dev.jsan4j.bundler.internal.write.EarlierOutputs;
import dev.jsan4j.bundler.internal.write.SingleFile;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.base.Limits;
import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.cache.Stamp;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.model.StaleException;
import dev.jsan4j.resolver.internal.scan.FileLoader;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Minifies each file by itself, in parallel. An error in one file does not stop the others. */
public final class MinifyEach {
  private static final class Job {
    final SourceFile file;
    final Path output;
    final List<Diagnostic> diagnostics = new ArrayList<>(0);
    long bytes = -1;

    Job(SourceFile file, Path output) {
      this.file = file;
      this.output = output;
    }
  }

  private final BakeOptions options;
  private final Workspace workspace;
  private final Path outDir;
  private final ScriptCompiler compiler;
  private final Map<Path, Job> jobs = new LinkedHashMap<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Set<Path> realInputs = new HashSet<>();

  /** The real paths of the scripts in an output folder that lies in an input folder. */
  private final Set<Path> inOutDir = new HashSet<>();

  private final EarlierOutputs earlier;

  public MinifyEach(BakeOptions options, Workspace workspace, Path outDir) {
    this.options = options;
    this.workspace = workspace;
    this.outDir = outDir;
    compiler = ScriptCompiler.unbundled(options, workspace);
    earlier = new EarlierOutputs(outDir);
  }

  public Report run(List<Path> paths) {
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        addFolder(path);
      } else {
        Path name = requireNonNull(path.getFileName());
        add(
            path,
            workspace.settings.compilerOf(name.toString()) == null
                ? outDir.resolve(name)
                : outDir.resolve(
                    name.toString()
                        .replaceFirst(
                            "[^.]*$",
                            FileType.isStylesheet(name.toString(), workspace.settings)
                                ? "css"
                                : "js")));
      }
    }
    Workers workers = new Workers();
    for (Job job : jobs.values()) {
      workers.add(Stamp.of(job.file.path()).size(), () -> attempt(job));
    }
    workers.finish();
    workspace.cache.trim();
    List<Path> written = new ArrayList<>();
    long bytes = 0;
    for (Job job : jobs.values()) {
      diagnostics.addAll(job.diagnostics);
      if (job.bytes >= 0) {
        written.add(job.output);
        bytes += job.bytes;
      }
    }
    if (!written.isEmpty() && (!inOutDir.isEmpty() || paths.stream().anyMatch(this::holdsOutDir))) {
      try {
        earlier.record(written, inOutDir);
      } catch (JsanException e) {
        diagnostics.addAll(e.diagnostics());
      }
    }
    return new Report(jobs.size(), written, bytes, diagnostics);
  }

  private boolean holdsOutDir(Path folder) {
    return real(outDir).startsWith(real(folder)) && !real(outDir).equals(real(folder));
  }

  private void addFolder(Path folder) {
    SortedSet<Path> found = new TreeSet<>();
    Path realOut = real(outDir);
    try {
      Files.walkFileTree(
          folder,
          Set.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new SimpleFileVisitor<>() {
            /** The path by which the walk last entered the output folder. */
            private @Nullable Path within;

            @Override
            public FileVisitResult preVisitDirectory(Path dir, BasicFileAttributes attributes) {
              if (!dir.equals(folder) && real(dir).equals(realOut)) {
                within = dir;
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              String name = file.toString();
              if (FileType.is(name, FileType.Kind.JAVASCRIPT, FileType.Kind.STYLESHEET)) {
                if (within != null && file.startsWith(within)) {
                  inOutDir.add(real(file));
                } else {
                  found.add(file);
                }
              }
              return found.size() > Limits.FILES
                  ? FileVisitResult.TERMINATE
                  : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
              diagnostics.add(
                  e instanceof FileSystemLoopException
                      ? Problem.warning(
                              Code.UNREADABLE,
                              SourcePosition.NONE,
                              "this link leads back to a folder above it, and is not followed",
                              "")
                          .in(file)
                      : Problem.error(Code.UNREADABLE, "cannot read it: " + Diagnostics.reason(e))
                          .in(file));
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      diagnostics.add(
          Problem.error(Code.UNREADABLE, "cannot read the folder: " + Diagnostics.reason(e))
              .in(folder));
    }
    if (found.size() > Limits.FILES) {
      diagnostics.add(
          Problem.error(Code.LIMIT, "the folder has more files than the limit of " + Limits.FILES)
              .in(folder));
    } else {
      for (Path file : found) {
        add(file, outDir.resolve(folder.relativize(file)));
      }
    }
  }

  private void add(Path path, Path output) {
    SourceFile file =
        new SourceFile(
            path.toAbsolutePath().normalize(), path.normalize(), DisplayText.nameOf(path), null);
    realInputs.add(real(path));
    Job other = jobs.putIfAbsent(output.normalize(), new Job(file, output));
    if (other != null && !other.file.path().equals(file.path())) {
      diagnostics.add(
          Problem.error(
                  Code.UNWRITABLE,
                  "its output would overwrite that of " + other.file.shown() + " at " + output)
              .in(path));
    }
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      return path.toAbsolutePath().normalize();
    }
  }

  private void attempt(Job job) {
    try {
      if (Files.exists(job.output) && realInputs.contains(real(job.output))) {
        throw SingleFile.overwrites(job.output);
      }
      job.bytes = StaleException.retrying(() -> minify(job));
    } catch (JsanException e) {
      job.diagnostics.addAll(e.diagnostics());
    }
  }

  private long minify(Job job) {
    FileLoader.Loaded loaded = workspace.standaloneLoader.load(job.file.path());
    ScannedFile scanned = loaded.scanned();
    boolean commonJs =
        FileType.CJS.matches(job.file.name())
            || scanned.path.toString().replace('\\', '/').contains("/node_modules/");
    List<Diagnostic> found = ClassicScripts.problemsAlone(scanned, job.file.shown(), !commonJs);
    Diagnostics.throwIfFailed(found);
    SourceFile file = job.file;
    Chunk chunk =
        new Chunk(
            "",
            FileType.isStylesheet(file.name(), workspace.settings) ? FileType.CSS : FileType.JS);
    if (chunk.type == FileType.CSS) {
      Piece piece = new StyleCompiler(options, workspace).alone(file, scanned, loaded.parsed());
      chunk.pieces.addAll(StyleCompiler.withCharset(List.of(piece)));
    } else {
      CompiledScript compiled = compiler.compile(scanned, ScriptForm.ALONE, loaded.parsed());
      for (Problem problem : compiled.problems()) {
        found.add(problem.in(file.shown()));
      }
      Diagnostics.throwIfFailed(found);
      chunk.pieces.add(PieceCodec.from(Inputs.id(file), compiled.piece()));
    }
    Inputs inputs = new Inputs(workspace, options.sourceMap());
    inputs.add(file, scanned);
    if (inOutDir.contains(real(job.output)) && !earlier.mayReplace(job.output, chunk, inputs)) {
      throw Diagnostics.failure(
          Code.UNWRITABLE,
          job.output,
          "the output would overwrite this file, which lies in an input folder",
          "delete it if it is an old output, or give an output folder outside the input");
    }
    long bytes = SingleFile.write(chunk, inputs, job.output);
    job.diagnostics.addAll(found);
    return bytes;
  }
}
