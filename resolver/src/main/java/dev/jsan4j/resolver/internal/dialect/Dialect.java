package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.syntax.internal.tree.Program;
import java.util.List;

/** One way for files to declare what they need. A dialect holds no state. */
public interface Dialect {
  /** What marks this dialect's {@link Request}s. */
  String name();

  /**
   * Adds what the file declares. This runs on every file, so it first rules out most by their names
   * alone.
   */
  void scan(ParsedFile file, Scan scan);

  /**
   * The text that a diagnostic proposes for a missing declaration. A dialect that users do not
   * write themselves, such as MochiKit's, keeps the default.
   *
   * @param module the needed file's module name, such as {@code App.Cart}
   * @param path its path from the file that needs it, such as {@code ./App/Cart.js}
   */
  default String declaration(String module, String path) {
    return "JSAN.use(" + DeclarationWriter.quoted(module) + ");";
  }

  /**
   * False if a {@link #declaration} is valid only within a module or a class, so that it must not
   * be proposed for a file that does not use this dialect yet.
   */
  default boolean declarationStandsAlone() {
    return true;
  }

  /** Whether a file that requests no script is written in this dialect all the same. */
  default boolean isUsedBy(Vertex file) {
    return false;
  }

  /** Fits a classic script's tree to a bundle, which already holds the files that it asks for. */
  default void bundle(ParsedFile file) {}

  /**
   * Marks the functions of a bound tree whose text its library reads at run time.
   *
   * @return the global paths, such as {@code App.Cart}, of the functions that must keep their
   *     parameters and that another file defines
   */
  default List<String> beforeMinifying(Program program) {
    return List.of();
  }

  /** Its edges that lead to no file, and that the whole graph shows to be no fault. */
  default List<Edge> excuse(Graph graph) {
    return List.of();
  }

  /** Adds what a user must know only when the graph's files are bundled. */
  default void checkBundle(Graph graph, List<Diagnostic> diagnostics) {}

  /** Adds to the graph's diagnostics whatever only several files together can show. */
  default void check(Graph graph) {}
}
