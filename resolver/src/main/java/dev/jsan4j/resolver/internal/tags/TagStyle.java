package dev.jsan4j.resolver.internal.tags;

import dev.jsan4j.resolver.internal.text.Html;
import org.jspecify.annotations.Nullable;

/**
 * The attributes that the tags of one render share.
 *
 * @param nonce that of the page's Content-Security-Policy, if any
 * @param defer whether classic scripts wait until the document is parsed, as modules always do
 * @param crossOrigin whether our files come from another origin
 */
public record TagStyle(@Nullable String nonce, boolean defer, boolean crossOrigin) {
  public static final TagStyle PLAIN = new TagStyle(null, false, false);

  /** The style of a classic script that runs in document order with the modules. */
  TagStyle deferred() {
    return new TagStyle(nonce, true, crossOrigin);
  }

  /** The tag of a classic script of ours. */
  public String script(String url) {
    return classic(url, origin());
  }

  /** The tag of a classic script on another's host, which may not allow CORS. */
  public String remote(String url) {
    return classic(url, "");
  }

  private String classic(String url, String more) {
    return "<script"
        + Html.attribute("src", url)
        + (defer ? " defer" : "")
        + more
        + allowed()
        + "></script>";
  }

  /** A tag that the browser does not run, from which an AMD loader takes the URL of these ids. */
  String amd(String url, String ids) {
    return classic(url, " type=\"text/plain\"" + Html.attribute("data-amd", ids) + origin());
  }

  String module(String url) {
    return "<script type=\"module\""
        + Html.attribute("src", url)
        + origin()
        + allowed()
        + "></script>";
  }

  /** The link of a stylesheet of ours. */
  public String stylesheet(String url, @Nullable String integrity) {
    return "<link rel=\"stylesheet\""
        + Html.attribute("href", url)
        + (integrity == null ? "" : Html.attribute("integrity", integrity))
        + origin()
        + allowed()
        + ">";
  }

  String preload(String url) {
    return "<link rel=\"modulepreload\"" + Html.attribute("href", url) + origin() + allowed() + ">";
  }

  String importMap(String json) {
    return "<script type=\"importmap\"" + allowed() + ">" + json + "</script>";
  }

  private String origin() {
    return crossOrigin ? " crossorigin=\"anonymous\"" : "";
  }

  private String allowed() {
    return nonce == null ? "" : Html.attribute("nonce", nonce);
  }
}
