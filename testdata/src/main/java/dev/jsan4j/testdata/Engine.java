package dev.jsan4j.testdata;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.io.IOAccess;

/**
 * A page without a DOM, in GraalJS. It has {@code window}, {@code self} and an array {@code out}.
 */
public final class Engine implements AutoCloseable {
  private static final org.graalvm.polyglot.Engine SHARED =
      org.graalvm.polyglot.Engine.newBuilder("js")
          .option("engine.WarnInterpreterOnly", "false")
          .build();
  private final Context context;

  public Engine() {
    this("latest");
  }

  /** An engine with only the syntax and the built-ins of an edition, such as "5" or "2015". */
  public Engine(String edition) {
    context =
        Context.newBuilder("js")
            .engine(SHARED)
            .option("js.ecmascript-version", edition)
            .allowIO(IOAccess.ALL)
            .build();
    run("var window = this, self = this, out = [];");
  }

  /** Runs each script as its own tag would, and returns {@code out} as JSON. */
  public static String out(String... scripts) {
    try (Engine engine = new Engine()) {
      for (String script : scripts) {
        engine.run(script);
      }
      return engine.json("out");
    }
  }

  /** Runs a classic script, and then the jobs that it queued. */
  public Engine run(String script) {
    context.eval(Source.newBuilder("js", script, "script.js").cached(false).buildLiteral());
    return this;
  }

  /** Runs a file with the engine's own module loader. */
  public Engine runModule(Path file) {
    try {
      context.eval(
          Source.newBuilder("js", file.toFile())
              .mimeType("application/javascript+module")
              .cached(false)
              .build());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  /** The value of an expression, as JSON. */
  public String json(String expression) {
    return context.eval("js", "String(JSON.stringify(" + expression + "))").asString();
  }

  @Override
  public void close() {
    context.close();
  }
}
