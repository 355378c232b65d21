package dev.jsan4j.tasks;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.tasks.internal.dist.DistFolder;
import dev.jsan4j.tasks.internal.dist.Installation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Builds and installs JSAN distributions. A {@code Build.PL} is read as data, and never run. Each
 * method throws {@link JsanException} for bad input, and has then changed no file.
 */
public final class DistTask {
  private final Path folder;

  /** A task for the folder that holds a {@code Build.PL}, {@code META.json} or {@code META.yml}. */
  public DistTask(Path folder) {
    this.folder = folder;
  }

  /** Brings {@code MANIFEST} up to date. */
  public TextReport manifest() {
    return inFolder(DistFolder::writeManifest);
  }

  /** Gives an error for each difference between {@code MANIFEST} and the folder. */
  public TextReport distcheck() {
    return inFolder(DistFolder::checkManifest);
  }

  /** Renders each module's documentation into {@code doc}. */
  public TextReport docs() {
    return inFolder(DistFolder::writeDocs);
  }

  /** Writes the docs, {@code META.json}, {@code MANIFEST} and {@code NAME-VERSION.tar.gz}. */
  public TextReport dist() {
    return inFolder(dist -> dist.pack(null));
  }

  /** Like {@link #dist}, and also writes a WebJar and its POM with this Maven group. */
  public TextReport distWithWebJar(String groupId) {
    return inFolder(dist -> dist.pack(groupId));
  }

  /** Installs archives and folders in {@code lib} below a base, and warns of unmet requirements. */
  public static TextReport install(List<Path> sources, Path base) {
    return run(diagnostics -> Installation.install(sources, base, diagnostics));
  }

  private TextReport inFolder(Function<DistFolder, String> command) {
    return run(diagnostics -> command.apply(new DistFolder(folder, diagnostics)));
  }

  private static TextReport run(Function<List<Diagnostic>, String> command) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    String text = command.apply(diagnostics);
    return new TextReport(text, diagnostics);
  }
}
