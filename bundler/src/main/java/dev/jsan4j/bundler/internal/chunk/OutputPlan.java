package dev.jsan4j.bundler.internal.chunk;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The files of a bake into a folder, and the ones that each entry loads with its tags. */
public final class OutputPlan {
  public final List<Chunk> chunks = new ArrayList<>();
  public final Map<String, List<Chunk>> entries = new LinkedHashMap<>();

  /** The stylesheets of each entry that has any. */
  public final Map<String, List<Chunk>> styles = new LinkedHashMap<>();
}
