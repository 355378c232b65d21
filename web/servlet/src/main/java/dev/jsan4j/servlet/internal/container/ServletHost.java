package dev.jsan4j.servlet.internal.container;

import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.web.Host;
import jakarta.servlet.ServletContext;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A servlet context as a host. Each setting comes from the first that has it: code, the framework's
 * properties, a context parameter, a system property.
 */
public record ServletHost(ServletContext context) implements Host {
  private static final System.Logger LOGGER = System.getLogger("dev.jsan4j.servlet");

  /** What was set from code. */
  public record Overrides(
      Map<String, String> parameters, List<String> roots, Consumer<Resolver.Builder> resolver) {}

  private record FrameworkProperties(Function<String, @Nullable String> lookup) {}

  /** Replaces what was set from code, which is too late once the application is running. */
  public void override(Overrides overrides) {
    if (RunningApp.isStarted(context)) {
      throw new IllegalStateException(
          "jsan4j is running already; install a setup while the application starts");
    }
    context.setAttribute(Overrides.class.getName(), overrides);
  }

  /** Lets a framework's own properties set the parameters. */
  public void readFrom(Function<String, @Nullable String> properties) {
    context.setAttribute(FrameworkProperties.class.getName(), new FrameworkProperties(properties));
  }

  private Overrides overrides() {
    return context.getAttribute(Overrides.class.getName()) instanceof Overrides set
        ? set
        : new Overrides(Map.of(), List.of(), builder -> {});
  }

  @Override
  public @Nullable String parameter(String name) {
    String value = overrides().parameters().get(name);
    if (value == null
        && context.getAttribute(FrameworkProperties.class.getName())
            instanceof FrameworkProperties properties) {
      value = properties.lookup().apply(name);
    }
    if (value == null) {
      value = context.getInitParameter(name);
    }
    return value != null ? value : System.getProperty(name);
  }

  @Override
  public List<String> roots() {
    return overrides().roots();
  }

  @Override
  public void configure(Resolver.Builder resolver) {
    overrides().resolver().accept(resolver);
  }

  @Override
  public String contextPath() {
    return context.getContextPath();
  }

  @Override
  public ClassLoader classLoader() {
    return Objects.requireNonNullElse(context.getClassLoader(), ServletHost.class.getClassLoader());
  }

  @Override
  public Path tempFolder() {
    return context.getAttribute(ServletContext.TEMPDIR) instanceof File dir
        ? dir.toPath()
        : Host.super.tempFolder();
  }

  @Override
  public @Nullable URL resourceUrl(String path) throws IOException {
    return context.getResource(path);
  }

  @Override
  public @Nullable Path resourceOnDisk(String path) {
    String real = context.getRealPath(path);
    return real == null ? null : Path.of(real);
  }

  @Override
  public Set<String> listResources(String folder) {
    return Objects.requireNonNullElse(context.getResourcePaths(folder), Set.of());
  }

  @Override
  public @Nullable InputStream openResource(String path) {
    return context.getResourceAsStream(path);
  }

  @Override
  public void log(System.Logger.Level level, String message) {
    LOGGER.log(level, message);
  }
}
