package dev.jsan4j.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.tasks.TextReport;
import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * A run's standard output, standard error and environment. All text is UTF-8, whatever the locale,
 * apart from what goes to a console of Windows.
 */
public final class Terminal {
  private final OutputStream out;
  private final PrintStream err;
  private final Charset outCharset;
  private final Charset errCharset;
  private final Map<String, String> env;
  private final boolean interactive;
  private int statusWidth;
  private @Nullable IOException failure;

  /** A terminal that shows progress and summaries if it is {@code interactive}. */
  public Terminal(
      OutputStream out, OutputStream err, Map<String, String> env, boolean interactive) {
    this(out, err, env, interactive, new Properties());
  }

  /** A terminal whose streams have the charsets that these system properties show. */
  public Terminal(
      OutputStream out,
      OutputStream err,
      Map<String, String> env,
      boolean interactive,
      Properties system) {
    outCharset = charsetOf("stdout", system);
    errCharset = charsetOf("stderr", system);
    this.out = new BufferedOutputStream(out, 1 << 16);
    this.err = new PrintStream(err, true, errCharset);
    this.env = env;
    this.interactive = interactive;
  }

  /**
   * The terminal of this process. The launcher script passes in whether standard error is a
   * terminal, since Java cannot tell.
   */
  public static Terminal system() {
    String told = System.getProperty("jsan.terminal");
    return new Terminal(
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        System.getenv(),
        told != null ? told.equals("true") : hasConsole(),
        System.getProperties());
  }

  /**
   * The code page of a stream that is a console of Windows, and UTF-8 for a pipe or file. Java 17
   * and 18 name a charset only for a console. Later ones give any other stream the text of {@code
   * native.encoding}, which spells even the same code page otherwise: Cp1252, and not cp1252.
   */
  private static Charset charsetOf(String stream, Properties system) {
    String name =
        system.getProperty(stream + ".encoding", system.getProperty("sun." + stream + ".encoding"));
    if (name == null
        || name.equals(system.getProperty("native.encoding"))
        || !system.getProperty("os.name", "").startsWith("Windows")) {
      return UTF_8;
    }
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      return UTF_8;
    }
  }

  // Java 22 to 24 have a console even when output is redirected.
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null
          && (Runtime.version().feature() < 22
              || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  /** The value of a variable, unless it is unset or empty. */
  @Nullable String env(String name) {
    String value = env.get(name);
    return value == null || value.isEmpty() ? null : value;
  }

  Map<String, String> environment() {
    return env;
  }

  /** The user's home as Java has it, which is where Maven and Gradle keep their downloads. */
  Path home() {
    return Path.of(System.getProperty("user.home", ""));
  }

  /** The folder for jsan4j among the user's caches, if the user has such a place. */
  @Nullable Path userCache() {
    String system = System.getProperty("os.name", "");
    String home = Objects.requireNonNullElse(env("HOME"), System.getProperty("user.home", ""));
    String base = env(system.startsWith("Windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    try {
      Path folder =
          base != null
              ? Path.of(base)
              : Path.of(home, system.startsWith("Mac") ? "Library/Caches" : ".cache");
      return folder.isAbsolute() ? folder.resolve("jsan4j") : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  boolean isInteractive() {
    return interactive;
  }

  /** Writes a result to standard output. */
  synchronized void print(String text) {
    status("");
    try {
      if (failure == null) {
        out.write(text.getBytes(outCharset));
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  /** Passes on the results so far. */
  synchronized void drain() {
    try {
      if (failure == null) {
        out.flush();
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  /** Writes a line to standard error, after the results so far. */
  synchronized void note(String line) {
    status("");
    drain();
    err.writeBytes((line + "\n").getBytes(errCharset));
  }

  /** Shows a line that the next one replaces. */
  synchronized void status(String line) {
    if (statusWidth > 0 || !line.isEmpty()) {
      err.print("\r" + " ".repeat(statusWidth) + "\r" + line);
    }
    statusWidth = line.length();
  }

  /** Prints diagnostics, and returns the exit status that they mean. */
  int report(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      note(diagnostic.toString());
    }
    return diagnostics.stream().anyMatch(Diagnostic::isError) ? Cli.BAD_INPUT : Cli.DONE;
  }

  /** Prints a report or writes it to a file, and returns the exit status. */
  int report(TextReport report, @Nullable Path file) {
    if (file == null) {
      print(report.text());
    } else {
      report.writeTo(file);
    }
    return report(report.diagnostics());
  }

  /**
   * Flushes standard output, and returns false if writing failed for any reason but a closed pipe.
   */
  synchronized boolean flush() {
    drain();
    // A reader such as `head` may close the pipe early. Only the system's message distinguishes
    // that from a full disk.
    if (failure == null || String.valueOf(failure.getMessage()).contains("pipe")) {
      return true;
    }
    note("jsan: error: cannot write to standard output: " + failure.getMessage());
    return false;
  }
}
