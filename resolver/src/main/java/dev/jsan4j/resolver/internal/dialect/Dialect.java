package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Match;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.Roots;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.syntax.internal.tree.Program;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way for files to declare their dependencies, such as {@code JSAN.use} or {@code import}, with
 * all that the resolver and the bundler must know of it. A dialect holds no state, and overrides
 * only the methods that concern it.
 */
public interface Dialect {
  /** The name that this dialect's {@link Request}s carry, for {@link Dialects#named}. */
  default String name() {
    return getClass().getSimpleName();
  }

  /**
   * Adds the file's requests, facts and problems to its scan. This runs on every file, so it should
   * first return early unless {@link Program#words} has the names that it looks for.
   */
  default void scan(ParsedFile file, Scan scan) {}

  /**
   * The edges that one of this dialect's requests stands for: none, one or many. This runs for each
   * graph and is not cached with the file. Folders that it reads through the snapshot are tracked,
   * so a new file in one of them makes the graph stale.
   */
  default List<Match> expand(Request request, SourceFile from, Roots roots, DiskSnapshot snapshot) {
    return List.of(new Match(request, null));
  }

  /** Whether a request counts as standing at the top of its file, wherever it is written. */
  default boolean loadsFirst(Request request) {
    return false;
  }

  /**
   * Whether a file's requests form a list like a page's, in which each file may count on those
   * before it. Such a list is never sorted.
   */
  default boolean listsInOrder() {
    return false;
  }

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

  /**
   * The name of the script that stands in for this dialect's loader on a page, or null if it has
   * none. The script is a resource in this package.
   */
  default @Nullable String runtime() {
    return null;
  }

  /** Whether a page with this file must load the {@link #runtime} first. */
  default boolean needsRuntime(Vertex file) {
    return false;
  }

  /**
   * Whether a file with one of this dialect's requests defines globals. A call of {@code require}
   * then does not make it CommonJS, which would hide those globals from the page.
   */
  default boolean needsGlobalScope() {
    return false;
  }

  /**
   * Whether this dialect's {@link Request.Kind#REQUIRE} requests come from a list rather than from
   * calls. No code would start such a module, so the page or the bundle must.
   */
  default boolean preloadsRequires() {
    return false;
  }

  /**
   * What fetches a script that this dialect asks for by absolute URL, in words for a diagnostic,
   * such as "the worker". Null means that nothing does, so the page needs a tag for the script.
   */
  default @Nullable String remoteScriptLoader() {
    return null;
  }

  /** Adds diagnostics for an entry that was baked into the given number of files. */
  default void checkOutput(List<Edge> entry, int files, List<Diagnostic> diagnostics) {}

  /**
   * Rewrites a classic script for a bundle. The bundle already holds the files that the script asks
   * for, so a call that would fetch them again must go.
   */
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

  /**
   * This dialect's edges that found no file and are not errors, such as a Joose class that another
   * file declares.
   */
  default List<Edge> excuse(Graph graph, List<Diagnostic> diagnostics) {
    return List.of();
  }

  /** Adds the diagnostics that apply only when the graph's files are bundled. */
  default void checkBundle(Graph graph, List<Diagnostic> diagnostics) {}

  /** The diagnostics that only several files together can show. */
  default List<Diagnostic> check(Graph graph) {
    return List.of();
  }
}
