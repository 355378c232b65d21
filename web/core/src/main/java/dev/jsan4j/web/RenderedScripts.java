package dev.jsan4j.web;

import dev.jsan4j.resolver.internal.graph.Format;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What one page has been given so far. */
final class RenderedScripts {
  /** The names that it has as bundles. */
  final List<String> entries = new ArrayList<>();

  final Set<String> bundles = new HashSet<>();
  final Set<String> runtimes = new HashSet<>();

  /** In baked mode, the files that unbundled names reach, with their formats. */
  final Map<String, Format> sources = new HashMap<>();
}
