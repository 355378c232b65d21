package dev.jsan4j.bundler.internal.join;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.dialect.Definitions;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds code that could behave differently in a bundle: a lookup of the script's own tag, or a test
 * such as {@code "X" in window}, which would see a later file's hoisted {@code var X}.
 */
final class BundlingHazards extends Walker {
  /**
   * Names of variables, properties and tags that usually mean the document, or an element that
   * contains its script tags.
   */
  private static final Set<String> PAGE =
      Set.of("document", "doc", "documentElement", "html", "head", "body");

  private final Set<String> probed = new LinkedHashSet<>();
  private int openTries;
  private int currentScript = Node.NOWHERE;
  private int scriptTags = Node.NOWHERE;
  private boolean readsSrc;
  private @Nullable Expr assigned;

  /** The calls that search an element or a document for scripts. */
  private final List<Expr.Call> searches = new ArrayList<>(0);

  private BundlingHazards() {}

  /**
   * Returns the globals whose presence the file tests or changes, and warns if it looks up its own
   * URL.
   */
  static Set<String> find(ParsedFile parsed, List<Problem> problems) {
    BundlingHazards hazards = new BundlingHazards();
    hazards.stmts(parsed.program().body);
    if (hazards.readsSrc && hazards.scriptTags < 0) {
      hazards.scriptTags = hazards.searchOfPage(new Definitions(parsed.program()));
    }
    int pos =
        hazards.currentScript >= 0 || !hazards.readsSrc
            ? hazards.currentScript
            : hazards.scriptTags;
    if (pos >= 0) {
      problems.add(
          Problem.warning(
              Code.OWN_URL,
              parsed.place(pos),
              "this file looks up its own script tag, and in a bundle it finds the bundle's",
              "if it loads other files from beside itself, load it with a tag of its own"));
    }
    return hazards.probed;
  }

  /**
   * The position of the first search for scripts in the document. A search in an HTML fragment does
   * not count, since it cannot find the file's own tag.
   */
  private int searchOfPage(Definitions definitions) {
    for (Expr.Call search : searches) {
      if (definitions.sources(((Expr.Link) search.head).head).stream()
          .anyMatch(BundlingHazards::isPage)) {
        return search.pos;
      }
    }
    return Node.NOWHERE;
  }

  private static boolean isPage(Expr e) {
    Expr element = e instanceof Expr.Index index ? index.head : e;
    String name =
        element instanceof Expr.Call call && call.args.size() == 1
            ? Trees.string(call.args.get(0))
            : e instanceof Expr.Ident ident ? ident.name : Trees.propertyName(e);
    return name != null && PAGE.contains(name);
  }

  @Override
  protected void enter(Expr e) {
    switch (e.kind) {
      case IDENT -> {
        if (openTries > 0 && ((Expr.Ident) e).symbol.kind == Symbol.Kind.FREE) {
          probed.add(((Expr.Ident) e).name);
        }
      }
      case MEMBER -> member((Expr.Member) e);
      case CALL -> call((Expr.Call) e);
      case ASSIGN -> assigned = ((Expr.Assign) e).target;
      case BINARY -> {
        if (((Expr.Binary) e).op == Op.IN) {
          probe(((Expr.Binary) e).right, Trees.string(((Expr.Binary) e).head));
        }
      }
      case UNARY -> {
        if (((Expr.Unary) e).op == Op.DELETE
            && ((Expr.Unary) e).operand instanceof Expr.Link link) {
          probe(link.head, Trees.propertyName(link));
        }
      }
      default -> {}
    }
  }

  private void member(Expr.Member member) {
    switch (member.name) {
      case "src" -> readsSrc |= member != assigned;
      case "currentScript" -> {
        if (currentScript < 0) {
          currentScript = member.pos;
        }
      }
      case "scripts" -> {
        if (scriptTags < 0 && "document".equals(Trees.globalPath(member.head))) {
          scriptTags = member.pos;
        }
      }
      default -> {}
    }
  }

  private void call(Expr.Call call) {
    if (call.args.isEmpty() || !(call.head instanceof Expr.Member method)) {
      return;
    }
    // Object.defineProperty(window, "X"), hasOwnProperty.call(window, "X") and their like.
    if (call.args.size() > 1) {
      probe(call.args.get(0), Trees.string(call.args.get(1)));
    }
    String text = Trees.string(call.args.get(0));
    if (text == null) {
      return;
    }
    switch (method.name) {
      case "hasOwnProperty" -> probe(method.head, text);
      case "getAttribute" -> readsSrc |= text.equals("src");
      case "getElementsByTagName", "querySelector", "querySelectorAll" -> {
        if (text.regionMatches(true, 0, "script", 0, 6)) {
          searches.add(call);
        }
      }
      default -> {}
    }
  }

  // Any identifier may be a parameter that holds the global object, as in a UMD wrapper. A false
  // match only makes the output a little larger.
  private void probe(Expr object, @Nullable String name) {
    if (name != null && (object.kind == Expr.Kind.IDENT || object.kind == Expr.Kind.THIS)) {
      probed.add(name);
    }
  }

  @Override
  protected void parts(Stmt s) {
    int guard = s instanceof Stmt.Try attempt && attempt.handler != null ? 1 : 0;
    openTries += guard;
    super.parts(s);
    openTries -= guard;
  }
}
