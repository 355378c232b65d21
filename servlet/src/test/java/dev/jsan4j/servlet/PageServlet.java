package dev.jsan4j.servlet;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** A page that takes its steps from the query: a name to add, or one of the constants. */
final class PageServlet extends HttpServlet {
  static final String RENDER = "!render";
  static final String DEFER = "!defer";
  static final String NO_DEFER = "!no-defer";
  static final String NONCE = "!nonce=";
  static final String NONCE_ATTRIBUTE = "!attribute=";
  static final String FAIL = "!fail";
  private static final long serialVersionUID = 1L;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    response.setContentType("text/html;charset=UTF-8");
    Scripts scripts = (Scripts) request.getAttribute(Scripts.ATTRIBUTE);
    for (String step : request.getParameterValues("step")) {
      if (step.equals(RENDER)) {
        response.getWriter().write(scripts.render() + "<hr>");
      } else if (step.equals(DEFER) || step.equals(NO_DEFER)) {
        scripts.defer(step.equals(DEFER));
      } else if (step.startsWith(NONCE)) {
        scripts.nonce(step.substring(NONCE.length()));
      } else if (step.startsWith(NONCE_ATTRIBUTE)) {
        request.setAttribute("cspNonce", step.substring(NONCE_ATTRIBUTE.length()));
      } else if (step.equals(FAIL)) {
        throw new IllegalStateException("the page fails");
      } else {
        response.getWriter().write(scripts.add(step).toString());
      }
    }
    response.getWriter().write(scripts.render());
  }
}
