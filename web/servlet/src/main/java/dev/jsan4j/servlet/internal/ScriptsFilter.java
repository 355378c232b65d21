package dev.jsan4j.servlet.internal;

import dev.jsan4j.resolver.JsanException;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.GenericFilter;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;

/** Starts and stops the {@link WebApp}, and gives each request its scripts. */
public final class ScriptsFilter extends GenericFilter {
  private static final long serialVersionUID = 1L;

  @Override
  public void init() throws ServletException {
    try {
      WebApp.start(getServletContext());
    } catch (JsanException e) {
      WebLog.error(String.valueOf(e.getMessage()));
      throw new ServletException(e.getMessage(), e);
    }
  }

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    RequestScripts scripts = RequestScripts.of(request);
    // A JSP reaches its own error page by a forward.
    boolean failed =
        request.getDispatcherType() == DispatcherType.ERROR
            || request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) != null;
    if (failed && !response.isCommitted()) {
      scripts.startErrorPage();
    }
    chain.doFilter(request, response);
  }

  @Override
  public void destroy() {
    WebApp.stop(getServletContext());
  }
}
