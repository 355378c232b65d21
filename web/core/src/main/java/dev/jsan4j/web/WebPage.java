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
 * The scripts and stylesheets of one HTML page. Templates add names, and render the tags once or
 * several times. A page belongs to one thread at a time.
 */
public final class WebPage {
  /** Graphs are cached by their entries' names, so longer names could fill the heap. */
  private static final int LONGEST_NAME = 512;

  /** Marks the place in the HTML to which {@link #gatherStyles} moves links. */
  private static final String PLACE = "<!--jsan:styles-->";

  private final WebApp application;
  private final Function<String, @Nullable Object> attributes;
  private final Set<String> waiting = new LinkedHashSet<>();
  private final List<String> rendered = new ArrayList<>();

  /** Null until the first render, since most requests of an application render no page. */
  private @Nullable PageWriter writer;

  /** The links of each call since {@link #styles()}; null while no place waits for them. */
  private @Nullable List<String> laterLinks;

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
    laterLinks = null;
  }

  /**
   * Adds a module by any spelling of its name, a stylesheet, or a group.
   *
   * @throws JsanException if the name is too long to be one
   */
  public WebPage add(String name) {
    waiting.add(checked(name));
    return this;
  }

  private String checked(String name) {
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
    return name;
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
   * The HTML that loads what was added and no earlier call gave, a tag on each line: the links of
   * its stylesheets, and then its scripts.
   *
   * @throws JsanException if a module is missing or cannot be served. The log has the diagnostics;
   *     in baked mode the exception does not, since error pages may show it.
   */
  public String render() {
    if (waiting.isEmpty()) {
      return "";
    }
    List<String> names = List.copyOf(waiting);
    waiting.clear();
    try {
      PageWriter.Tags tags = writer().write(names, currentNonce(), defer);
      rendered.addAll(names);
      return noted(tags.links()) + tags.scripts();
    } catch (JsanException e) {
      throw fail(e);
    }
  }

  /**
   * The HTML for the head: the links that the names added so far need, and a comment that marks the
   * place for those of later names. See {@link #gatherStyles}.
   *
   * @throws JsanException as {@link #render} does
   */
  public String styles() {
    String links = links(List.copyOf(waiting));
    laterLinks = new ArrayList<>();
    return links + PLACE;
  }

  /**
   * The links of one name's stylesheets that the page lacks. It does not add the name's scripts.
   *
   * @throws JsanException as {@link #render} does
   */
  public String styles(String name) {
    return noted(links(List.of(checked(name))));
  }

  /** Whether {@link #styles()} has marked a place that {@link #gatherStyles} has not yet filled. */
  public boolean awaitsStyles() {
    return laterLinks != null;
  }

  /**
   * Moves the links that were given after {@link #styles()} up to its place, and adds those of
   * names that no render has had. Without this call the page still works, with each link where its
   * render stands.
   *
   * @param html the page, or its part from that place on; it is returned as it is without the place
   * @throws JsanException as {@link #render} does
   */
  public String gatherStyles(String html) {
    List<String> later = laterLinks;
    int place = later == null ? -1 : html.lastIndexOf(PLACE);
    if (later == null || place < 0) {
      return html;
    }
    laterLinks = null;
    StringBuilder head = new StringBuilder(html.length()).append(html, 0, place);
    StringBuilder rest = new StringBuilder().append(html, place + PLACE.length(), html.length());
    for (String links : later) {
      int at = rest.indexOf(links);
      if (at < 0) {
        // These links are yet to be written, and later ones must not overtake them in the cascade.
        return head.append(rest).toString();
      }
      rest.delete(at, at + links.length());
      head.append(links);
    }
    return head.append(links(List.copyOf(waiting))).append(rest).toString();
  }

  private String links(List<String> names) {
    try {
      return names.isEmpty() ? "" : writer().links(names, currentNonce());
    } catch (JsanException e) {
      throw fail(e);
    }
  }

  private String noted(String links) {
    if (laterLinks != null && !links.isEmpty()) {
      laterLinks.add(links);
    }
    return links;
  }

  private PageWriter writer() {
    if (writer == null) {
      writer = new PageWriter(application);
    }
    return writer;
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
