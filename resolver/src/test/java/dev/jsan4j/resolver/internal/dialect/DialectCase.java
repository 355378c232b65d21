package dev.jsan4j.resolver.internal.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.testdata.Site;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** A site whose folder is the one root. */
abstract class DialectCase {
  @TempDir Path dir;

  Site site() {
    return new Site(dir);
  }

  Page page(String... entries) {
    Page page = Resolver.builder().root(dir).build().page();
    for (String entry : entries) {
      page.add(entry);
    }
    return page;
  }

  /** The files in order, joined by spaces, of a page that has no diagnostic. */
  String order(String... entries) {
    Page page = page(entries);
    assertThat(page.diagnostics()).isEmpty();
    return String.join(" ", page.uris(""));
  }

  /** The page's one diagnostic, with paths from the root. */
  String problem(String... entries) {
    List<Diagnostic> diagnostics = page(entries).diagnostics();
    assertThat(diagnostics).hasSize(1);
    return diagnostics
        .get(0)
        .toString()
        .replace('\\', '/')
        .replace(dir.toString().replace('\\', '/') + "/", "");
  }
}
