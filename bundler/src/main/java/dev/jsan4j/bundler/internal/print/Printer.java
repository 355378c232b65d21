package dev.jsan4j.bundler.internal.print;

import dev.jsan4j.syntax.internal.tree.Edition;
import dev.jsan4j.syntax.internal.tree.Program;
import java.util.List;

/** Writes a tree as code. This class holds what the parts for each area of the grammar share. */
public final class Printer {
  /** How code is laid out. */
  public enum Style {
    /** On one line, after its licence comments. */
    MINIFIED,
    /** Indented, with its comments. */
    READABLE
  }

  final Edition edition;
  final List<Origin> origins;
  final CodeWriter out;
  final LiteralPrinter literals;
  final CommentPrinter comments;
  final ExpressionPrinter expressions;
  final TemplatePrinter templates;
  final MemberPrinter members;
  final DefinitionPrinter definitions;
  final StatementPrinter statements;

  /** Whether the code is asm.js, which allows fewer spellings. */
  boolean inAsm;

  private Printer(Edition edition, List<Origin> origins, CodeWriter out) {
    this.edition = edition;
    this.origins = origins;
    this.out = out;
    literals = new LiteralPrinter(out, edition);
    comments = new CommentPrinter(out, literals, origins);
    expressions = new ExpressionPrinter(this);
    templates = new TemplatePrinter(this);
    members = new MemberPrinter(this);
    definitions = new DefinitionPrinter(this);
    statements = new StatementPrinter(this);
  }

  /**
   * Prints a program. Deep nesting needs the stack of a {@code Workers} thread.
   *
   * @param origins the files that its nodes come from, sorted by base
   * @param sourceMap whether to record what {@link SourceMap} needs
   */
  public static Piece print(Program program, List<Origin> origins, Style style, boolean sourceMap) {
    int capacity = 64;
    for (Origin origin : origins) {
      capacity += origin.text().chars.length / 2;
    }
    TokenPositions positions = sourceMap ? new TokenPositions(origins) : null;
    CodeWriter out = new CodeWriter(capacity, style == Style.READABLE, positions);
    new Printer(program.edition, origins, out).program(program);
    return positions == null
        ? new Piece(out.toBytes(), List.of(), List.of(), new byte[0])
        : positions.finish(out.toBytes());
  }

  private void program(Program program) {
    if (!out.readable) {
      comments.licences();
    }
    if (program.strict && !program.module) {
      statements.useStrict();
    }
    statements.list(program.body, 0, Integer.MAX_VALUE);
    out.settleSemicolon();
    comments.rest();
    if (out.last() != '\n') {
      out.put('\n');
    }
  }
}
