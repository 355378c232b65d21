package dev.jsan4j.servlet.internal.jsp;

import dev.jsan4j.servlet.Scripts;
import jakarta.servlet.jsp.PageContext;
import jakarta.servlet.jsp.tagext.SimpleTagSupport;

/** {@code <jsan:add>}. */
public final class AddTag extends SimpleTagSupport {
  private String name = "";

  public void setName(String value) {
    name = value;
  }

  @Override
  public void doTag() {
    Scripts.of(((PageContext) getJspContext()).getRequest()).add(name);
  }
}
