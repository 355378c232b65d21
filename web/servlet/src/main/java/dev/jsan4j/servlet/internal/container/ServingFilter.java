package dev.jsan4j.servlet.internal.container;

import dev.jsan4j.web.WebApp;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Does the work of {@link ScriptServlet} where a second servlet would do harm. */
public final class ServingFilter implements Filter {
  /** Found at the first request, since a setup may change it until the application has started. */
  private volatile @Nullable String servedPath;

  @Override
  public void init(FilterConfig config) {}

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    String served = servedPath;
    if (served == null) {
      served = WebApp.path(new ServletHost(request.getServletContext()));
      servedPath = served;
    }
    HttpServletRequest http = (HttpServletRequest) request;
    String path = http.getServletPath() + Objects.requireNonNullElse(http.getPathInfo(), "");
    if (path.startsWith(served) && path.startsWith("/", served.length())) {
      ScriptServlet.serve(path.substring(served.length()), http, (HttpServletResponse) response);
    } else {
      chain.doFilter(request, response);
    }
  }

  @Override
  public void destroy() {}
}
