package dev.jsan4j.resolver.internal.source;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import java.nio.file.Path;

/** The libraries that only JSAN distributions need, and that a web application does not get. */
enum OptionalLibrary {
  TAR(
      "org.apache.commons:commons-compress:1.28.0",
      "it needs commons-io:commons-io:2.20.0 or later, and org.apache.commons:commons-lang3:3.18.0 or later"),
  YAML("org.snakeyaml:snakeyaml-engine:2.10", "or give the distribution a META.json");

  private final String dependency;
  private final String hint;

  OptionalLibrary(String dependency, String hint) {
    this.dependency = dependency;
    this.hint = hint;
  }

  /** The error for a file that could not be read because the library is missing or too old. */
  JsanException missingFor(Path file) {
    return Diagnostics.failure(
        Code.BAD_DISTRIBUTION, file, "to read this file, add the dependency " + dependency, hint);
  }
}
