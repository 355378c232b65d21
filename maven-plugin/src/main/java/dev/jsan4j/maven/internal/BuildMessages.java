package dev.jsan4j.maven.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.Diagnostic.Severity;
import dev.jsan4j.tasks.Wording;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/**
 * The diagnostics of one execution. Each goes to the log once, and in an IDE to a marker on its
 * line.
 */
public final class BuildMessages {

  private final Log log;
  private final BuildContext context;
  private final File pom;

  /** Lists the files that have markers, so that the next build can remove those. */
  private final Path marked;

  private final Set<Diagnostic> all = new LinkedHashSet<>();

  public BuildMessages(Log log, BuildContext context, File pom, Path marked) {
    this.log = log;
    this.context = context;
    this.pom = pom;
    this.marked = marked;
  }

  public void addAll(List<Diagnostic> diagnostics) {
    diagnostics.forEach(this::add);
  }

  private void add(Diagnostic message) {
    if (!all.add(message)) {
      return;
    }
    // A line at a time, so that each has the log's prefix and a caret stays under its place.
    for (String line : text(message).split("\n", -1)) {
      switch (message.severity()) {
        case ERROR -> log.error(line);
        case WARNING -> log.warn(line);
        case NOTE -> log.info(line);
      }
    }
  }

  public boolean inIde() {
    return context.getClass() != DefaultBuildContext.class;
  }

  public boolean failed() {
    return !errors().isEmpty();
  }

  private List<Diagnostic> errors() {
    return all.stream().filter(Diagnostic::isError).toList();
  }

  /** Replaces the markers of the last build, and fails this one if there was an error. */
  public void finish() throws MojoFailureException {
    // Outside an IDE the context would only log each message again.
    if (inIde()) {
      try {
        mark();
      } catch (IOException e) {
        log.warn("Cannot keep the list of markers in " + marked + ": " + e.getMessage());
      }
    }
    List<Diagnostic> errors = errors();
    if (!errors.isEmpty()) {
      throw new MojoFailureException(
          text(errors.get(0)).split("\n", 2)[0]
              + (errors.size() > 1
                  ? " (and " + Wording.count(errors.size() - 1, "more error") + " above)"
                  : ""));
    }
  }

  private void mark() throws IOException {
    Set<String> files = new TreeSet<>();
    all.forEach(message -> files.add(fileOf(message).getPath()));
    Set<String> stale = new TreeSet<>(files);
    if (Files.exists(marked)) {
      new String(Files.readAllBytes(marked), UTF_8).lines().forEach(stale::add);
    }
    stale.forEach(file -> context.removeMessages(new File(file)));
    for (Diagnostic message : all) {
      if (message.severity() != Severity.NOTE) {
        File file = fileOf(message);
        boolean placed = !file.equals(pom);
        context.addMessage(
            file,
            placed ? message.line() : 0,
            placed ? message.column() : 0,
            placed ? (message.message() + "\n" + message.hint()).strip() : text(message),
            message.severity() == Severity.ERROR
                ? BuildContext.SEVERITY_ERROR
                : BuildContext.SEVERITY_WARNING,
            null);
      }
    }
    if (!stale.isEmpty()) {
      Files.createDirectories(marked.resolveSibling(""));
      Files.write(marked, files);
    }
  }

  /**
   * The file to put a marker on. It is the POM if an IDE could not open the message's own file,
   * such as one in a jar.
   */
  private File fileOf(Diagnostic message) {
    Path file = message.file();
    return file != null && isOnDisk(file) && Files.isRegularFile(file)
        ? file.toAbsolutePath().toFile()
        : pom;
  }

  private static boolean isOnDisk(Path file) {
    return file.getFileSystem().equals(FileSystems.getDefault());
  }

  /** The message as text. A file inside a jar is shown as if the jar were a folder. */
  private static String text(Diagnostic message) {
    Path file = message.file();
    String text = message.toString();
    return file == null || isOnDisk(file)
        ? text
        : Wording.path(file, Path.of("")) + text.substring(file.toString().length());
  }
}
