package dev.jsan4j.tasks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.bundler.internal.write.SingleFile;
import dev.jsan4j.resolver.ClassPath;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.options.ProjectFile;
import dev.jsan4j.tasks.internal.init.BuildFiles;
import dev.jsan4j.tasks.internal.init.Migration;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/**
 * Writes a project file from an application's pages and {@code wro.xml}. It changes no other file.
 */
public final class InitTask {
  private final Path folder;
  private final ClassPath classPath;

  /** A task for the application in a folder, whose WebJars are on this class path. */
  public InitTask(Path folder, ClassPath classPath) {
    this.folder = folder;
    this.classPath = classPath;
  }

  /**
   * The class path of the Maven or Gradle build in a folder, for use outside that build: its
   * resources, and those of its WebJars that have been downloaded below the user's home.
   *
   * @throws JsanException if the POM is not XML
   */
  public static ClassPath classPathOfBuild(Path folder, Path home) {
    return new BuildFiles(folder, home);
  }

  /**
   * Writes {@code jsan.json} into the folder.
   *
   * @throws JsanException if that file exists, a model is wrong, or there is nothing to bake
   */
  public TextReport run() {
    Path file = folder.resolve(ProjectFile.NAME);
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw Diagnostics.failure(
          Code.UNWRITABLE,
          file,
          "this file exists, and init does not overwrite it",
          "move it away to start again");
    }
    Migration migration = Migration.of(new BuildFiles(folder, folder), classPath);
    SingleFile.write(file, migration.json().getBytes(UTF_8));
    String entries = migration.entries() + (migration.entries() == 1 ? " entry" : " entries");
    return new TextReport(
        "Wrote "
            + ProjectFile.NAME
            + " with "
            + entries
            + ". Now make these edits.\n"
            + migration.edits(),
        migration.diagnostics());
  }
}
