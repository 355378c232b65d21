package dev.jsan4j.testdata;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** Finds the outside programs that some tests need. */
public final class Programs {
  private Programs() {}

  /**
   * Finds a program on the PATH. Without it the calling test is skipped, with a line on standard
   * error, or fails if the system property is set.
   *
   * @param names the names that the program goes by, best first
   */
  public static Path require(String property, String... names) {
    for (String name : names) {
      for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
        for (String suffix : List.of("", ".exe", ".cmd")) {
          File file = new File(folder, name + suffix);
          if (!folder.isEmpty() && file.isFile() && file.canExecute()) {
            return file.toPath().toAbsolutePath();
          }
        }
      }
    }
    return absent(property, names[0] + " is not on the PATH");
  }

  /** The {@code node_modules} in which .ci/run installs Joose, for a test in a module's folder. */
  public static Path joose() {
    Path packages =
        Path.of(Files.isDirectory(Path.of("../.ci")) ? ".." : "../..", ".ci/node_modules");
    return Files.isDirectory(packages.resolve("joose"))
        ? packages
        : absent("jsan.requireJoose", "Joose is not installed");
  }

  /** The same folder, with the test frameworks. */
  public static Path testFrameworks() {
    Path packages = Path.of("../.ci/node_modules").toAbsolutePath().normalize();
    return Files.isDirectory(packages.resolve("tape"))
        ? packages
        : absent("jsan.requireBrowser", "the test frameworks are not installed");
  }

  private static Path absent(String property, String missing) {
    if (!System.getProperty(property, "false").equals("false")) {
      return Assertions.fail(missing + ", and -D" + property + " requires it");
    }
    // Surefire counts skipped tests but does not print why.
    System.err.println("SKIPPED a test: " + missing + " (-D" + property + " makes this a failure)");
    return Assumptions.abort(missing);
  }
}
