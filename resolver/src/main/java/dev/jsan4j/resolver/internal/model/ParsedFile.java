package dev.jsan4j.resolver.internal.model;

import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.SourceText;

/** A file's text and its bound tree. The tree of a JSON file is empty. */
public record ParsedFile(SourceText text, Program program) {
  public SourcePosition place(int pos) {
    return SourcePosition.of(text, pos);
  }
}
