package dev.jsan4j.servlet.internal;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Registers the filter and the servlet. A container finds this class in the jar and runs it. */
public final class Installer implements ServletContainerInitializer {
  static final String NAME = "jsan";

  @Override
  public void onStartup(@Nullable Set<Class<?>> classes, ServletContext context) {
    register(context);
  }

  public static void install(ServletContext context, WebSettings.Overrides overrides) {
    if (WebApp.isRunning(context)) {
      throw new IllegalStateException(
          "jsan4j is running already; install a setup while the application starts");
    }
    overrides.attachTo(context);
    register(context);
  }

  /** The dispatches that may start a page, or an error page in its place. */
  static EnumSet<DispatcherType> dispatches() {
    return EnumSet.complementOf(EnumSet.of(DispatcherType.INCLUDE));
  }

  /** Registers what is missing, so the container and any number of setups may all call it. */
  static void register(ServletContext context) {
    if (context.getFilterRegistration(NAME) == null) {
      FilterRegistration.Dynamic filter = context.addFilter(NAME, new ScriptsFilter());
      filter.setAsyncSupported(true);
      filter.addMappingForUrlPatterns(dispatches(), false, "/*");
    }
    ServletRegistration servlet = context.getServletRegistration(NAME);
    if (servlet == null) {
      servlet = context.addServlet(NAME, new ScriptServlet());
    }
    String pattern = new WebSettings(context).path() + "/*";
    if (!servlet.getMappings().contains(pattern) && !servlet.addMapping(pattern).isEmpty()) {
      throw new IllegalStateException(
          "another servlet answers at "
              + pattern
              + "; set "
              + WebSettings.PATH
              + " to a free path");
    }
  }
}
