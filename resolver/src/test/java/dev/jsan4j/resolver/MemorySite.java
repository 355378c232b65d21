package dev.jsan4j.resolver;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.jsan4j.testdata.Site;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Scripts below {@code js} on a file system in memory, where that relative path is the root. */
final class MemorySite {
  final Site js;
  final Resolver.Builder builder;

  MemorySite() {
    this(Configuration.unix());
  }

  MemorySite(Configuration system) {
    js = new Site(Jimfs.newFileSystem(system).getPath("js"));
    builder = Resolver.builder().root(js.dir());
  }

  /** Writes a script that only asks for modules, one on each line. */
  MemorySite uses(String path, String... modules) {
    js.file(path, Stream.of(modules).map(m -> "JSAN.use('" + m + "');").toArray(String[]::new));
    return this;
  }

  /** Adds a root beside {@code js}. */
  Site root(String name) {
    Site site = new Site(js.dir().resolveSibling(name));
    builder.root(site.dir());
    return site;
  }

  Page page(String... entries) {
    Page page = builder.build().page();
    Stream.of(entries).forEach(page::add);
    return page;
  }

  /** All that the command line would print about the page. */
  String said(String... entries) {
    return said(page(entries));
  }

  static String said(Page page) {
    return page.diagnostics().stream().map(Diagnostic::toString).collect(Collectors.joining("\n"));
  }
}
