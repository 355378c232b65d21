package dev.jsan4j.web;

import dev.jsan4j.resolver.internal.model.Format;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the earlier renders of one page have loaded, so that a later one does not run it again. */
final class RenderedScripts {
  /** The entries that were loaded as bundles. */
  final List<String> entries = new ArrayList<>();

  final Set<String> bundles = new HashSet<>();
  final Set<String> runtimes = new HashSet<>();

  /** In baked mode, the files that were loaded unbundled, with their formats. */
  final Map<String, Format> sources = new HashMap<>();
}
