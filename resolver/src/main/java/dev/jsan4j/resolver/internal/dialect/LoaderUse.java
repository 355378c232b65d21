package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Classifies a file's {@code require} calls: those that it makes in any environment, and those
 * meant only for Node.js or for an AMD loader.
 */
final class LoaderUse extends Walker {
  private static final Set<String> LOADER_NAMES = Set.of("require", "module", "exports", "define");
  private static final Set<String> HOST_NAMES =
      Set.of("process", "window", "document", "self", "global", "navigator", "Buffer");

  /** The calls in a branch or a {@code try}. */
  private final Set<Expr> conditional = new HashSet<>();

  /** The calls in a function. */
  private final Set<Expr> deferred = new HashSet<>();

  /** The expressions that run only if a test allows it. */
  private final Set<Expr> branches = new HashSet<>();

  private int branchDepth;
  private int functionDepth;
  private boolean testsLoader;
  private boolean testsHost;

  /** Whether the file is written for a {@code require} that is the page's, such as RequireJS. */
  private boolean pageLoader;

  /** Whether the file may give the page a {@code require}. */
  boolean definesRequire;

  private LoaderUse() {}

  static LoaderUse in(List<Stmt> body) {
    LoaderUse use = new LoaderUse();
    use.stmts(body);
    return use;
  }

  /** Whether a call stands at the top level, with no test around it. */
  boolean isImmediate(Expr call) {
    return !conditional.contains(call) && !deferred.contains(call);
  }

  boolean isConditional(Expr call) {
    return conditional.contains(call);
  }

  /**
   * Whether the file counts on CommonJS for this call. A UMD file may test for a loader far from
   * the call, while a test for Node.js guards only the calls in a branch.
   */
  boolean isCertain(Expr call) {
    return !pageLoader
        && (isImmediate(call) || !(testsLoader || (testsHost && conditional.contains(call))));
  }

  @Override
  protected void enter(Expr e) {
    if (branches.contains(e)) {
      branchDepth++;
    }
    if (CommonJsDialect.required(e) != null) {
      if (branchDepth > 0) {
        conditional.add(e);
      }
      if (functionDepth > 0) {
        deferred.add(e);
      }
    }
    if (e instanceof Expr.Conditional choice) {
      testsLoader |= isLoader(choice.test);
      branches.add(choice.yes);
      branches.add(choice.no);
    } else if (e instanceof Expr.Binary binary && (binary.op == Op.AND || binary.op == Op.OR)) {
      testsLoader |= isLoader(binary.head);
      branches.add(binary.right);
    } else if (e instanceof Expr.Unary unary && unary.op == Op.TYPEOF) {
      testsLoader |= isLoader(unary.operand);
      testsHost |= isAmong(HOST_NAMES, unary.operand);
    } else if (e instanceof Expr.Call call) {
      pageLoader |= isAmd(call);
    } else if (e instanceof Expr.Assign assign) {
      pageLoader |= LoadCalls.isFree(assign.target, "require");
      definesRequire |=
          LoadCalls.isFree(assign.target, "require")
              || ("require".equals(Trees.propertyName(assign.target))
                  && !Trees.isGlobal(((Expr.Link) assign.target).head, "JSAN"));
    } else if (e instanceof Expr.Link link) {
      // Old scripts test for a global as a property, as in `if (this.window)`.
      boolean ofGlobal = link.head.kind == Expr.Kind.THIS || Trees.isGlobalObject(link.head);
      String name = ofGlobal ? Trees.propertyName(link) : null;
      testsHost |= name != null && (HOST_NAMES.contains(name) || LOADER_NAMES.contains(name));
    }
  }

  private boolean isAmd(Expr.Call call) {
    if (LoadCalls.isFree(call.head, "require")) {
      return call.args.size() > 1
          || call.args.stream()
              .anyMatch(arg -> arg instanceof Expr.ArrayLit || arg instanceof Expr.ObjectLit);
    }
    if (call.head instanceof Expr.Member method) {
      return LoadCalls.isFree(method.head, "requirejs")
          || (LoadCalls.isFree(method.head, "require") && method.name.equals("config"));
    }
    // A UMD file calls define only after a test, and may still be CommonJS at its top level.
    return branchDepth == 0
        && (LoadCalls.isFree(call.head, "define") || LoadCalls.isFree(call.head, "requirejs"));
  }

  private static boolean isLoader(Expr e) {
    return isAmong(LOADER_NAMES, e)
        || (e instanceof Expr.Member member
            && Trees.isGlobalObject(member.head)
            && LOADER_NAMES.contains(member.name));
  }

  private static boolean isAmong(Set<String> names, Expr e) {
    return e instanceof Expr.Ident name && names.contains(name.name) && name.symbol.isGlobal();
  }

  @Override
  protected Expr leave(Expr e) {
    if (branches.remove(e)) {
      branchDepth--;
    }
    return e;
  }

  @Override
  public List<Stmt> stmts(List<Stmt> list) {
    for (Stmt s : list) {
      nested(s);
    }
    return list;
  }

  private void nested(Stmt s) {
    int outer = branchDepth;
    Stmt rest = s;
    while (rest instanceof Stmt.If branch) {
      testsLoader |= isLoader(branch.test);
      expr(branch.test);
      branchDepth = outer + 1;
      nested(branch.yes);
      rest = branch.no;
    }
    if (rest != null) {
      branchDepth += rest.kind == Stmt.Kind.TRY || rest.kind == Stmt.Kind.SWITCH ? 1 : 0;
      stmt(rest);
    }
    branchDepth = outer;
  }

  @Override
  protected void parts(Stmt s) {
    // An `if` that is the whole body of a loop or a label does not pass through nested().
    Stmt body =
        s instanceof Stmt.Loop loop
            ? loop.body
            : s instanceof Stmt.ForEach each
                ? each.body
                : s instanceof Stmt.Labelled labelled ? labelled.body : null;
    int step = body instanceof Stmt.If ? 1 : 0;
    branchDepth += step;
    super.parts(s);
    branchDepth -= step;
  }

  @Override
  protected void function(Expr.Function function) {
    functionDepth++;
    super.function(function);
    functionDepth--;
  }
}
