package dev.jsan4j.tester.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.bundler.internal.write.SingleFile;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.text.Html;
import dev.jsan4j.tasks.TestTask;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * An XML file for each test file and mode, as Surefire writes them, and screenshots beside them.
 */
public final class JunitReporter implements Reporter {
  private static final String PREFIX = "TEST-jsan.";
  private static final int LONGEST_STEM = 150;

  private final Path dir;
  private final Map<String, String> stems = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** Removes the reports of earlier runs, which a reader would count with the new ones. */
  public JunitReporter(Path dir) {
    this.dir = dir;
    try (DirectoryStream<Path> old =
        Files.newDirectoryStream(Files.createDirectories(dir), PREFIX + "*.{xml,png}")) {
      for (Path file : old) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw Diagnostics.failure(
          Code.UNWRITABLE, dir, "cannot write reports here: " + Diagnostics.reason(e));
    }
  }

  @Override
  public void file(FileResult result) {
    // Readers take what stands before the last dot for a package.
    String suite = result.name().replace('.', '_').replace('/', '.') + "." + result.mode();
    String stem = stems.computeIfAbsent(result.title(), title -> unusedStem(suite));
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuite");
    xml.append(attribute("name", suite))
        .append(attribute("tests", result.outcomes().size()))
        .append(attribute("failures", result.count(Outcome.Status.FAIL)))
        .append(attribute("errors", result.count(Outcome.Status.FAULT)))
        .append(attribute("skipped", result.skips()))
        .append(attribute("time", BigDecimal.valueOf(result.millis(), 3)))
        .append(">\n");
    Map<String, Integer> seen = new HashMap<>();
    for (Outcome outcome : result.outcomes()) {
      String name = outcome.name().isEmpty() ? "(unnamed)" : outcome.name();
      // Surefire's reader takes two cases of one name for two runs of a flaky test.
      int repeat = seen.merge(name, 1, Integer::sum);
      xml.append("  <testcase")
          .append(attribute("name", repeat == 1 ? name : name + " (" + repeat + ")"))
          .append(attribute("classname", suite))
          .append(attribute("file", result.name()))
          .append(attribute("time", BigDecimal.valueOf(outcome.millis(), 3)))
          .append(
              outcome.status() == Outcome.Status.PASS ? "/>" : ">" + body(outcome) + "</testcase>")
          .append('\n');
    }
    StringBuilder console = new StringBuilder(String.join("\n", result.console()));
    if (result.screenshot() != null) {
      Path png = dir.resolve(stem + ".png");
      SingleFile.write(png, result.screenshot());
      console.append("\n[[ATTACHMENT|").append(png.toAbsolutePath()).append("]]\n");
    }
    xml.append("  <system-out>").append(escape(console.toString())).append("</system-out>\n");
    SingleFile.write(dir.resolve(stem + ".xml"), (xml + "</testsuite>\n").getBytes(UTF_8));
  }

  private String unusedStem(String suite) {
    String safe = suite.replaceAll("[^\\w.-]", "_");
    String stem = PREFIX + safe.substring(Math.max(0, safe.length() - LONGEST_STEM));
    String unused = stem;
    for (int i = 2; !taken.add(unused.toLowerCase(Locale.ROOT)); i++) {
      unused = stem + "-" + i;
    }
    return unused;
  }

  private static String body(Outcome outcome) {
    if (!outcome.failed()) {
      return "<skipped" + attribute("message", outcome.text()) + "/>";
    }
    boolean fault = outcome.status() == Outcome.Status.FAULT;
    String element = fault ? "error" : "failure";
    String message =
        fault
            ? outcome.name()
            : outcome.expected() != null
                ? "expected " + outcome.expected() + ", but got " + outcome.actual()
                : outcome.text().lines().findFirst().orElse("failed");
    return "<%s%s%s>%s</%1$s>"
        .formatted(
            element,
            attribute("message", message),
            attribute("type", element),
            escape(message + "\n" + String.join("\n", outcome.details())));
  }

  private static String attribute(String name, Object value) {
    return " " + name + "=\"" + escape(value.toString()).replace("\n", "&#10;") + "\"";
  }

  /** XML 1.0 cannot hold most control characters or a lone surrogate, even as a reference. */
  private static String escape(String text) {
    StringBuilder legal = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      boolean control = c < ' ' && c != '\n' && c != '\t';
      if (control || Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF) {
        legal.append("\\u%04X".formatted(c));
      } else {
        legal.appendCodePoint(c);
      }
    }
    return Html.escape(legal.toString());
  }

  @Override
  public void end(TestTask.Result totals) {}
}
