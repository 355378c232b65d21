package dev.jsan4j.servlet;

import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.servlet.internal.container.Installer;
import dev.jsan4j.servlet.internal.container.ServletHost;
import jakarta.servlet.ServletContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Sets the helper up from code. What is set here wins over the context parameter of the same name.
 *
 * <pre>{@code
 * new JsanSetup().root("/WEB-INF/js").prefix("https://cdn.example.com/js").install(context);
 * }</pre>
 *
 * <p>A <i>location</i> is a folder of the web application ({@code /js}), on the class path ({@code
 * classpath:static/js}) or on disk ({@code file:src/js}).
 */
public final class JsanSetup {
  private final Map<String, String> parameters = new HashMap<>();
  private final List<String> roots = new ArrayList<>();
  private Consumer<Resolver.Builder> resolver = builder -> {};

  /** A setup that changes nothing yet. */
  public JsanSetup() {}

  /** Sets where scripts come from; the default is {@link Mode#AUTO}. */
  public JsanSetup mode(Mode mode) {
    return set(Option.MODE, mode.name());
  }

  /**
   * Adds the location of a root. Without one, the root is the first that exists of {@code /js},
   * {@code classpath:js} and {@code classpath:static/js}.
   */
  public JsanSetup root(String location) {
    roots.add(location);
    return this;
  }

  /**
   * Sets the location of the baked files. The default is the first of {@code /jsan} and {@code
   * classpath:META-INF/jsan} that has a manifest.
   */
  public JsanSetup baked(String location) {
    return set(Option.BAKED, location);
  }

  /** Sets where the servlet answers, below the context path; the default is {@code /jsan}. */
  public JsanSetup path(String path) {
    return set(Option.PATH, path);
  }

  /** Sets the URL of a CDN, or the path of a proxy, that tags use in place of the servlet's own. */
  public JsanSetup prefix(String prefix) {
    return set(Option.PREFIX, prefix);
  }

  /** Sets the default of {@link Scripts#defer}, which is otherwise false. */
  public JsanSetup defer(boolean defer) {
    return set(Option.DEFER, String.valueOf(defer));
  }

  /** Names the request attribute that holds the page's nonce; the default is {@code cspNonce}. */
  public JsanSetup nonceAttribute(String name) {
    return set(Option.NONCE_ATTRIBUTE, name);
  }

  /**
   * Has each unbundled module entry show its exports as {@code name[entry]}, as the bundler's
   * option of this name does for baked ones.
   */
  public JsanSetup globalName(String name) {
    return set(Option.GLOBAL_NAME, name);
  }

  /** Changes the resolver's settings, such as its order or aliases, after all else is applied. */
  public JsanSetup resolver(Consumer<Resolver.Builder> change) {
    resolver = resolver.andThen(change);
    return this;
  }

  /**
   * Applies this setup, and registers the servlet and its filter if the container has not. Call it
   * while the application starts: from a listener, or an initializer.
   *
   * @throws IllegalStateException if the helper is running already, or another servlet has its path
   */
  public void install(ServletContext context) {
    new ServletHost(context)
        .override(new ServletHost.Overrides(Map.copyOf(parameters), List.copyOf(roots), resolver));
    Installer.register(context, Scripts::of);
  }

  private JsanSetup set(Option option, String value) {
    parameters.put("jsan." + option.key(), value);
    return this;
  }
}
