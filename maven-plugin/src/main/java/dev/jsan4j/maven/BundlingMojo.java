package dev.jsan4j.maven;

import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that makes bundles. Tests share these parameters, so that they run what is shipped. */
abstract class BundlingMojo extends ResolverMojo {
  /** Whether the output is minified, as it is by default. */
  @Parameter(property = "jsan.minify")
  @Nullable Boolean minify;

  /** Whether local functions and classes keep their names. */
  @Parameter(property = "jsan.keepNames")
  @Nullable Boolean keepNames;

  /**
   * The newest syntax that output may have: "es5", "es2015" to "es2025", or "esnext" (the default).
   */
  @Parameter(property = "jsan.target")
  @Nullable String target;

  /** Whether all output runs in strict mode. */
  @Parameter(property = "jsan.strict")
  @Nullable Boolean strict;

  /** Which JSAN object is included: "auto" (the default), "exporting", "mock" or "none". */
  @Parameter(property = "jsan.runtime")
  @Nullable String runtime;

  /** Exposes the exports of each entry that is an ES module as NAME[entry]. */
  @Parameter(property = "jsan.globalName")
  @Nullable String globalName;

  /**
   * Scripts that run before all else; what they ask for is not followed. Each is a path from the
   * project's folder, or classpath:PATH.
   */
  @Parameter(property = "jsan.first")
  List<@Nullable String> first = List.of();

  /** The module names of classic scripts that stay in a file and tag of their own. */
  @Parameter(property = "jsan.separate")
  List<@Nullable String> separate = List.of();
}
