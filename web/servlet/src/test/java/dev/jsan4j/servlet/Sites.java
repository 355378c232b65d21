package dev.jsan4j.servlet;

import dev.jsan4j.bundler.Bundler;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Small sites, and the ways to bake and pack them. */
final class Sites {
  private Sites() {}

  /** A classic script that needs these modules, and adds its own name to the array named trace. */
  static String script(String name, String... needs) {
    return Arrays.stream(needs)
            .map(need -> "JSAN.use('" + need + "');\n")
            .collect(Collectors.joining())
        + "trace.push('"
        + name
        + "');";
  }

  /** Cart and Admin both need Base, through Util or directly. */
  static Site classic(Path dir) {
    return new Site(dir)
        .file("js/Base.js", script("Base"))
        .file("js/Util.js", script("Util", "Base"))
        .file("js/Shop/Cart.js", script("Cart", "Util"))
        .file("js/Shop/Admin.js", script("Admin", "Base"))
        .file("js/Alone.js", script("Alone"));
  }

  /** Beside the classic site, the modules one and two share a counter, and two loads late. */
  static Site modules(Path dir) {
    return classic(dir)
        .file(
            "js/lib/count.js",
            "trace.push('count');",
            "let n = 0;",
            "export const next = () => ++n;")
        .file(
            "js/lib/late.js",
            "import { next } from './count.js';",
            "export default 'late' + next();")
        .file(
            "js/one.js",
            "import './Util.js';",
            "import { next } from './lib/count.js';",
            "trace.push('one' + next());")
        .file(
            "js/two.js",
            "import { next } from './lib/count';",
            "trace.push('two' + next());",
            "export const later = async () => (await import('./lib/late.js')).default;");
  }

  /** Adds a WebJar of modules, and an mvnpm jar of CommonJS, to the site's libraries. */
  static Site webJars(Site site) throws IOException {
    String modern = "build/modern/META-INF/resources/webjars/modern/1.2.3/";
    String old = "build/old/META-INF/resources/_static/at/acme/old/2.0.0/";
    site.file(modern + "package.json", "{\"exports\": \"./src/index.js\", \"type\": \"module\"}")
        .file(modern + "src/index.js", "export { modern } from './word.js';")
        .file(modern + "src/word.js", "export const modern = 'webjar';")
        .file(modern + "src/unused.js", "export {};")
        .file(modern + "dist/Plain.js", script("Plain"))
        .file(old + "package.json", "{\"main\": \"main.js\"}")
        .file(old + "main.js", "exports.old = require('./word');")
        .file(old + "word.js", "module.exports = 'commonjs';");
    pack(site.path("build/modern"), site.path("WEB-INF/lib/modern-1.2.3.jar"));
    pack(site.path("build/old"), site.path("WEB-INF/lib/old-2.0.0.jar"));
    return site;
  }

  /** Bakes entries from js into jsan. A group is given as name=A,B. */
  static Site bake(Site site, String... entries) {
    return bake(site, Bundler.builder().sourceMap(true), entries);
  }

  static Site bake(Site site, Bundler.Builder bundler, String... entries) {
    Resolver resolver = Resolver.builder().root(site.path("js")).build();
    List<Page> pages = new ArrayList<>();
    for (String entry : entries) {
      Page page =
          entry.contains("=")
              ? resolver.page().named(entry.replaceAll("=.*", ""))
              : resolver.page();
      List.of(entry.replaceAll(".*=", "").split(",")).forEach(page::add);
      pages.add(page);
    }
    bundler.build().bake(pages, site.path("jsan"));
    return site;
  }

  /** Packs a folder as Maven does, with an entry for each folder. */
  static Path pack(Path dir, Path archive) throws IOException {
    Files.createDirectories(archive.getParent());
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(archive));
        Stream<Path> all = Files.walk(dir)) {
      for (Path path : all.skip(1).sorted().toList()) {
        jar.putNextEntry(new JarEntry(dir.toUri().relativize(path.toUri()).getPath()));
        if (Files.isRegularFile(path)) {
          Files.copy(path, jar);
        }
      }
    }
    return archive;
  }

  static void move(Site site, String from, String to) throws IOException {
    Files.createDirectories(site.path(to).getParent());
    Files.move(site.path(from), site.path(to));
  }
}
