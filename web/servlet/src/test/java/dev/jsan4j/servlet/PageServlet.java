package dev.jsan4j.servlet;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** A page that takes its steps from the query: a name to add, or one of the constants. */
final class PageServlet extends HttpServlet {
  static final String RENDER = "!render";
  static final String STYLES = "!styles";
  static final String STYLES_OF = "!styles=";
  static final String FLUSH = "!flush";
  static final String DEFER = "!defer";
  static final String NO_DEFER = "!no-defer";
  static final String NONCE = "!nonce=";
  static final String NONCE_ATTRIBUTE = "!attribute=";
  static final String FAIL = "!fail";
  private static final long serialVersionUID = 1L;

  /** With this parameter a page has a strict policy, and an array named trace. */
  static final String STRICT = "strict";

  /** The value of {@link #STRICT} for a page whose libraries need eval. */
  static final String WITH_EVAL = "eval";

  private static String browserHead(HttpServletRequest request, HttpServletResponse response) {
    if (request.getParameter(STRICT) == null) {
      return "";
    }
    response.setHeader(
        "Content-Security-Policy",
        "default-src 'none'; connect-src 'self'; worker-src 'self'; img-src 'self'; style-src 'nonce-abc' 'self'; script-src 'nonce-abc'"
            + (request.getParameter(STRICT).equals(WITH_EVAL) ? " 'unsafe-eval'" : ""));
    request.setAttribute("cspNonce", "abc");
    return "<!doctype html><script nonce=abc>var trace = [];</script>";
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    response.setContentType("text/html;charset=UTF-8");
    response.getWriter().write(browserHead(request, response));
    Scripts scripts = (Scripts) request.getAttribute(Scripts.ATTRIBUTE);
    for (String step : request.getParameterValues("step")) {
      if (step.equals(RENDER)) {
        response.getWriter().write(scripts.render() + "<hr>");
      } else if (step.equals(STYLES)) {
        response.getWriter().write(scripts.styles() + "</head>");
      } else if (step.startsWith(STYLES_OF)) {
        response.getWriter().write(scripts.styles(step.substring(STYLES_OF.length())));
      } else if (step.equals(FLUSH)) {
        response.flushBuffer();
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
