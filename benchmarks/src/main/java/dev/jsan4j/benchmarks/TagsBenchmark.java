package dev.jsan4j.benchmarks;

import dev.jsan4j.bundler.Bundler;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.servlet.JsanSetup;
import dev.jsan4j.servlet.Scripts;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRequestWrapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.connector.RequestFacade;
import org.apache.catalina.startup.Tomcat;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * One request's tags, with a nonce, for five names that need 30 files in five folders. Every file
 * is baked as a bundle of its own, so both modes write 30 tags and the runtime's.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class TagsBenchmark {
  private static final int FOLDERS = 5;
  private static final int FILES_EACH = 6;

  private final Tomcat tomcat = new Tomcat();
  private final List<Path> files = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final Map<String, ServletContext> applications = new HashMap<>();
  private Path dir = Path.of("");

  /** All that the helper asks of a request. */
  private static final class Request extends ServletRequestWrapper {
    private final Map<String, Object> attributes = new HashMap<>();
    private final @Nullable ServletContext context;

    Request(@Nullable ServletContext context) {
      super(new RequestFacade(null));
      this.context = context;
    }

    @Override
    public @Nullable Object getAttribute(String name) {
      return attributes.get(name);
    }

    @Override
    public void setAttribute(String name, Object value) {
      attributes.put(name, value);
    }

    @Override
    public @Nullable ServletContext getServletContext() {
      return context;
    }
  }

  /** Starts the same site in both modes, in a Tomcat that has no connector. */
  @Setup
  public void start() throws IOException, LifecycleException {
    dir = Files.createTempDirectory("jsan-tags");
    writeSite();
    tomcat.setBaseDir(dir.resolve("tomcat").toString());
    for (String mode : List.of("source", "baked")) {
      Context context = tomcat.addContext("/" + mode, dir.toString());
      context.addParameter("jsan.mode", mode);
      context.addServletContainerInitializer(
          (classes, application) -> {
            new JsanSetup().install(application);
            applications.put(mode, application);
          },
          null);
    }
    tomcat.start();
    for (String page : List.of(baked(), source())) {
      if (page.lines().count() != files.size() + 1) {
        stop();
        throw new IllegalStateException(
            "a page lacks a tag for each file and the runtime:\n" + page);
      }
    }
  }

  private void writeSite() throws IOException {
    List<String> modules = new ArrayList<>();
    for (int folder = 0; folder < FOLDERS; folder++) {
      Path parent = Files.createDirectories(dir.resolve("js/Part" + folder));
      String need = "";
      for (int file = 0; file < FILES_EACH; file++) {
        String name = "Part" + folder + ".Widget" + file;
        files.add(
            Files.writeString(
                parent.resolve("Widget" + file + ".js"), need + "start('" + name + "');"));
        modules.add(name);
        need = "JSAN.use('" + name + "');";
      }
      names.add(modules.get(modules.size() - 1));
    }
    Resolver resolver = Resolver.builder().root(dir.resolve("js")).build();
    Bundler.builder()
        .build()
        .bake(
            modules.stream().map(name -> resolver.page().add(name)).toList(), dir.resolve("jsan"));
    // A file saved in the last three seconds would be compared by content too.
    try (Stream<Path> all = Files.walk(dir)) {
      for (Path path : all.toList()) {
        Files.setLastModifiedTime(path, FileTime.fromMillis(0));
      }
    }
  }

  /** Stops Tomcat and removes the site. */
  @TearDown
  public void stop() throws IOException, LifecycleException {
    tomcat.stop();
    tomcat.destroy();
    PathUtils.deleteDirectory(dir);
  }

  private String page(String mode) {
    Scripts scripts = Scripts.of(new Request(applications.get(mode)));
    names.forEach(scripts::add);
    return scripts.nonce("3q2u7wSx1kPZr0b9Yc5mHg").render();
  }

  /** Includes the check that the manifest is unchanged. */
  @Benchmark
  public String baked() {
    return page("baked");
  }

  /** Includes the check that every file and folder is unchanged. */
  @Benchmark
  public String source() {
    return page("source");
  }

  /** The least that any check for edits can cost. */
  @Benchmark
  public void statOfEachFile(Blackhole results) throws IOException {
    for (Path file : files) {
      results.consume(Files.readAttributes(file, BasicFileAttributes.class));
    }
  }
}
