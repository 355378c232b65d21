package dev.jsan4j.bundler.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.internal.cache.AtomicFiles;
import dev.jsan4j.resolver.internal.report.Code;
import dev.jsan4j.resolver.internal.report.Diagnostics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a report to a file. */
public final class ReportFile {
  private ReportFile() {}

  /**
   * Writes it whole or not at all.
   *
   * @throws JsanException if it cannot
   */
  public static void write(Path file, String text) {
    if (Files.isDirectory(file)) {
      throw Diagnostics.failure(Code.UNWRITABLE, file, "cannot write the file: it is a folder");
    }
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe is written to, never replaced.
        Files.write(file, text.getBytes(UTF_8));
      } else {
        AtomicFiles.replace(file, text.getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw Diagnostics.failure(
          Code.UNWRITABLE, file, "cannot write the file: " + Diagnostics.reason(e));
    }
  }
}
