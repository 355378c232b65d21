package dev.jsan4j.tasks.internal.init;

import dev.jsan4j.resolver.internal.options.OptionValues;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A POM with the parents that lie beside it on disk. Every profile counts, since a build often
 * makes its bundles only in one.
 */
final class Pom {
  private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");

  /** A property that names itself would never stop expanding. */
  private static final int EXPANSIONS = 5;

  /** The POM and then its parents; empty if there is no such file. */
  private final List<XmlElement> chain = new ArrayList<>();

  private final Map<String, String> properties = new HashMap<>();

  Pom(Path file) {
    Set<Path> seen = new HashSet<>();
    for (Path at = file; Files.isRegularFile(at) && seen.add(at.toAbsolutePath().normalize()); ) {
      XmlElement pom = XmlElement.read(at);
      if (!chain.isEmpty()
          && !pom.textAt("artifactId")
              .equals(chain.get(chain.size() - 1).textAt("parent/artifactId"))) {
        break;
      }
      chain.add(pom);
      if (pom.all("parent").isEmpty()) {
        break;
      }
      String relative = pom.textAt("parent/relativePath");
      at =
          OptionValues.path(at.resolveSibling(""), relative.isEmpty() ? "../pom.xml" : relative)
              .normalize();
      at = Files.isDirectory(at) ? at.resolve("pom.xml") : at;
    }
    String folder = file.toAbsolutePath().resolveSibling("").toString();
    properties.putAll(
        Map.of(
            "basedir",
            folder,
            "project.basedir",
            folder,
            "project.build.directory",
            folder + "/target"));
    all("properties")
        .forEach(
            list -> list.children.forEach(each -> properties.putIfAbsent(each.name, each.text())));
  }

  boolean exists() {
    return !chain.isEmpty();
  }

  /** The elements at a path in the POM, its parents and their profiles, the nearest first. */
  List<XmlElement> all(String path) {
    return chain.stream()
        .flatMap(
            pom ->
                Stream.concat(pom.all(path).stream(), pom.all("profiles/profile/" + path).stream()))
        .toList();
  }

  /** Text with the properties that are known put in. */
  String expand(String text) {
    String result = text;
    for (int i = 0; i < EXPANSIONS && result.length() < 4096; i++) {
      result =
          PROPERTY
              .matcher(result)
              .replaceAll(
                  use ->
                      Matcher.quoteReplacement(properties.getOrDefault(use.group(1), use.group())));
    }
    return result;
  }

  /** Each declaration of a plugin, the nearest first and the managed ones last. */
  List<XmlElement> plugin(String artifactId) {
    return Stream.concat(
            all("build/plugins/plugin").stream(),
            all("build/pluginManagement/plugins/plugin").stream())
        .filter(plugin -> plugin.textAt("artifactId").equals(artifactId))
        .toList();
  }

  /** A parameter from the first of these plugins or executions that configures it, or empty. */
  String parameter(List<XmlElement> owners, String name) {
    return expand(
        owners.stream()
            .map(owner -> owner.textAt("configuration/" + name))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse(""));
  }

  /** Each dependency as {@code group:artifact:version}, where the version may be empty. */
  List<String> dependencies() {
    List<String> found = new ArrayList<>();
    for (XmlElement dependency : all("dependencies/dependency")) {
      String version =
          Stream.concat(
                  Stream.of(dependency),
                  all("dependencyManagement/dependencies/dependency").stream())
              .filter(each -> nameOf(each).equals(nameOf(dependency)))
              .map(each -> expand(each.textAt("version")))
              .filter(text -> !text.isEmpty())
              .findFirst()
              .orElse("");
      if (!dependency.textAt("scope").equals("test")) {
        found.add(nameOf(dependency) + ":" + version);
      }
    }
    return found;
  }

  private String nameOf(XmlElement dependency) {
    return expand(dependency.textAt("groupId") + ":" + dependency.textAt("artifactId"));
  }
}
