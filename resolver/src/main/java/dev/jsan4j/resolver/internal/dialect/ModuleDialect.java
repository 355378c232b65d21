package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.model.ImportUse;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.syntax.internal.tree.Comment;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.nio.CharBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * {@code import}, {@code export … from} and {@code import("literal")}. A file has one request for
 * each kind and specifier. An {@code import()} has no edge if it is computed and no {@link
 * TemplateSet}, if a comment says to ignore it, if {@code NODE_ENV} rules it out, or if its file is
 * missing and the failure is caught.
 */
public final class ModuleDialect implements Dialect {
  static final Pattern IGNORE = Pattern.compile("webpackIgnore[\"']?\\s*:\\s*true|@vite-ignore");

  @Override
  public void scan(ParsedFile file, Scan scan) {
    Program program = file.program();
    if (!program.module && !program.bindings.hasImportCall) {
      return;
    }
    Specifiers found = new Specifiers(file, name());
    for (Stmt statement : program.body) {
      Stmt.From from = from(statement);
      if (from != null && accepts(from.attributes(), from.specifier().pos, file, scan)) {
        found.add(
            Request.Kind.IMPORT,
            from.specifier().value,
            from.specifier().pos,
            ImportUse.BINDINGS.when(hasBindings(statement))
                + ImportUse.JSON.when(!from.attributes().isEmpty())
                + ImportUse.UNGUARDED.when(true));
      }
    }
    if (program.bindings.hasImportCall) {
      calls(file, scan, found);
    }
    found.addTo(scan);
  }

  /** The module that a statement imports or exports from, if any. */
  public static Stmt.@Nullable From from(Stmt statement) {
    if (statement instanceof Stmt.Import imported) {
      return imported.from;
    }
    if (statement instanceof Stmt.ExportAll all) {
      return all.from;
    }
    return statement instanceof Stmt.ExportNames names ? names.from : null;
  }

  private static boolean hasBindings(Stmt statement) {
    return !(statement instanceof Stmt.Import imported)
        || imported.namespace != null
        || !imported.names.isEmpty();
  }

  private static void calls(ParsedFile file, Scan scan, Specifiers found) {
    LoadCalls loads = LoadCalls.in(file.program().body);
    Predicate<Expr.ImportCall> ignored = ignoredIn(file);
    for (Expr e : loads.calls) {
      if (!(e instanceof Expr.ImportCall call)
          || ignored.test(call)
          || (file.program().module && loads.dead.contains(e))) {
        continue;
      }
      String specifier = Trees.string(call.specifier);
      Map<String, String> attributes = attributes(call.options);
      TemplateSet set = TemplateSet.of(Request.Kind.DYNAMIC_IMPORT, call.specifier);
      String usage =
          ImportUse.JSON.when(!attributes.isEmpty())
              + ImportUse.UNGUARDED.when(!loads.guarded.contains(e));
      if (set != null) {
        if (accepts(attributes, call.specifier.pos, file, scan)) {
          scan.requests.add(SetDialect.request(set, file.place(call.specifier.pos), usage));
        }
      } else if (specifier == null) {
        scan.problems.add(
            Problem.warning(
                Code.COMPUTED_NAME,
                file.place(call.specifier.pos),
                "this import() is computed, so it is left as it is and its file is not included",
                "start its path with a literal ./ or ../, or mark this one /* webpackIgnore: true */"));
      } else if (accepts(attributes, call.specifier.pos, file, scan)) {
        found.add(
            Request.Kind.DYNAMIC_IMPORT,
            specifier,
            call.specifier.pos,
            ImportUse.BINDINGS.when(true) + usage);
      }
    }
  }

  /** Tells whether a comment before its specifier leaves an {@code import()} to the browser. */
  public static Predicate<Expr.ImportCall> ignoredIn(ParsedFile file) {
    NavigableSet<Integer> marks = new TreeSet<>();
    if (file.program().bindings.hasImportCall) {
      Matcher mark = IGNORE.matcher(CharBuffer.wrap(file.text().chars));
      for (Comment comment : file.program().comments) {
        if (mark.region(comment.start(), comment.end()).find()) {
          marks.add(comment.start());
        }
      }
    }
    return call -> {
      Integer mark = marks.ceiling(call.pos);
      return mark != null && mark < call.specifier.pos;
    };
  }

  /** The attributes that the options of an {@code import()} spell out. */
  private static Map<String, String> attributes(@Nullable Expr options) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (Property option : properties(options)) {
      for (Property attribute : properties("with".equals(option.name()) ? option.value : null)) {
        String key = attribute.name();
        String value = Trees.string(attribute.value);
        if (key != null && value != null) {
          attributes.put(key, value);
        }
      }
    }
    return attributes;
  }

  private static List<Property> properties(@Nullable Expr e) {
    return e instanceof Expr.ObjectLit object ? object.properties : List.of();
  }

  private static boolean accepts(
      Map<String, String> attributes, int pos, ParsedFile file, Scan scan) {
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      if (!attribute.getKey().equals("type") || !attribute.getValue().equals("json")) {
        scan.problems.add(
            Problem.error(
                Code.BAD_IMPORT,
                file.place(pos),
                "the import attribute "
                    + Diagnostics.brief(attribute.getKey() + ": \"" + attribute.getValue() + "\"")
                    + " is not supported",
                "only scripts and JSON can be imported, and the only attribute is type: \"json\""));
        return false;
      }
    }
    return true;
  }
}
