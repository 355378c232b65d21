package dev.jsan4j.tasks.internal.init;

import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.base.Limits;
import dev.jsan4j.resolver.internal.options.OptionValues;
import dev.jsan4j.resolver.internal.source.DiskView;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where an application keeps its pages, and the folders whose files it serves. */
final class AppFolders {
  private static final List<String> WEB_ROOTS =
      List.of("src/main/webapp", "WebContent", "WebRoot", "web-app", "webapp");

  /** In the order in which Spring Boot searches them. */
  private static final List<String> STATIC =
      List.of("META-INF/resources", "resources", "static", "public");

  private static final List<String> TEMPLATES =
      List.of("src/main/resources/templates", "grails-app/views", "src/main/jte");

  private static final Set<String> NOT_SOURCES =
      Set.of("target", "node_modules", "bower_components");

  private static final Pattern PAGE =
      Pattern.compile(
          "(?i).*\\.([xs]?html?|jsp[fx]?|tag[fx]?|inc|ftlh?|vm|gsp|mustache|hbs|peb|jte|twig)");

  /** The folders that a URL from the application's top is found in. */
  final List<Path> webRoots = new ArrayList<>();

  /** The roots of asset-pipeline. */
  final List<Path> assetRoots = new ArrayList<>();

  /** Each page, with its path below its web root or its folder of templates. */
  final Map<Path, String> pages = new LinkedHashMap<>();

  /** The folders below the base that have a build of their own, if the base has no web root. */
  final List<Path> modules = new ArrayList<>();

  private final DiskView disk = new DiskView(false);

  AppFolders(BuildFiles build) {
    Path base = build.base;
    String stated = build.pom.parameter(build.pom.plugin("maven-war-plugin"), "warSourceDirectory");
    Stream.concat(
            Stream.concat(Stream.of(stated).filter(text -> !text.isEmpty()), WEB_ROOTS.stream())
                .map(name -> OptionValues.path(base, name)),
            Stream.concat(Stream.of(base), folders(base).stream())
                .filter(dir -> Files.isDirectory(dir.resolve("WEB-INF"))))
        .filter(Files::isDirectory)
        .findFirst()
        .ifPresent(webRoots::add);
    STATIC.stream()
        .map(base.resolve("src/main/resources")::resolve)
        .filter(Files::isDirectory)
        .forEach(webRoots::add);
    Stream.of("grails-app/assets", "src/assets")
        .map(base::resolve)
        .filter(
            dir -> build.gradle != null || build.pom.exists() || dir.endsWith("grails-app/assets"))
        .forEach(dir -> assetRoots.addAll(folders(dir)));
    List<Path> tops =
        new ArrayList<>(TEMPLATES.stream().map(base::resolve).filter(Files::isDirectory).toList());
    if (webRoots.isEmpty() && tops.isEmpty()) {
      folders(base).stream().filter(AppFolders::hasBuild).forEach(modules::add);
      if (modules.isEmpty()) {
        webRoots.add(base);
      }
    }
    tops.addAll(0, webRoots);
    tops.forEach(top -> collect(top, ""));
  }

  private static boolean hasBuild(Path dir) {
    return Stream.of("pom.xml", "build.gradle", "build.gradle.kts")
        .map(dir::resolve)
        .anyMatch(Files::exists);
  }

  /** The folders directly in one, by name, without those that tools fill. */
  private List<Path> folders(Path dir) {
    return disk.listing(dir).children().stream()
        .filter(Files::isDirectory)
        .filter(AppFolders::isSource)
        .toList();
  }

  private static boolean isSource(Path path) {
    String name = DisplayText.nameOf(path);
    return !name.startsWith(".")
        && !NOT_SOURCES.contains(name)
        && !(name.equals("build") && hasBuild(path.resolveSibling("")));
  }

  private void collect(Path dir, String prefix) {
    for (Path child : disk.listing(dir).children()) {
      String name = prefix + DisplayText.nameOf(child);
      if (!isSource(child) || pages.size() > Limits.FILES) {
        continue;
      }
      // A link to a parent would give the same pages under endless names.
      if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
        collect(child, name + "/");
      } else if (PAGE.matcher(name).matches()) {
        pages.putIfAbsent(child, name);
      }
    }
  }
}
