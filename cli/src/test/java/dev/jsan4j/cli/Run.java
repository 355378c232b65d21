package dev.jsan4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.cli.internal.Cli;
import dev.jsan4j.cli.internal.Terminal;
import dev.jsan4j.testdata.Engine;
import dev.jsan4j.testdata.Site;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** What one run of the command line gave. */
record Run(int status, String out, String err) {
  /** A process, whose streams go to files. */
  record Started(Process process, Path out, Path err) {
    Run await() {
      try {
        assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the process ends").isTrue();
        Run run = new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        Files.delete(out);
        Files.delete(err);
        return run;
      } catch (IOException | InterruptedException e) {
        throw new AssertionError(e);
      } finally {
        process.destroyForcibly();
      }
    }
  }

  /** Runs it in this process. In the arguments, {@code ~} stands for the site's folder. */
  static Run of(Site site, String line) {
    return of(site, Map.of(), false, line);
  }

  static Run of(Site site, Map<String, String> env, boolean terminal, String line) {
    return of(site, env, terminal, words(site, line));
  }

  /** Runs it in this process, without a disk cache. */
  static Run uncached(Site site, String line) {
    return of(site, line + " --no-cache");
  }

  /** The same, with words that may hold spaces. */
  static Run uncached(Site site, Map<String, String> env, String... words) {
    return of(
        site,
        env,
        false,
        Stream.concat(Stream.of(words), Stream.of("--no-cache"))
            .map(word -> word.replace("~", site.dir().toString()))
            .toArray(String[]::new));
  }

  private static Run of(Site site, Map<String, String> env, boolean terminal, String[] args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Cli.run(args, new Terminal(out, err, withCache(site, env), terminal));
    String folder = site.dir() + File.separator;
    return new Run(
        status, out.toString(UTF_8).replace(folder, ""), err.toString(UTF_8).replace(folder, ""));
  }

  static String[] words(Site site, String line) {
    return Stream.of(line.split(" ", -1))
        .filter(word -> !word.isEmpty())
        .map(word -> word.replace("~", site.dir().toString()))
        .toArray(String[]::new);
  }

  /** Keeps the default cache inside the site. */
  static Map<String, String> withCache(Site site, Map<String, String> env) {
    Map<String, String> all = new HashMap<>(env);
    all.putIfAbsent("XDG_CACHE_HOME", site.path(".cache").toString());
    all.putIfAbsent("LOCALAPPDATA", site.path(".cache").toString());
    return all;
  }

  /** The command that runs it in a JVM of its own. */
  static List<String> java(List<String> flags, String line) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xmx512m"));
    command.addAll(flags);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(line.split(" ", -1)));
    return command;
  }

  /** Starts it in a JVM of its own, in the site's folder. */
  static Started start(Site site, String line) {
    return process(site.dir(), withCache(site, Map.of()), java(List.of(), line));
  }

  static Started process(Path dir, Map<String, String> env, List<String> command) {
    try {
      Path out = Files.createTempFile("jsan", ".out");
      Path err = Files.createTempFile("jsan", ".err");
      ProcessBuilder builder =
          new ProcessBuilder(command)
              .directory(dir.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile());
      builder
          .environment()
          .keySet()
          .removeIf(name -> name.startsWith("JSAN_") || name.endsWith("_OPTIONS"));
      builder.environment().putAll(env);
      return new Started(builder.start(), out, err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<String> lines() {
    return out.lines().toList();
  }

  /** Asserts that it ended well and said nothing. */
  Run quiet() {
    assertThat(err).isEmpty();
    assertThat(status).isZero();
    return this;
  }

  /** Standard output, of a quiet run. */
  String clean() {
    return quiet().out;
  }

  /** The array {@code out} once the output has run, with single quotes. */
  String result() {
    return Engine.out(clean()).replace('"', '\'');
  }

  /** Standard error, of a run that refused its input. */
  String failure() {
    assertThat(out).isEmpty();
    assertThat(status).isEqualTo(Cli.BAD_INPUT);
    return err;
  }
}
