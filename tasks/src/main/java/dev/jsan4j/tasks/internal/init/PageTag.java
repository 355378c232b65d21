package dev.jsan4j.tasks.internal.init;

import org.jspecify.annotations.Nullable;

/**
 * A script or stylesheet tag of a page.
 *
 * @param start the offset of its first character
 * @param end the offset after its closing tag
 * @param url its URL as the template spells it, or null if its content is inline
 * @param obstacle why a bundle cannot replace it, in words that follow "since"
 */
record PageTag(
    Kind kind, Source source, int start, int end, @Nullable String url, @Nullable String obstacle) {
  /** The one obstacle that lets a tag be replaced in its place, though it joins no other. */
  static final String CONDITIONAL = "it stands under a condition";

  /** What a tag loads, and when that runs. */
  enum Kind {
    SCRIPT,
    DEFERRED_SCRIPT,
    STYLESHEET
  }

  /** How a tag's URL leads to a file. */
  enum Source {
    URL,
    /** RequireJS's {@code data-main}, which may leave out {@code .js}. */
    AMD_MAIN,
    /** A name in the roots of asset-pipeline. */
    ASSET
  }
}
