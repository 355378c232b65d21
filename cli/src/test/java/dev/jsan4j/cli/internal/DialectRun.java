package dev.jsan4j.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Engine;
import dev.jsan4j.testdata.Site;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One run of the command line on a site.
 *
 * @param err with paths from the site's folder
 */
record DialectRun(int status, String out, String err) {
  /** Runs a command without a disk cache. {@code ~/} stands for the site's folder. */
  static DialectRun of(Site site, String command) {
    return of(site, Map.of(), command.split(" ", -1));
  }

  static DialectRun of(Site site, Map<String, String> env, String... words) {
    String home = site.dir() + File.separator;
    String[] args =
        Stream.concat(Arrays.stream(words), Stream.of("--no-cache"))
            .map(word -> word.replace("~/", home))
            .toArray(String[]::new);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Cli.run(args, new Terminal(out, err, env, false));
    return new DialectRun(
        status, out.toString(UTF_8), err.toString(UTF_8).replace(home, "").replace('\\', '/'));
  }

  /** Standard output, of a run that had nothing to complain of. */
  String clean() {
    assertThat(err).isEmpty();
    assertThat(status).isZero();
    return out;
  }

  /** The array {@code out} once the output has run, with single quotes. */
  String result() {
    return Engine.out(clean()).replace('"', '\'');
  }

  String failure() {
    assertThat(out).isEmpty();
    assertThat(status).isEqualTo(Cli.BAD_INPUT);
    return err;
  }
}
