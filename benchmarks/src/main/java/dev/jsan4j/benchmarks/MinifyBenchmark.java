package dev.jsan4j.benchmarks;

import dev.jsan4j.bundler.Bundler;
import dev.jsan4j.bundler.Report;
import dev.jsan4j.resolver.Resolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.file.PathUtils;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Reads, minifies and writes a folder's scripts in a warm JVM, with no cache. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 25)
@Measurement(iterations = 15)
@Fork(1)
public class MinifyBenchmark {
  @Param("testdata/shop/src/main/webapp/js")
  public String folder = "";

  private Path outDir = Path.of("");

  /** Gives each run an empty output folder. */
  @Setup(Level.Iteration)
  public void createOutDir() throws IOException {
    outDir = Files.createTempDirectory("jsan-warm");
  }

  /** Removes the run's output. */
  @TearDown(Level.Iteration)
  public void deleteOutDir() throws IOException {
    PathUtils.deleteDirectory(outDir);
  }

  /** A new resolver has nothing in memory, and no disk cache unless it is given one. */
  @Benchmark
  public Report minify() {
    return Bundler.builder()
        .build()
        .minify(Resolver.builder().build(), List.of(Path.of(folder)), outDir);
  }
}
