package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Trees;
import org.jspecify.annotations.Nullable;

/**
 * A {@code new URL(path, import.meta.url)} in a bound tree.
 *
 * @param path the first argument, or null if it is computed
 */
public record UrlCall(Expr.New call, @Nullable String path) {
  /** The call that an expression is, if it is one. */
  public static @Nullable UrlCall of(Expr e) {
    return e instanceof Expr.New call
            && call.args.size() == 2
            && call.args.get(1) instanceof Expr.Link base
            && base.head.kind == Expr.Kind.IMPORT_META
            && "url".equals(Trees.propertyName(base))
            && "URL".equals(Trees.globalPath(call.callee))
        ? new UrlCall(call, Trees.string(call.args.get(0)))
        : null;
  }

  /** The call whose URL a {@code new Worker} or {@code new SharedWorker} takes, if it is one. */
  public static @Nullable UrlCall ofWorker(Expr e) {
    if (!(e instanceof Expr.New worker) || worker.args.isEmpty()) {
      return null;
    }
    String type = Trees.globalPath(worker.callee);
    Expr url = worker.args.get(0);
    if (url instanceof Expr.Call call && "toString".equals(Trees.propertyName(call.head))) {
      url = ((Expr.Link) call.head).head;
    } else if ("href".equals(Trees.propertyName(url))) {
      url = ((Expr.Link) url).head;
    }
    return "Worker".equals(type) || "SharedWorker".equals(type) ? of(url) : null;
  }

  /** The {@code type: "module"} among a worker's options, if they spell it out. */
  public static @Nullable Property moduleOption(Expr.New worker) {
    if (worker.args.size() > 1 && worker.args.get(1) instanceof Expr.ObjectLit options) {
      for (Property option : options.properties) {
        if ("type".equals(option.name()) && "module".equals(Trees.string(option.value))) {
          return option;
        }
      }
    }
    return null;
  }

  /** Whether a comment before its path leaves it to the browser. */
  public boolean isIgnoredIn(ParsedFile file) {
    int end = call.args.get(0).pos;
    return call.pos >= 0
        && end > call.pos
        && ModuleDialect.IGNORE.matcher(file.text().slice(call.pos, end)).find();
  }
}
