package dev.jsan4j.servlet.internal.container;

import dev.jsan4j.web.WebApp;
import jakarta.servlet.ServletContext;

/** Starts, finds and stops the one {@link WebApp} of a servlet context. */
public final class RunningApp {
  private static final String ATTRIBUTE = WebApp.class.getName();

  private RunningApp() {}

  static boolean isStarted(ServletContext context) {
    return context.getAttribute(ATTRIBUTE) != null;
  }

  static WebApp of(ServletContext context) {
    if (context.getAttribute(ATTRIBUTE) instanceof WebApp application) {
      return application;
    }
    throw new IllegalStateException(
        "jsan4j is not running here; call new JsanSetup().install(context) while the application starts");
  }

  /** Starts it, unless it is running. */
  public static void start(ServletContext context) {
    if (!isStarted(context)) {
      synchronized (RunningApp.class) {
        if (!isStarted(context)) {
          context.setAttribute(ATTRIBUTE, WebApp.start(new ServletHost(context)));
        }
      }
    }
  }

  /** Stops it, if it is running. */
  public static void stop(ServletContext context) {
    if (context.getAttribute(ATTRIBUTE) instanceof WebApp application) {
      context.removeAttribute(ATTRIBUTE);
      application.close();
    }
  }
}
