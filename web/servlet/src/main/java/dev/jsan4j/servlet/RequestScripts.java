package dev.jsan4j.servlet;

import dev.jsan4j.servlet.internal.container.RequestPage;
import dev.jsan4j.web.WebPage;
import jakarta.servlet.ServletRequest;
import org.jspecify.annotations.Nullable;

/** A request's page, with only the methods that a template may call. */
final class RequestScripts implements Scripts {
  private static final String KEY = RequestScripts.class.getName();

  private final WebPage page;

  private RequestScripts(WebPage page) {
    this.page = page;
  }

  static Scripts of(ServletRequest request) {
    if (request.getAttribute(KEY) instanceof Scripts scripts) {
      return scripts;
    }
    Scripts scripts = new RequestScripts(RequestPage.open(request));
    request.setAttribute(KEY, scripts);
    request.setAttribute(ATTRIBUTE, scripts);
    return scripts;
  }

  @Override
  public Scripts add(String name) {
    page.add(name);
    return this;
  }

  @Override
  public Scripts nonce(@Nullable String nonce) {
    page.nonce(nonce);
    return this;
  }

  @Override
  public Scripts defer(boolean defer) {
    page.defer(defer);
    return this;
  }

  @Override
  public String render() {
    return page.render();
  }

  @Override
  public String styles() {
    return page.styles();
  }

  @Override
  public String styles(String name) {
    return page.styles(name);
  }

  @Override
  public String toString() {
    return "";
  }
}
