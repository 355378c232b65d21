package dev.jsan4j.bundler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.Resolver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A bake in a process of its own, for what one JVM cannot show of itself. */
final class Child {
  private Child() {}

  /** Prepares a JVM with the heap that the manual names, which runs one job in a folder. */
  static ProcessBuilder java(Path dir, String... job) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName()));
    command.addAll(List.of(job));
    return new ProcessBuilder(command).directory(dir.toFile()).redirectErrorStream(true);
  }

  /** Runs it to a good end, and returns what it printed. */
  static String run(ProcessBuilder java) throws IOException, InterruptedException {
    Process process = java.start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed;
  }

  /**
   * Runs {@code bake ENTRY}, {@code minify} or {@code churn ENTRY...} on {@code js}, into {@code
   * out}. The last bakes each entry in turn, and prints a dot after each, until nobody reads them.
   */
  public static void main(String[] args) throws IOException {
    Resolver.Builder resolver = Resolver.builder().root(Path.of("js"));
    Bundler bundler = Bundler.builder().sourceMap(args[0].equals("minify")).build();
    Path out = Path.of("out");
    for (int i = 0; args[0].equals("churn") && !System.out.checkError(); i++) {
      String entry = args[1 + i % (args.length - 1)];
      bundler.bake(FaultsTest.pages(resolver.cacheDir(Path.of("cache")).build(), entry), out);
      System.out.print('.');
    }
    Report report =
        args[0].equals("minify")
            ? bundler.minify(resolver.build(), List.of(Path.of("js")), out)
            : bundler.bake(List.of(resolver.build().page().add(args[1])), out);
    System.out.write(report.diagnostics().toString().getBytes(UTF_8));
    System.out.flush();
  }
}
