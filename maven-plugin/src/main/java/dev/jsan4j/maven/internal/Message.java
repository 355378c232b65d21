package dev.jsan4j.maven.internal;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.Diagnostic.Severity;
import dev.jsan4j.resolver.internal.cache.Packer;
import dev.jsan4j.resolver.internal.cache.Unpacker;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A diagnostic, ready for the log and for an IDE, in a form that outlives the jar which it may be
 * about.
 *
 * @param file empty if it is about no file that an IDE can open
 * @param logged as the command line prints it
 * @param marker as an IDE shows it, beside the place
 */
public record Message(
    Severity severity, String file, int line, int column, String logged, String marker) {
  static Message of(Diagnostic d) {
    Path file = d.file();
    String jar = file == null ? "" : Layout.jarOf(file);
    // A package's file is named as if its jar were a folder.
    if (file == null || !jar.isEmpty() || !Files.isRegularFile(file)) {
      return new Message(d.severity(), "", 0, 0, jar + d, jar + d);
    }
    return new Message(
        d.severity(),
        file.toAbsolutePath().toString(),
        d.line(),
        d.column(),
        d.toString(),
        (d.message() + "\n" + d.hint()).strip());
  }

  void write(Packer out) {
    out.text(severity.name()).text(file).number(line).number(column).text(logged).text(marker);
  }

  static Message read(Unpacker in) {
    return new Message(
        Severity.valueOf(in.text()), in.text(), in.count(), in.count(), in.text(), in.text());
  }
}
