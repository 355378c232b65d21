package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.report.Code;
import dev.jsan4j.resolver.internal.report.Place;
import dev.jsan4j.resolver.internal.report.Problem;
import dev.jsan4j.resolver.internal.scan.Fact;
import dev.jsan4j.resolver.internal.scan.Parsed;
import dev.jsan4j.resolver.internal.scan.Request;
import dev.jsan4j.resolver.internal.scan.Scan;
import dev.jsan4j.resolver.internal.scope.Symbol;
import dev.jsan4j.resolver.internal.tree.Declarator;
import dev.jsan4j.resolver.internal.tree.Expr;
import dev.jsan4j.resolver.internal.tree.Trees;
import dev.jsan4j.resolver.internal.tree.Walker;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code JSAN.use("A.B")} and {@code JSAN.require("A.B")}, also on {@code new JSAN()}. */
public final class JsanDialect implements Dialect {
  /** The key of the fact that a file refers to the global {@code JSAN}. */
  public static final String MENTIONED = "jsan";

  @Override
  public String name() {
    return "jsan";
  }

  @Override
  public void scan(Parsed file, Scan scan) {
    if (!file.program().words.test("JSAN")) {
      return;
    }
    Finder finder = new Finder();
    finder.stmts(file.program().body);
    if (finder.mentioned) {
      scan.facts.add(new Fact(MENTIONED, "", Place.NONE));
    }
    for (Expr.Call call : finder.calls) {
      Expr receiver = ((Expr.Link) call.head).head;
      if (!isJsan(receiver)
          && !isInstance(receiver)
          && !(receiver instanceof Expr.Ident name
              && name.symbol.writes == 0
              && finder.instances.contains(name.symbol))) {
        continue;
      }
      Expr argument = call.args.isEmpty() ? call : call.args.get(0);
      String name = Trees.string(argument);
      if (name != null) {
        scan.requests.add(
            new Request(Request.Kind.NAME, name, file.place(argument.pos), name(), ""));
      } else if (!finder.definesLoader) {
        scan.problems.add(
            Problem.warning(
                Code.COMPUTED_NAME,
                file.place(argument.pos),
                "this module name is computed, so its file is not included",
                "name each module that it may be in a JSAN.use of its own"));
      }
    }
  }

  private static boolean isJsan(Expr e) {
    return Trees.isGlobal(e, "JSAN")
        || (e instanceof Expr.Link link
            && "JSAN".equals(Trees.propertyName(e))
            && Trees.isGlobalObject(link.head));
  }

  private static boolean isInstance(@Nullable Expr e) {
    return e instanceof Expr.New construct && isJsan(construct.callee);
  }

  private static final class Finder extends Walker {
    /** Calls of any {@code use} or {@code require} method. */
    final List<Expr.Call> calls = new ArrayList<>();

    /** Variables that start as a {@code new JSAN()}. */
    final Set<Symbol> instances = new HashSet<>();

    boolean mentioned;

    /** Whether the file is a loader itself, whose own calls pass names along. */
    boolean definesLoader;

    @Override
    protected void enter(Expr e) {
      mentioned |= isJsan(e);
      if (e instanceof Expr.Call call && isLoading(call.head)) {
        calls.add(call);
      } else if (e instanceof Expr.Assign assign && isLoading(assign.target)) {
        definesLoader |= isJsan(((Expr.Link) assign.target).head);
      }
    }

    private static boolean isLoading(Expr member) {
      String name = Trees.propertyName(member);
      return "use".equals(name) || "require".equals(name);
    }

    @Override
    protected void declarator(Declarator declarator) {
      super.declarator(declarator);
      if (declarator.target instanceof Expr.Ident name && isInstance(declarator.init)) {
        instances.add(name.symbol);
      }
    }
  }
}
