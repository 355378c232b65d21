package dev.jsan4j.bundler;

/** Which implementation of the global {@code JSAN} object a bundle includes. */
public enum JsanRuntime {
  /** {@link #EXPORTING} if a file needs {@code JSAN}, and none if files only test for it. */
  AUTO,
  /** One that exports as JSAN.js does, and loads nothing. */
  EXPORTING,
  /** One whose functions do nothing. */
  MOCK,
  /** No runtime of any dialect: the page brings its own. */
  NONE
}
