package dev.jsan4j.servlet.internal.jsp;

import dev.jsan4j.servlet.Scripts;
import jakarta.servlet.jsp.PageContext;
import jakarta.servlet.jsp.tagext.SimpleTagSupport;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** {@code <jsan:render>}. */
public final class RenderTag extends SimpleTagSupport {
  private @Nullable String nonce;
  private @Nullable Boolean defer;

  public void setNonce(@Nullable String value) {
    nonce = value;
  }

  public void setDefer(boolean value) {
    defer = value;
  }

  @Override
  public void doTag() throws IOException {
    Scripts scripts = Scripts.of(((PageContext) getJspContext()).getRequest()).nonce(nonce);
    if (defer != null) {
      scripts.defer(defer);
    }
    getJspContext().getOut().write(scripts.render());
  }
}
