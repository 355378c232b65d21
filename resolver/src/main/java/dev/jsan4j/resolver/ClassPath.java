package dev.jsan4j.resolver;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An application's class path, in which a {@link Project} finds packages and {@code classpath:}.
 */
public interface ClassPath {
  /** The jars of the dependencies, in order. A folder with a jar's layout serves as one. */
  List<Path> dependencies();

  /** The application's own file or folder with a name such as {@code static/js}, if it has one. */
  default @Nullable Path resource(String name) {
    return null;
  }
}
