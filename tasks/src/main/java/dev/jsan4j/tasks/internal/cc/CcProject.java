package dev.jsan4j.tasks.internal.cc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.join.ClassicScripts;
import dev.jsan4j.bundler.internal.write.SingleFile;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.access.PageAccess;
import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.dialect.CcDialect;
import dev.jsan4j.resolver.internal.model.Fact;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.model.StaleException;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.options.Settings;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.FileContent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The files that {@code ccbaker} is given, with the root that their module names imply. */
public final class CcProject {
  public final Path root;
  public final Resolver resolver;
  private final List<Path> files;
  private final List<Path> raw;
  private final Workspace workspace;

  /**
   * @throws JsanException if a file is not the module of its path, or two imply different roots
   */
  public CcProject(Supplier<Resolver.Builder> options, List<Path> files, List<Path> raw) {
    this.files = files;
    this.raw = raw;
    Workspace probe = PageAccess.workspace(options.get().build().page());
    Path found = rootOf(files.get(0), null, probe);
    for (Path file : files.subList(1, files.size())) {
      rootOf(file, found, probe);
    }
    Path here = Path.of("").toAbsolutePath();
    root =
        found.equals(here) ? Path.of(".") : found.startsWith(here) ? here.relativize(found) : found;
    // Naming the compiler makes a source win over the .js that an earlier run left beside it.
    resolver =
        options
            .get()
            .root(root)
            .compiler(
                Settings.COFFEE, requireNonNull(probe.settings.compilerOf("." + Settings.COFFEE)))
            .build();
    workspace = PageAccess.workspace(resolver.page());
  }

  /**
   * The root that a file's module name and path imply. It must be {@code expected}, unless that is
   * null.
   */
  private static Path rootOf(Path file, @Nullable Path expected, Workspace probe) {
    ScannedFile scanned = load(file, probe);
    Diagnostics.throwIfFailed(ClassicScripts.problemsAlone(scanned, file, true));
    List<String> modules = scanned.scan.values(CcDialect.MODULE);
    List<Path> roots =
        modules.stream()
            .map(module -> CcDialect.rootOf(scanned.path, module))
            .filter(Objects::nonNull)
            .toList();
    if (expected == null ? !roots.isEmpty() : roots.contains(expected)) {
      return expected == null ? roots.get(0) : expected;
    }
    Fact first = scanned.scan.fact(CcDialect.MODULE);
    String message =
        first == null
            ? "this file has no cc.module"
            : roots.isEmpty()
                ? "this file defines "
                    + Diagnostics.brief(String.join(", ", modules))
                    + ", and its path names no such module"
                : "this file's module lies in the root "
                    + roots.get(0)
                    + ", but the first file's lies in "
                    + expected;
    throw Problem.error(
            Code.WRONG_MODULE,
            first == null ? SourcePosition.NONE : first.place(),
            message,
            "the module pet.cat belongs in pet/cat.js below the root")
        .failureIn(file);
  }

  private static ScannedFile load(Path file, Workspace workspace) {
    return Workers.call(() -> workspace.loader.load(file.toAbsolutePath().normalize()).scanned());
  }

  public Page page() {
    Page page = resolver.page();
    files.forEach(page::add);
    return page;
  }

  /**
   * Writes the JavaScript of each compiled file beside it, unless it is there already. Returns what
   * it wrote.
   */
  public List<Path> writeCompiled() {
    return StaleException.retrying(
        () -> {
          Map<Path, ScannedFile> scannedFiles = new LinkedHashMap<>();
          for (Path file : raw) {
            scannedFiles.put(file, load(file, workspace));
          }
          for (Vertex vertex : PageAccess.graph(page()).all) {
            scannedFiles.put(vertex.file.shown(), vertex.scanned);
          }
          scannedFiles.forEach(
              (file, scanned) ->
                  Diagnostics.throwIfFailed(ClassicScripts.problemsAlone(scanned, file, false)));
          List<Path> written = new ArrayList<>();
          scannedFiles.forEach(
              (file, scanned) -> {
                String name = String.valueOf(file.getFileName());
                if (workspace.settings.compilerOf(name) == null) {
                  return;
                }
                Path script =
                    file.resolveSibling(name.substring(0, name.lastIndexOf('.') + 1) + "js");
                // If the source is itself a .js file, writing the output would overwrite it.
                if (!script.equals(file)
                    && write(script, workspace.loader.text(scanned).toString().getBytes(UTF_8))) {
                  written.add(script);
                }
              });
          return written;
        });
  }

  private static boolean write(Path script, byte[] code) {
    boolean stale = !Arrays.equals(FileContent.read(script).bytes(), code) || !Files.exists(script);
    if (stale) {
      SingleFile.write(script, code);
    }
    return stale;
  }
}
