package dev.jsan4j.resolver.internal.options;

import dev.jsan4j.resolver.CyclePolicy;
import dev.jsan4j.resolver.Order;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The checked settings of one resolver. */
public record Settings(
    List<Path> roots,
    Path base,
    Order order,
    CyclePolicy cycles,
    Charset encoding,
    boolean recheck,
    @Nullable Path cacheDir,
    List<Path> packages,
    Map<String, String> aliases,
    Map<String, String> externals,
    Defines defines,
    @Nullable Path installBase,
    Map<String, List<String>> compilers,
    Map<String, Loader> loaders) {
  /** The extension, and the program, of the one compiler that needs no setting. */
  public static final String COFFEE = "coffee";

  /** The part of a cache key for the settings that decide a file's text and its tree. */
  public String textKey() {
    return encoding.name() + compilers + loaders + defines;
  }

  /** A specifier with its longest alias replaced, or null if it starts with none. */
  public @Nullable String aliased(String specifier) {
    String alias = null;
    for (String key : aliases.keySet()) {
      if ((specifier + "/").startsWith(key.endsWith("/") ? key : key + "/")
          && specifier.startsWith(key)
          && (alias == null || key.length() > alias.length())) {
        alias = key;
      }
    }
    if (alias == null) {
      return null;
    }
    String replaced =
        aliases.get(alias) + (alias.endsWith("/") ? "/" : "") + specifier.substring(alias.length());
    return replaced.replace('\\', '/').replaceAll("(?<=[^:/])//", "/");
  }

  /** The program and arguments that turn a file of this name into JavaScript, if it needs any. */
  public @Nullable List<String> compilerOf(String fileName) {
    String extension = fileName.substring(fileName.lastIndexOf('.') + 1);
    List<String> command =
        compilers.getOrDefault(extension, extension.equals(COFFEE) ? List.of(COFFEE) : null);
    // Given a file and nothing else, coffee would run it.
    return command != null
            && command.size() == 1
            && command.get(0).matches("(.*[/\\\\])?coffee(\\.cmd)?")
        ? List.of(command.get(0), "--print")
        : command;
  }

  /** The base folder, absolute; on another file system than its own, the working directory. */
  public Path baseOn(FileSystem files) {
    return (base.getFileSystem().equals(files) ? base : files.getPath(""))
        .toAbsolutePath()
        .normalize();
  }
}
