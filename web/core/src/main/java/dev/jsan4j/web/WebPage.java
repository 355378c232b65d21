package dev.jsan4j.web;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The scripts of one HTML page. Templates add names, and render the tags once or several times. A
 * page belongs to one thread at a time.
 */
public final class WebPage {
  /** Graphs are cached by their entries' names, so longer names could fill the heap. */
  private static final int LONGEST_NAME = 512;

  private final WebApp application;
  private final Function<String, @Nullable Object> attributes;
  private final Set<String> waiting = new LinkedHashSet<>();
  private final List<String> rendered = new ArrayList<>();

  /** Null until the first render, since most requests of an application render no page. */
  private @Nullable PageWriter writer;

  private @Nullable JsanException failure;
  private @Nullable String nonce;
  private boolean defer;

  WebPage(WebApp application, Function<String, @Nullable Object> attributes) {
    this.application = application;
    this.attributes = attributes;
    defer = application.defer;
  }

  /** Starts again with only the nonce kept. Call it when an error page takes this one's place. */
  public void reset() {
    rewind();
    waiting.clear();
    defer = application.defer;
  }

  /**
   * Keeps every name, and forgets that any was rendered. Call it when the output so far is thrown
   * away and another template goes on with the page.
   */
  public void rewind() {
    rendered.addAll(waiting);
    waiting.clear();
    waiting.addAll(rendered);
    rendered.clear();
    writer = null;
  }

  /**
   * Adds a module by any spelling of its name, or a group.
   *
   * @throws JsanException if the name is too long to be one
   */
  public WebPage add(String name) {
    if (name.length() > LONGEST_NAME) {
      throw fail(
          Diagnostics.failure(
              Code.LIMIT,
              null,
              "the name "
                  + Diagnostics.brief(name)
                  + " is longer than the limit of "
                  + LONGEST_NAME
                  + " characters"));
    }
    waiting.add(name);
    return this;
  }

  /** Sets the nonce of the page's Content-Security-Policy. Null or empty changes nothing. */
  public WebPage nonce(@Nullable String value) {
    if (value != null && !value.isEmpty()) {
      nonce = value;
    }
    return this;
  }

  /**
   * Sets whether the scripts wait until the document is parsed. Once a render has deferred a
   * script, all later ones do, since they may depend on it.
   */
  public WebPage defer(boolean value) {
    defer = value;
    return this;
  }

  /**
   * The HTML that loads what was added and no earlier render gave, a tag on each line.
   *
   * @throws JsanException if a module is missing or cannot be served. The log has the diagnostics;
   *     in baked mode the exception does not, since error pages may show it.
   */
  public String render() {
    if (waiting.isEmpty()) {
      return "";
    }
    if (writer == null) {
      writer = new PageWriter(application);
    }
    List<String> names = List.copyOf(waiting);
    waiting.clear();
    try {
      String tags = writer.write(names, currentNonce(), defer);
      rendered.addAll(names);
      return tags;
    } catch (JsanException e) {
      throw fail(e);
    }
  }

  /**
   * HTML that shows why this page last threw, as text and in the browser's console. Send it with
   * the status 500. It is empty if the page has not thrown, and always in baked mode.
   */
  public String errorHtml() {
    return failure == null ? "" : ClientErrors.html(failure, application, currentNonce());
  }

  private @Nullable String currentNonce() {
    Object given = nonce != null ? nonce : attributes.apply(application.nonceAttribute);
    String text = Objects.toString(given, "");
    return text.isEmpty() ? null : text;
  }

  private JsanException fail(JsanException e) {
    JsanException logged = application.logged(e);
    if (application.baked != null) {
      return ClientErrors.withoutDetails(logged);
    }
    failure = logged;
    return logged;
  }
}
