package dev.jsan4j.servlet.internal.container;

import dev.jsan4j.resolver.JsanException;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Starts and stops the application's scripts, and gives each request its page. */
public final class ScriptsFilter implements Filter {
  private final Consumer<ServletRequest> expose;
  private @Nullable ServletContext context;

  /** A filter that calls {@code expose} to put a request's scripts where templates find them. */
  public ScriptsFilter(Consumer<ServletRequest> expose) {
    this.expose = expose;
  }

  @Override
  public void init(FilterConfig config) throws ServletException {
    context = config.getServletContext();
    try {
      RunningApp.start(context);
    } catch (JsanException e) {
      throw new ServletException(e.getMessage(), e);
    }
  }

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    expose.accept(request);
    RequestPage page = RequestPage.of(request);
    if (page == null) {
      chain.doFilter(request, response);
    } else {
      page.dispatch(request, response, chain);
    }
  }

  @Override
  public void destroy() {
    if (context != null) {
      RunningApp.stop(context);
    }
  }
}
