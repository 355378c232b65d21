package dev.jsan4j.maven.internal;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.Internals;
import dev.jsan4j.resolver.internal.cache.Stamp;
import dev.jsan4j.resolver.internal.packages.Jars;
import dev.jsan4j.resolver.internal.report.Code;
import dev.jsan4j.resolver.internal.report.Place;
import dev.jsan4j.resolver.internal.report.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The scripts of one execution. Jars are opened only when the resolver is asked for, and stay open
 * until {@link #close}.
 */
public final class Sources implements AutoCloseable {
  private static final String CLASS_PATH = "classpath:";

  private final Layout layout;
  private final List<String> roots;
  private final List<Path> classPath = new ArrayList<>();
  private final Resolver.Builder builder;
  private final String key;
  private @Nullable Jars jars;
  private @Nullable Resolver resolver;

  /**
   * Sources in these roots, or without any in the default one.
   *
   * @param packages jars that come before the project's dependencies
   * @param settings all else that the resolver is told
   */
  public Sources(
      Layout layout, List<String> roots, List<String> packages, Resolver.Builder settings) {
    this.layout = layout;
    this.roots = roots;
    builder = settings;
    packages.forEach(jar -> classPath.add(layout.path(jar)));
    classPath.addAll(layout.dependencies());
    List<String> parts =
        new ArrayList<>(List.of(Internals.workspace(settings.build().page()).settings.toString()));
    parts.add(roots.isEmpty() ? String.valueOf(layout.defaultRoot()) : "");
    roots.forEach(root -> parts.add(root + " " + describe(local(root))));
    classPath.forEach(jar -> parts.add(describe(jar)));
    key = Values.key(parts);
  }

  /** An archive counts by its size and times, so that none has to be opened. */
  private static String describe(@Nullable Path path) {
    Stamp stamp = path == null || Files.isDirectory(path) ? Stamp.NONE : Stamp.of(path);
    return path + " " + stamp.size() + " " + stamp.modified() + " " + stamp.changed();
  }

  /** Text that differs whenever a setting, the place of a root, or an archive does. */
  public String key() {
    return key;
  }

  /** Text that differs whenever {@link #file} finds another file, as long as the key holds. */
  public String keyOf(String file) {
    return file + " " + local(file);
  }

  /**
   * The resolver, with the project's dependencies as its packages.
   *
   * @throws JsanException if a root is nowhere to be found
   */
  public Resolver resolver() {
    if (resolver == null) {
      if (roots.isEmpty()) {
        builder.root(defaultRoot());
      }
      roots.forEach(root -> builder.root(root(root)));
      classPath.forEach(builder::packages);
      resolver = builder.build();
    }
    return resolver;
  }

  /** A file by its path from the project's folder, or by {@code classpath:PATH}. */
  public Path file(String text) {
    Path own = local(text);
    if (own != null) {
      return own;
    }
    String name = onClassPath(text);
    int slash = name.lastIndexOf('/');
    Path folder = jars().folder(name.substring(0, slash + 1));
    if (folder == null || !Files.exists(folder.resolve(name.substring(slash + 1)))) {
      throw notOnClassPath(Code.UNREADABLE, text);
    }
    return folder.resolve(name.substring(slash + 1));
  }

  private Path defaultRoot() {
    Path root = layout.defaultRoot();
    if (root == null) {
      throw missing(
          Code.BAD_ROOT,
          "the project has no folder of scripts",
          "looked for "
              + layout.defaultRoots().stream().map(layout::shown).collect(Collectors.joining(", "))
              + "; name another in <roots>");
    }
    return root;
  }

  private Path root(String text) {
    Path local = local(text);
    if (local != null) {
      return local;
    }
    Path found = jars().folder(onClassPath(text));
    if (found == null) {
      throw notOnClassPath(Code.BAD_ROOT, text);
    }
    return found;
  }

  /**
   * What a location names outside the dependencies. A WebJar's path needs no prefix, unless the
   * project has such a folder itself.
   */
  private @Nullable Path local(String text) {
    if (text.startsWith(CLASS_PATH)) {
      return layout.own(onClassPath(text));
    }
    Path path = layout.path(text);
    return Files.exists(path) || !text.matches("(META-INF/resources/)?webjars/.+") ? path : null;
  }

  private static String onClassPath(String text) {
    return text.replaceFirst("^" + CLASS_PATH + "/*", "");
  }

  private static JsanException notOnClassPath(Code code, String text) {
    return missing(
        code,
        "neither the project's resources nor its dependencies have " + text,
        "a dependency counts if its scope is compile, provided or runtime");
  }

  private static JsanException missing(Code code, String message, String hint) {
    return new JsanException(List.of(Problem.error(code, Place.NONE, message, hint).in(null)));
  }

  private Jars jars() {
    if (jars == null) {
      jars = Jars.open(classPath);
    }
    return jars;
  }

  @Override
  public void close() {
    if (jars != null) {
      jars.close();
    }
  }
}
