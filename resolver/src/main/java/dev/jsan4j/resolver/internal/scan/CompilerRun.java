package dev.jsan4j.resolver.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.base.Limits;
import dev.jsan4j.resolver.internal.base.TemporaryFolders;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.text.DecodedText;
import dev.jsan4j.syntax.internal.tree.SourceText;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs a compiler on one text, with no shell and for a limited time. What it prints is the
 * JavaScript or CSS.
 */
final class CompilerRun {
  /** The argument that stands for the file. Without it the file comes last. */
  private static final String FILE = "{}";

  private static final int POLL_MILLIS = 50;
  private static final int COMPLAINT_BYTES = 1 << 18;
  private static final int COMPLAINT_LINES = 8;

  /** A failed run, with the problem to report. */
  static final class Failure extends Exception {
    private static final long serialVersionUID = 1L;
    final transient Problem problem;

    Failure(Code code, SourcePosition place, String message, String hint) {
      super(message, null, false, false);
      problem = Problem.error(code, place, message, hint);
    }
  }

  private final List<String> command;
  private final String program;
  private final Path workingDirectory;
  private final SourceText source;

  CompilerRun(List<String> command, Path workingDirectory, SourceText source) {
    this.workingDirectory = workingDirectory;
    this.command = command;
    this.source = source;
    program = command.get(0);
  }

  /**
   * Compiles {@code file}, which holds the text. If it is null, a temporary copy with this name is
   * compiled.
   */
  String on(@Nullable Path file, String name) throws Failure {
    String extension = name.substring(name.lastIndexOf('.') + 1);
    try {
      Path folder = Files.createTempDirectory("jsan-");
      try {
        String batch = batchFile();
        // Windows passes a batch file's arguments through its shell, which would interpret special
        // characters in a name, so the copy gets a fixed name.
        boolean plain = batch == null && name.chars().allMatch(c -> c < 0x7F);
        Path input =
            file != null && batch == null && file.toString().indexOf('\uFFFD') < 0
                ? file
                : Files.write(
                    folder.resolve(plain ? name : "source." + extension),
                    source.toString().getBytes(UTF_8));
        List<String> arguments = new ArrayList<>(command);
        if (batch != null) {
          arguments.set(0, batch);
        }
        if (!Collections.replaceAll(arguments, FILE, input.toString())) {
          arguments.add(input.toString());
        }
        return run(arguments, input, folder, extension);
      } finally {
        TemporaryFolders.delete(folder);
      }
    } catch (IOException e) {
      throw new Failure(
          Code.COMPILER,
          SourcePosition.NONE,
          "cannot use a temporary file for " + program + ": " + Diagnostics.reason(e),
          "");
    }
  }

  /** On Windows, npm installs a program as a batch file, which Java does not look for. */
  private @Nullable String batchFile() {
    if (File.separatorChar != '\\') {
      return null;
    }
    if (program.matches("(?i).*\\.(cmd|bat)")) {
      return program;
    }
    for (String dir : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
      File batch = new File(dir, program + ".cmd");
      if (batch.isFile()) {
        return batch.getPath();
      }
    }
    return null;
  }

  // The output goes to files. A full pipe would block the compiler, and a child process that
  // outlives it would keep a pipe open and block the reader.
  private String run(List<String> arguments, Path input, Path folder, String extension)
      throws Failure, IOException {
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    Process process;
    try {
      process =
          new ProcessBuilder(arguments)
              .directory(workingDirectory.toFile())
              .redirectInput(input.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start();
    } catch (IOException e) {
      throw new Failure(
          Code.COMPILER,
          SourcePosition.NONE,
          "cannot start the compiler " + program + ", which ." + extension + " files need",
          "put it on the PATH"
              + (extension.equals("coffee") ? " (npm install -g coffee-script)" : "")
              + ", or name another with --compiler "
              + extension
              + "=COMMAND");
    }
    await(process, out, err);
    if (process.exitValue() != 0) {
      throw complaint(
          process.exitValue(), afterWarnings(start(Files.size(err) > 0 ? err : out)), input);
    }
    return DecodedText.of(Files.readAllBytes(out), UTF_8).text().toString();
  }

  private void await(Process process, Path out, Path err) throws Failure, IOException {
    int seconds = Integer.getInteger("jsan.compilerSeconds", Limits.COMPILER_SECONDS);
    long start = System.nanoTime();
    try {
      for (boolean ended = false; !ended; ) {
        ended = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (Files.size(out) + Files.size(err) > Limits.FILE_BYTES) {
          throw new Failure(
              Code.LIMIT,
              SourcePosition.NONE,
              "the compiler "
                  + program
                  + " printed more than the limit of "
                  + (Limits.FILE_BYTES >> 20)
                  + " MB",
              "");
        }
        if (!ended && System.nanoTime() - start > TimeUnit.SECONDS.toNanos(seconds)) {
          throw new Failure(
              Code.LIMIT,
              SourcePosition.NONE,
              "the compiler "
                  + program
                  + " ran past the time limit of "
                  + seconds
                  + " s, and was stopped",
              "the system property jsan.compilerSeconds sets the limit");
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Failure(
          Code.COMPILER, SourcePosition.NONE, "the compiler " + program + " was interrupted", "");
    } finally {
      if (process.isAlive()) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
      }
    }
  }

  /** Sass prints pages of deprecation warnings before the error that stops it. */
  private static String afterWarnings(String said) {
    Matcher error = Pattern.compile("(?im)^[^\\w\\n]{0,4}error\\b").matcher(said);
    return Pattern.compile("(?i)[^\\n]*warning").matcher(said).lookingAt() && error.find()
        ? said.substring(error.start())
        : said;
  }

  private static String start(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(COMPLAINT_BYTES), UTF_8).replaceAll("\u001B\\[[0-9;]*m", "");
    }
  }

  /**
   * Takes the place from the usual {@code file:line:column: error: reason}, or {@code
   * file(line,column)}.
   */
  private Failure complaint(int status, String said, Path input) {
    Matcher at =
        Pattern.compile(
                "(?:"
                    + Pattern.quote(String.valueOf(input.getFileName()))
                    + "|\\[stdin]|<stdin>)[:(](\\d{1,9})(?:[:,](\\d{1,9}))?\\)?:? *(?:error:? )?(.*)")
            .matcher(said);
    SourcePosition place = SourcePosition.NONE;
    if (at.find()) {
      int[] starts = source.lineStarts();
      int line = Math.max(1, Math.min(starts.length, Integer.parseInt(at.group(1))));
      int end = line < starts.length ? starts[line] - 1 : source.chars.length;
      int column = at.group(2) == null ? 1 : Math.max(1, Integer.parseInt(at.group(2)));
      place = SourcePosition.of(source, Math.min(end, starts[line - 1] + column - 1));
      if (!at.group(3).isBlank()) {
        return new Failure(
            Code.COMPILER, place, DisplayText.printable(Diagnostics.brief(at.group(3))), "");
      }
    }
    return new Failure(
        Code.COMPILER,
        place,
        "the compiler " + program + " failed with exit status " + status,
        said.strip()
            .lines()
            .limit(COMPLAINT_LINES)
            .map(line -> DisplayText.printable(Diagnostics.brief(line)))
            .collect(Collectors.joining("\n")));
  }
}
