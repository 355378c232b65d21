package dev.jsan4j.tasks.internal.check;

import dev.jsan4j.bundler.EcmaVersion;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.base.Resources;
import dev.jsan4j.testdata.Site;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.Arguments;

/** A site whose folder is the one root. */
abstract class CheckCase {
  @TempDir Path dir;

  /** The three parts of each line {@code OUTCOME: FIRST ‖ SECOND} of a table. */
  static Stream<Arguments> rows(String table) {
    return Resources.text(CheckCase.class, table)
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(
            line -> {
              int colon = line.indexOf(": ");
              int bar = line.indexOf(" ‖ ");
              return Arguments.of(
                  line.substring(0, colon),
                  line.substring(colon + 2, bar),
                  line.substring(bar + 3));
            });
  }

  Site file(String path, String... lines) {
    return new Site(dir).file(path, lines);
  }

  Resolver.Builder builder() {
    return Resolver.builder().root(dir);
  }

  static List<Page> pages(Resolver resolver, String... entries) {
    return Stream.of(entries).map(entry -> resolver.page().add(entry)).toList();
  }

  Findings check(String... entries) {
    return check(builder(), List.of(), entries);
  }

  Findings check(Resolver.Builder builder, List<String> ignored, String... entries) {
    Resolver resolver = builder.build();
    return Checker.check(
        resolver, pages(resolver, entries), new Suppressions(ignored, dir), EcmaVersion.ESNEXT);
  }

  /** Each finding as {@code file:line severity code}. */
  List<String> brief(List<Diagnostic> findings) {
    return findings.stream()
        .map(
            d ->
                local(
                    d.file()
                        + ":"
                        + d.line()
                        + " "
                        + Findings.level(d.severity())
                        + " "
                        + d.code()))
        .toList();
  }

  List<String> brief(Findings findings) {
    return brief(findings.all());
  }

  String text(Findings findings) {
    return local(findings.text());
  }

  /** The text with its paths from the root. */
  String local(String text) {
    return text.replace(dir + dir.getFileSystem().getSeparator(), "").replace('\\', '/');
  }
}
