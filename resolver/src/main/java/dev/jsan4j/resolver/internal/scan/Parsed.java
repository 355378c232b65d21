package dev.jsan4j.resolver.internal.scan;

import dev.jsan4j.resolver.internal.report.Place;
import dev.jsan4j.resolver.internal.source.SourceText;
import dev.jsan4j.resolver.internal.tree.Program;

/** A file's text and its bound tree. The tree of a JSON file is empty. */
public record Parsed(SourceText text, Program program) {
  public Place place(int pos) {
    return Place.of(text, pos);
  }
}
