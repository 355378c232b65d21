package dev.jsan4j.servlet.internal.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.web.WebPage;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps a request's page in step with its response, through forwards and error pages. */
public final class RequestPage {
  private static final String ATTRIBUTE = RequestPage.class.getName();

  /** A JSP sets this before it forwards to its errorPage. */
  private static final String JSP_EXCEPTION = "jakarta.servlet.jsp.jspException";

  /** A chain of causes may be circular. */
  private static final int MOST_CAUSES = 50;

  private final WebPage page;
  private boolean isErrorPage;

  /** The response of the innermost dispatch that may be a page. */
  private @Nullable HeldResponse held;

  /**
   * Whether a forward has returned. That ends the response, so a later forward comes from a filter
   * such as SiteMesh, which has captured the output with its tags and is decorating it.
   */
  private boolean captured;

  private RequestPage(WebPage page) {
    this.page = page;
  }

  /** A new page, which the later dispatches of this request will find. */
  public static WebPage open(ServletRequest request) {
    WebPage page = RunningApp.of(request.getServletContext()).page(request::getAttribute);
    request.setAttribute(ATTRIBUTE, new RequestPage(page));
    return page;
  }

  static @Nullable RequestPage of(ServletRequest request) {
    return request.getAttribute(ATTRIBUTE) instanceof RequestPage found ? found : null;
  }

  /** Runs one dispatch of the request. */
  void dispatch(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    DispatcherType type = request.getDispatcherType();
    if (type == DispatcherType.FORWARD || type == DispatcherType.ERROR) {
      Object thrown = request.getAttribute(JSP_EXCEPTION);
      if (thrown instanceof Throwable failure && showed(failure, response)) {
        return;
      }
      if (!response.isCommitted()) {
        outputDiscarded(type == DispatcherType.ERROR || thrown != null);
      }
    }
    try {
      holding(request, response, chain);
      captured |= type == DispatcherType.FORWARD;
    } catch (IOException | ServletException | RuntimeException e) {
      if (!showed(e, response)) {
        throw e;
      }
    }
  }

  private void holding(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    if (held != null) {
      // The container ends the response when a forward returns, so nothing outside it may hold.
      held.discard();
    }
    if (!(response instanceof HttpServletResponse http) || isStaticFile(request)) {
      chain.doFilter(request, response);
      return;
    }
    HeldResponse own = new HeldResponse(http, page);
    held = own;
    try {
      chain.doFilter(request, own);
      own.release();
    } finally {
      own.end();
    }
  }

  /** A container sends a file faster if its response is not wrapped. */
  private static boolean isStaticFile(ServletRequest request) {
    String type =
        request instanceof HttpServletRequest http
            ? request.getServletContext().getMimeType(http.getRequestURI())
            : null;
    return type != null && !type.contains("html") && !type.contains("jsp");
  }

  /** An error page is reset only once, or its own forward to a view would lose its names. */
  private void outputDiscarded(boolean failed) {
    if (failed && !isErrorPage) {
      isErrorPage = true;
      captured = false;
      page.reset();
    } else if (!captured) {
      page.rewind();
    }
  }

  /** Sends the page's diagnostics, if they caused this failure and the client may see them. */
  private boolean showed(Throwable failure, ServletResponse response) throws IOException {
    boolean ours =
        Stream.iterate(failure, cause -> cause != null, Throwable::getCause)
            .limit(MOST_CAUSES)
            .anyMatch(JsanException.class::isInstance);
    String html = ours ? page.errorHtml() : "";
    if (html.isEmpty()) {
      return false;
    }
    if (!response.isCommitted()) {
      response.reset();
      ((HttpServletResponse) response).setStatus(HttpServletResponse.SC_INTERNAL_SERVER_ERROR);
      response.setContentType("text/html;charset=UTF-8");
      html = "<!DOCTYPE html>\n<title>jsan4j: error</title>\n" + html;
    }
    try {
      response.getWriter().write(html);
    } catch (IllegalStateException usesStream) {
      response.getOutputStream().write(html.getBytes(UTF_8));
    }
    return true;
  }
}
