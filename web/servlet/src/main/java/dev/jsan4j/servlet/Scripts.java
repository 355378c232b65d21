package dev.jsan4j.servlet;

import dev.jsan4j.resolver.JsanException;
import jakarta.servlet.ServletRequest;
import org.jspecify.annotations.Nullable;

/**
 * The scripts and stylesheets of one request. Any controller, template or fragment adds names, and
 * the layout renders the tags. Templates find it in the request attribute {@value #ATTRIBUTE}.
 *
 * <pre>{@code
 * Scripts.of(request).add("Shop.Cart");
 * out.print(Scripts.of(request).render());
 * }</pre>
 *
 * <p>It belongs to one thread at a time. Its {@code toString} is empty, so an expression that adds
 * a name prints nothing. Later releases may add methods, so do not implement it.
 */
public interface Scripts {
  /** The name of the request attribute. */
  String ATTRIBUTE = "jsan";

  /**
   * The scripts of this request, which its forwards and includes share.
   *
   * @throws IllegalStateException if the container did not install the helper, and {@link
   *     JsanSetup#install} was not called
   */
  static Scripts of(ServletRequest request) {
    return RequestScripts.of(request);
  }

  /**
   * Adds a module by any spelling of its name, a stylesheet, or a group.
   *
   * @throws JsanException if the name is too long to be one
   */
  Scripts add(String name);

  /** Sets the nonce of the page's Content-Security-Policy. Null or empty changes nothing. */
  Scripts nonce(@Nullable String nonce);

  /**
   * Sets whether the scripts wait until the document is parsed. Once a render has deferred a
   * script, all later ones do, since they may depend on it.
   */
  Scripts defer(boolean defer);

  /**
   * The HTML that loads what was added and no earlier call gave, a tag on each line: the links of
   * its stylesheets, and then its scripts.
   *
   * @throws JsanException if a module is missing or cannot be served. The log has the diagnostics;
   *     in baked mode the exception does not, since error pages may show it.
   */
  String render();

  /**
   * The HTML for the head that links the page's stylesheets, even those of names that are added
   * later. For that, the rest of the response is held back until it ends or is flushed. A link that
   * comes too late stays where {@link #render} gives it.
   *
   * @throws JsanException as {@link #render} does
   */
  String styles();

  /**
   * The links of one name's stylesheets that the page lacks. It does not add the name's scripts.
   *
   * @throws JsanException as {@link #render} does
   */
  String styles(String name);
}
