package dev.jsan4j.servlet.internal.jsp;

import dev.jsan4j.servlet.Scripts;
import jakarta.servlet.jsp.PageContext;
import jakarta.servlet.jsp.tagext.SimpleTagSupport;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** {@code <jsan:styles>}. */
public final class StylesTag extends SimpleTagSupport {
  private @Nullable String name;
  private @Nullable String nonce;

  public void setName(String value) {
    name = value;
  }

  public void setNonce(@Nullable String value) {
    nonce = value;
  }

  @Override
  public void doTag() throws IOException {
    Scripts scripts = Scripts.of(((PageContext) getJspContext()).getRequest()).nonce(nonce);
    getJspContext().getOut().write(name == null ? scripts.styles() : scripts.styles(name));
  }
}
