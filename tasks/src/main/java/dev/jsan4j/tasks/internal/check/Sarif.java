package dev.jsan4j.tasks.internal.check;

import static dev.jsan4j.resolver.internal.text.JsonText.object;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.base.Version;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.text.Uris;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Findings as a SARIF 2.1.0 log. Numbers in comments are sections of that specification. */
final class Sarif {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
  private static final String BASE = "SRCROOT";

  private Sarif() {}

  static Map<String, Object> log(List<Diagnostic> findings, Path base) {
    Path root = base.toAbsolutePath().normalize();
    List<String> codes = findings.stream().map(Diagnostic::code).distinct().sorted().toList();
    List<Object> results = new ArrayList<>();
    for (Diagnostic d : findings) {
      results.add(
          object(
              "ruleId",
              d.code(),
              "ruleIndex",
              codes.indexOf(d.code()),
              "level",
              Findings.level(d.severity()),
              "message",
              text(d.hint().isEmpty() ? d.message() : d.message() + "\n" + d.hint()),
              "locations",
              d.file() == null
                  ? null
                  : List.of(
                      object(
                          "physicalLocation",
                          object(
                              "artifactLocation",
                              artifact(d.file(), root),
                              "region",
                              d.line() > 0
                                  ? object("startLine", d.line(), "startColumn", d.column())
                                  : null)))));
    }
    List<Map<String, Object>> rules =
        codes.stream()
            .map(code -> object("id", code, "shortDescription", text(describe(code))))
            .toList();
    String rootUri = root.toUri().toASCIIString();
    return object(
        "$schema",
        SCHEMA,
        "version",
        "2.1.0",
        "runs",
        List.of(
            object(
                "tool",
                    object(
                        "driver",
                        object("name", "jsan4j", "version", Version.number(), "rules", rules)),
                "originalUriBaseIds",
                    object(BASE, object("uri", rootUri.endsWith("/") ? rootUri : rootUri + "/")),
                "columnKind", "utf16CodeUnits",
                "newlineSequences", List.of("\r\n", "\n", "\r", "\u2028", "\u2029"),
                "results", results)));
  }

  /** Braces would start a placeholder (3.11.5), and {@code [text](target)} a link (3.11.6). */
  private static Map<String, Object> text(String plain) {
    return object("text", plain.replace("{", "{{").replace("}", "}}").replace("](", "\\]("));
  }

  /** Only a relative reference has a base (3.4.4). */
  private static Map<String, Object> artifact(Path file, Path root) {
    Path path = file.toAbsolutePath().normalize();
    return path.startsWith(root)
        ? object(
            "uri",
            Uris.encode(SourceFile.slashed(root, root.relativize(path))).replace(":", "%3A"),
            "uriBaseId",
            BASE)
        : object("uri", path.toUri().toASCIIString());
  }

  private static String describe(String code) {
    return switch (code) {
      case "cycle" -> "Files depend on each other.";
      case "harmful-cycle" -> "A file in a cycle uses a name before it is defined.";
      case "self-dependency" -> "A file depends on itself.";
      case "undeclared-dependency" ->
          "A file uses a global without depending on a file that defines it.";
      case "duplicate-function" -> "Two files of one page define the same global function.";
      case "unreachable" -> "No entry reaches a file.";
      case "missing-module" -> "A file asks for a module that no root has.";
      default -> "A file cannot be read or resolved as it stands: " + code.replace('-', ' ') + ".";
    };
  }
}
