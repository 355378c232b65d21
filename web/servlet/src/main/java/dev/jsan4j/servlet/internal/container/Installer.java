package dev.jsan4j.servlet.internal.container;

import dev.jsan4j.web.WebApp;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.ServletRequest;
import java.util.EnumSet;
import java.util.function.Consumer;

/** Registers the filter and the servlet. */
public final class Installer {
  public static final String NAME = "jsan";

  private Installer() {}

  /** The dispatches that may start a page, or an error page in its place. */
  public static EnumSet<DispatcherType> dispatches() {
    return EnumSet.complementOf(EnumSet.of(DispatcherType.INCLUDE));
  }

  /**
   * Registers what is missing, so the container and any number of setups may all call it.
   *
   * @param expose puts a request's scripts where templates find them
   */
  public static void register(ServletContext context, Consumer<ServletRequest> expose) {
    if (context.getFilterRegistration(NAME) == null) {
      FilterRegistration.Dynamic filter = context.addFilter(NAME, new ScriptsFilter(expose));
      filter.setAsyncSupported(true);
      filter.addMappingForUrlPatterns(dispatches(), false, "/*");
    }
    ServletRegistration servlet = context.getServletRegistration(NAME);
    if (servlet == null) {
      servlet = context.addServlet(NAME, new ScriptServlet());
    }
    String pattern = WebApp.path(new ServletHost(context)) + "/*";
    if (!servlet.getMappings().contains(pattern) && !servlet.addMapping(pattern).isEmpty()) {
      throw new IllegalStateException(
          "another servlet answers at " + pattern + "; set jsan.path to a free path");
    }
  }
}
