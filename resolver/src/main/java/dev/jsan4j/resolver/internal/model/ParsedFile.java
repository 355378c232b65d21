package dev.jsan4j.resolver.internal.model;

import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.syntax.internal.css.Stylesheet;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * A file's text and its tree, with names bound. The program of a JSON file or a stylesheet is
 * empty.
 *
 * @param sheet the rules, if the file is a stylesheet
 */
public record ParsedFile(SourceText text, Program program, @Nullable Stylesheet sheet) {
  public ParsedFile(SourceText text, Program program) {
    this(text, program, null);
  }

  public SourcePosition place(int pos) {
    return SourcePosition.of(text, pos);
  }
}
