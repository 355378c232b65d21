package dev.jsan4j.servlet.internal;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.report.Code;
import dev.jsan4j.resolver.internal.report.Diagnostics;
import dev.jsan4j.servlet.Scripts;
import jakarta.servlet.ServletRequest;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one request has added and not yet rendered. Every request gets one, so it starts small. */
public final class RequestScripts implements Scripts {
  /** Graphs are remembered by their names, so this bounds the memory that they take. */
  private static final int LONGEST_NAME = 512;

  private static final String KEY = RequestScripts.class.getName();

  private final WebApp application;
  private final ServletRequest request;
  private final Set<String> waiting = new LinkedHashSet<>();
  private @Nullable PageWriter writer;
  private @Nullable String nonce;
  private boolean defer;
  private boolean errorPage;

  private RequestScripts(WebApp application, ServletRequest request) {
    this.application = application;
    this.request = request;
    defer = application.defer;
  }

  public static RequestScripts of(ServletRequest request) {
    if (request.getAttribute(KEY) instanceof RequestScripts scripts) {
      return scripts;
    }
    RequestScripts scripts = new RequestScripts(WebApp.of(request.getServletContext()), request);
    request.setAttribute(KEY, scripts);
    request.setAttribute(ATTRIBUTE, scripts);
    return scripts;
  }

  /** Forgets the page that failed, since its output is thrown away. */
  void startErrorPage() {
    if (!errorPage) {
      errorPage = true;
      waiting.clear();
      writer = null;
      defer = application.defer;
    }
  }

  @Override
  public Scripts add(String name) {
    if (name.length() > LONGEST_NAME) {
      throw Diagnostics.failure(
          Code.LIMIT,
          null,
          "the name "
              + Diagnostics.brief(name)
              + " is longer than the limit of "
              + LONGEST_NAME
              + " characters");
    }
    waiting.add(name);
    return this;
  }

  @Override
  public Scripts nonce(@Nullable String value) {
    if (value != null && !value.isEmpty()) {
      nonce = value;
    }
    return this;
  }

  @Override
  public Scripts defer(boolean value) {
    defer = value;
    return this;
  }

  @Override
  public String render() {
    if (waiting.isEmpty()) {
      return "";
    }
    if (writer == null) {
      writer = new PageWriter(application);
    }
    List<String> names = List.copyOf(waiting);
    waiting.clear();
    Object given = nonce != null ? nonce : request.getAttribute(application.nonceAttribute);
    String text = Objects.toString(given, "");
    try {
      return writer.write(names, text.isEmpty() ? null : text, defer);
    } catch (JsanException e) {
      JsanException named = application.original(e);
      WebLog.error(String.valueOf(named.getMessage()));
      throw named;
    }
  }

  @Override
  public String toString() {
    return "";
  }
}
