package dev.jsan4j.servlet.internal.container;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.web.WebApp;
import dev.jsan4j.web.WebPage;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.GenericFilter;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import java.util.function.Consumer;

/** Starts and stops the {@link WebApp}, and gives each request its page. */
public final class ScriptsFilter extends GenericFilter {
  static final String APPLICATION = WebApp.class.getName();

  /** Holds a request's page until an error page resets it, which must happen only once. */
  private static final String RESETTABLE_PAGE = WebPage.class.getName();

  private static final long serialVersionUID = 1L;

  private final transient Consumer<ServletRequest> expose;

  /** A filter that calls {@code expose} to put a request's scripts where templates find them. */
  public ScriptsFilter(Consumer<ServletRequest> expose) {
    this.expose = expose;
  }

  static WebApp application(ServletContext context) {
    if (context.getAttribute(APPLICATION) instanceof WebApp application) {
      return application;
    }
    throw new IllegalStateException(
        "jsan4j is not running here; call new JsanSetup().install(context) while the application starts");
  }

  /** A page for this request, which the filter resets if an error page takes its place. */
  public static WebPage newPage(ServletRequest request) {
    WebPage page = application(request.getServletContext()).page(request::getAttribute);
    request.setAttribute(RESETTABLE_PAGE, page);
    return page;
  }

  @Override
  public void init() throws ServletException {
    ServletContext context = getServletContext();
    try {
      context.setAttribute(APPLICATION, WebApp.start(new ServletHost(context)));
    } catch (JsanException e) {
      throw new ServletException(e.getMessage(), e);
    }
  }

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    expose.accept(request);
    // A JSP reaches its errorPage by a forward, so the dispatcher type alone would miss it.
    boolean failed =
        request.getDispatcherType() == DispatcherType.ERROR
            || request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) != null;
    if (failed
        && !response.isCommitted()
        && request.getAttribute(RESETTABLE_PAGE) instanceof WebPage page) {
      request.removeAttribute(RESETTABLE_PAGE);
      page.reset();
    }
    chain.doFilter(request, response);
  }

  @Override
  public void destroy() {
    if (getServletContext().getAttribute(APPLICATION) instanceof WebApp application) {
      getServletContext().removeAttribute(APPLICATION);
      application.close();
    }
  }
}
