package dev.jsan4j.resolver.internal;

import dev.jsan4j.resolver.CyclePolicy;
import dev.jsan4j.resolver.Order;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a {@link Resolver.Builder} was told. */
public record Settings(
    List<Path> roots,
    Order order,
    CyclePolicy cycles,
    Charset encoding,
    boolean recheck,
    @Nullable Path cacheDir,
    List<Path> packages,
    Map<String, String> aliases,
    Map<String, String> externals,
    @Nullable Path installBase,
    Map<String, List<String>> compilers) {
  /** The settings that change the text which a file's bytes stand for, as part of a cache key. */
  public String textKey() {
    return encoding.name() + compilers;
  }

  /** The extensions that a name may leave off, in the order in which they are tried. */
  public List<String> extensions() {
    List<String> extensions = new ArrayList<>(List.of(".js", ".mjs"));
    for (String extension : compilers.keySet()) {
      extensions.add("." + extension);
    }
    return extensions;
  }
}
