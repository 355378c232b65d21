package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.Fact;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.options.Defines;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Symbol;
import java.util.ArrayList;
import java.util.List;

/** Records where files use defined names, and warns where a file gives one another value. */
public final class DefinedNames implements Dialect {
  /** The key of a fact for each of the user's defined names that a file reads. */
  public static final String READ = "defined-name";

  /** The key of the fact that a file may read the built-in {@code process.env.NODE_ENV}. */
  public static final String NODE_ENV = "node-env";

  private static final String DECLARED = "defined-name-declared";

  /** Puts the user's values into a file's tree. Call it before any dialect scans the file. */
  public static void substitute(ParsedFile file, Defines defines, Scan scan) {
    Substitution done = Substitution.apply(file.program(), defines);
    done.reads.forEach((name, pos) -> scan.facts.add(new Fact(READ, name, file.place(pos))));
    done.writes.forEach(
        (name, pos) ->
            scan.problems.add(
                Problem.warning(
                    Code.DEFINED_NAME,
                    file.place(pos),
                    name + " is defined by an option, so no read of it sees this change",
                    "remove the change or the definition")));
    for (Symbol symbol : file.program().bindings.global.symbols) {
      if (symbol.kind != Symbol.Kind.FREE
          && (defines.nameIn(symbol.name) != null
              || (!symbol.name.equals("process") && !defines.namesBelow(symbol.name).isEmpty()))) {
        scan.facts.add(new Fact(DECLARED, symbol.name, file.place(symbol.pos)));
      }
    }
  }

  @Override
  public void scan(ParsedFile file, Scan scan) {
    Program program = file.program();
    if (program.words.test("NODE_ENV") && program.bindings.mentions("process")) {
      scan.facts.add(new Fact(NODE_ENV, "", SourcePosition.NONE));
    }
  }

  @Override
  public List<Diagnostic> check(Graph graph) {
    List<Diagnostic> diagnostics = new ArrayList<>(0);
    for (Vertex vertex : graph.all) {
      Fact declared = vertex.scanned.scan.fact(DECLARED);
      if (declared != null && vertex.format == Format.SCRIPT) {
        diagnostics.add(
            Problem.warning(
                    Code.DEFINED_NAME,
                    declared.place(),
                    "this script declares "
                        + declared.value()
                        + ", so it does not get the defined value that other files get",
                    "remove the declaration or the definition")
                .in(vertex.file.shown()));
      }
    }
    return diagnostics;
  }
}
