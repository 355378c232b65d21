package dev.jsan4j.resolver.internal.source;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The languages that are known to need a compiler which the user names, each with a command that
 * works.
 */
public enum CompiledLanguage {
  TYPESCRIPT("TypeScript", "esbuild {} --sourcemap=inline", ".ts", ".tsx", ".mts", ".cts"),
  JSX("JSX", TYPESCRIPT.command, ".jsx"),
  SASS("Sass", "sass --embed-source-map", ".scss", ".sass"),
  LESS("Less", "lessc --source-map-inline", ".less");

  private final String title;
  private final String command;

  @SuppressWarnings("ImmutableEnumChecker")
  public final List<String> extensions;

  CompiledLanguage(String title, String command, String... extensions) {
    this.title = title;
    this.command = command;
    this.extensions = List.of(extensions);
  }

  /** The language of a file name, if it is one of these. */
  public static @Nullable CompiledLanguage of(String name) {
    String extension = name.substring(Math.max(0, name.lastIndexOf('.')));
    for (CompiledLanguage language : values()) {
      if (language.extensions.contains(extension)) {
        return language;
      }
    }
    return null;
  }

  /** The error for a file of this language that has no compiler. */
  public Problem lacksCompiler(String name) {
    String extension = name.substring(name.lastIndexOf('.') + 1);
    return Problem.error(
        Code.COMPILER,
        SourcePosition.NONE,
        "this file is " + title + ", and no compiler is set for ." + extension,
        "add --compiler \"%s=%s\", or in jsan.json \"compilers\": { \"%1$s\": \"%2$s\" }"
            .formatted(extension, command));
  }
}
