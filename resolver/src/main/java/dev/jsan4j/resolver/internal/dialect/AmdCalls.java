package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.Fact;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.syntax.internal.tree.Bindings;
import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a file's calls of {@code define} and {@code require} into its scan. */
final class AmdCalls extends Walker {
  /** The ids that a loader answers itself. */
  private static final Set<String> BUILT_IN = Set.of("require", "exports", "module");

  private final ParsedFile file;
  private final Scan scan;
  private final List<Expr.Call> calls = new ArrayList<>();
  private final Set<Expr> inFunction = new HashSet<>();

  /** What each parameter of a function that is called where it stands is given, as in UMD. */
  private final Map<Symbol, Expr> arguments = new HashMap<>();

  /** For each parameter that receives a module's own {@code require}, the id of that module. */
  private final Map<Symbol, String> localRequires = new HashMap<>();

  private final List<Expr.ObjectLit> presets = new ArrayList<>(0);
  private final List<String> ownFunctions = new ArrayList<>(0);
  private final Definitions definitions;
  private int depth;
  private boolean testsLoader;
  private boolean testsAmd;
  private boolean bringsLoader;

  private AmdCalls(ParsedFile file, Scan scan) {
    this.file = file;
    this.scan = scan;
    definitions = new Definitions(file.program());
  }

  static void read(ParsedFile file, Scan scan) {
    Bindings bindings = file.program().bindings;
    boolean ofWindow = file.program().words.test("amd") || bindings.mentions("window");
    if (ofWindow || AmdDialect.GLOBALS.stream().anyMatch(bindings::mentions)) {
      new AmdCalls(file, scan).read();
    }
  }

  private void read() {
    stmts(file.program().body);
    for (Stmt s : file.program().body) {
      if (s instanceof Stmt.FunctionDecl declaration && declaration.function.name != null) {
        assigned(declaration.function.name, declaration.function);
      }
    }
    if (!testsAmd) {
      ownFunctions.forEach(
          name -> scan.facts.add(new Fact(AmdDialect.OWN_FUNCTION, name, SourcePosition.NONE)));
    }
    for (Expr.ObjectLit preset : presets) {
      fact(AmdDialect.PRESET, "", preset);
      if (configure(preset)) {
        fact(AmdDialect.NEEDS_LOADER, "", preset);
      }
    }
    for (Expr.Call call : calls) {
      if (isDefine(call.head) && !call.args.isEmpty()) {
        define(call);
      }
    }
    calls.forEach(this::require);
  }

  @Override
  protected void enter(Expr e) {
    if (e instanceof Expr.Call call) {
      noteArguments(call);
      if (call.head instanceof Expr.Ident || call.head instanceof Expr.Member) {
        calls.add(call);
        if (depth > 0) {
          inFunction.add(call);
        }
      }
    } else if (e instanceof Expr.Unary unary && unary.op == Op.TYPEOF) {
      testsLoader |= !loaderName(unary.operand).isEmpty();
    } else if (e instanceof Expr.Assign assign) {
      assigned(assign.target, assign.value);
      bringsLoader |= "define".equals(Trees.propertyName(assign.target));
    } else if (e instanceof Expr.Link link && e.kind != Expr.Kind.BINARY) {
      String name = Trees.propertyName(link);
      testsAmd |= "amd".equals(name);
      testsLoader |= "amd".equals(name);
    }
    noteTest(e instanceof Expr.Conditional choice ? choice.test : null);
    noteTest(e instanceof Expr.Binary binary && binary.op == Op.AND ? binary.head : null);
  }

  @Override
  protected void parts(Stmt s) {
    noteTest(s instanceof Stmt.If branch ? branch.test : null);
    super.parts(s);
  }

  private void noteTest(@Nullable Expr test) {
    testsLoader |= test != null && !loaderName(test).isEmpty();
  }

  @Override
  protected void declarator(Declarator declarator) {
    if (declarator.init != null) {
      assigned(declarator.target, declarator.init);
    }
    super.declarator(declarator);
  }

  private void assigned(Expr target, Expr value) {
    String name = loaderName(target);
    if (name.startsWith("require") && value instanceof Expr.ObjectLit config) {
      presets.add(config);
    } else {
      bringsLoader |= !name.isEmpty();
      if (!name.isEmpty() && value instanceof Expr.Function) {
        ownFunctions.add(name);
      }
    }
  }

  @Override
  protected void function(Expr.Function function) {
    depth++;
    super.function(function);
    depth--;
  }

  private void noteArguments(Expr.Call call) {
    boolean withThis = "call".equals(Trees.propertyName(call.head));
    if ((withThis ? ((Expr.Link) call.head).head : call.head) instanceof Expr.Function function) {
      int skipped = withThis ? 1 : 0;
      for (int i = 0; i < function.params.size() && i + skipped < call.args.size(); i++) {
        if (function.params.get(i) instanceof Expr.Ident parameter) {
          arguments.put(parameter.symbol, call.args.get(i + skipped));
        }
      }
    }
  }

  /** The loader's global that an expression is, such as {@code window.require}; or else empty. */
  private static String loaderName(Expr e) {
    String name =
        e instanceof Expr.Ident ident && ident.symbol.isGlobal()
            ? ident.name
            : e instanceof Expr.Member member && Trees.isGlobalObject(member.head)
                ? member.name
                : "";
    return AmdDialect.GLOBALS.contains(name) ? name : "";
  }

  private Expr given(Expr e) {
    return e instanceof Expr.Ident name ? arguments.getOrDefault(name.symbol, e) : e;
  }

  /** Some UMD files pass {@code define} in, and others call it as {@code root.define}. */
  private boolean isDefine(Expr callee) {
    Expr value = given(callee);
    if (value instanceof Expr.Conditional choice) {
      return loaderName(choice.yes).equals("define") || loaderName(choice.no).equals("define");
    }
    if (value instanceof Expr.Member member && member.name.equals("define") && testsAmd) {
      Expr owner = given(member.head);
      return owner.kind == Expr.Kind.THIS || Trees.isGlobalObject(owner);
    }
    return loaderName(value).equals("define");
  }

  private void define(Expr.Call call) {
    List<Expr> args = call.args;
    String named = args.size() > 1 ? Trees.string(args.get(0)) : null;
    if (named == null && args.size() > 2) {
      unfollowed(args.get(0), "this module's id is computed, so nothing is known to require it");
    }
    String id = named == null ? "" : named;
    fact(AmdDialect.DEFINES, id, call);
    needsLoader(call);
    if (testsLoader && !testsAmd && scan.fact(AmdDialect.LOOSE_TEST) == null) {
      fact(AmdDialect.LOOSE_TEST, "", call);
    }
    Expr factory = given(args.get(args.size() - 1));
    if (args.size() > (named == null ? 1 : 2)) {
      list(args.get(args.size() - 2), factory, id, /* lazy= */ false);
      return;
    }
    for (Expr.Function function : definitions.functions(factory)) {
      if (!function.params.isEmpty()) {
        commonJsForm(function, id);
      }
    }
  }

  /** The loader searches the factory's text, so the scope of the name does not matter. */
  private void commonJsForm(Expr.Function factory, String id) {
    if (factory.params.get(0) instanceof Expr.Ident require) {
      localRequires.put(require.symbol, id);
    }
    if (factory.params.size() > 1) {
      fact(AmdDialect.EXPORTS, "", factory);
    }
    new Walker() {
      @Override
      protected void enter(Expr e) {
        if (e instanceof Expr.Call call
            && call.head instanceof Expr.Ident callee
            && callee.name.equals("require")
            && call.args.size() == 1
            && call.args.get(0) instanceof Expr.Str needed) {
          request(needed, id, /* lazy= */ false);
        }
      }
    }.stmts(factory.body);
  }

  private void require(Expr.Call call) {
    if (call.args.isEmpty()) {
      return;
    }
    if (call.head instanceof Expr.Member method
        && method.name.equals("config")
        && loaderName(method.head).startsWith("require")) {
      needsLoader(call);
      configure(call.args.get(0));
      return;
    }
    String local = call.head instanceof Expr.Ident name ? localRequires.get(name.symbol) : null;
    if (local == null && !loaderName(given(call.head)).startsWith("require")) {
      return;
    }
    int at = 0;
    if (call.args.get(0) instanceof Expr.ObjectLit config) {
      needsLoader(call);
      configure(config);
      at++;
    }
    Expr ids = at < call.args.size() ? call.args.get(at) : null;
    Expr callback = at + 1 < call.args.size() ? call.args.get(at + 1) : null;
    if (ids == null || Trees.string(ids) != null) {
      return;
    }
    if (ids instanceof Expr.ArrayLit || callback != null || literal(ids) instanceof Expr.ArrayLit) {
      if (local == null) {
        needsLoader(call);
      }
      list(ids, callback, local == null ? AmdDialect.GLOBAL : local, inFunction.contains(call));
    } else if (local != null) {
      unfollowed(ids, "this id is computed, so its module is not included");
    }
  }

  /** The one literal that a variable is ever given, or else the expression itself. */
  private Expr literal(Expr e) {
    if (given(e) instanceof Expr.Ident name) {
      List<Expr> values =
          definitions.sources(name).stream().filter(each -> each.kind != Expr.Kind.IDENT).toList();
      return values.size() == 1 ? values.get(0) : e;
    }
    return given(e);
  }

  /** Warns of a variable that is read more than once, since a push could add to its literal. */
  private Expr followed(Expr e, String what) {
    Expr value = literal(e);
    boolean isLiteral = value instanceof Expr.ArrayLit || value instanceof Expr.ObjectLit;
    if (!isLiteral) {
      unfollowed(e, what + " is computed, so the modules that it names are not included");
    } else if (e instanceof Expr.Ident name && name.symbol.reads > 1) {
      unfollowed(e, what + " is a variable, and only its first value is followed");
    }
    return value;
  }

  private void list(Expr ids, @Nullable Expr factory, String asker, boolean lazy) {
    if (!(followed(ids, "this list of ids") instanceof Expr.ArrayLit list)) {
      return;
    }
    for (int i = 0; i < list.elements.size(); i++) {
      Expr element = list.elements.get(i);
      request(element, asker, lazy);
      String id = Trees.string(element);
      if ("exports".equals(id)) {
        fact(AmdDialect.EXPORTS, "", element);
      } else if ("require".equals(id) && factory != null) {
        for (Expr.Function function : definitions.functions(factory)) {
          if (i < function.params.size() && function.params.get(i) instanceof Expr.Ident name) {
            localRequires.put(name.symbol, asker);
          }
        }
      }
    }
  }

  private void request(Expr element, String asker, boolean lazy) {
    String id = Trees.string(element);
    if (element instanceof Expr.Conditional choice) {
      request(choice.yes, asker, lazy);
      request(choice.no, asker, lazy);
    } else if (id == null) {
      unfollowed(element, "this id is computed, so its module is not included");
    } else if (!id.isEmpty() && !BUILT_IN.contains(id)) {
      String detail = (lazy ? Request.ON_DEMAND : " ") + asker;
      scan.requests.add(
          new Request(Request.Kind.AMD, id, file.place(element.pos), AmdDialect.NAME, detail));
    }
  }

  /** Reads a config, and tells whether it lists modules to load. */
  private boolean configure(Expr config) {
    if (!(followed(config, "this config") instanceof Expr.ObjectLit object)) {
      return false;
    }
    AmdConfig.read(object, file, scan);
    boolean loads = false;
    for (Property property : object.properties) {
      if ("deps".equals(property.name()) && property.value != null) {
        list(property.value, null, AmdDialect.GLOBAL, /* lazy= */ false);
        loads = true;
      }
    }
    return loads;
  }

  /** A statement at the top level runs whatever the file tests for elsewhere. */
  private void needsLoader(Expr.Call call) {
    if (!bringsLoader
        && scan.fact(AmdDialect.NEEDS_LOADER) == null
        && !isDeclared(call.head)
        && (!testsLoader || isTopLevel(call))) {
      fact(AmdDialect.NEEDS_LOADER, "", call);
    }
  }

  /** Whether the callee is a global function of the file's own, which merely has such a name. */
  private boolean isDeclared(Expr callee) {
    return presets.isEmpty()
        && callee instanceof Expr.Ident name
        && name.symbol.isGlobal()
        && name.symbol.kind != Symbol.Kind.FREE;
  }

  private boolean isTopLevel(Expr.Call call) {
    for (Stmt s : file.program().body) {
      if (s instanceof Stmt.Expression statement
          && (statement.value == call
              || (statement.value instanceof Expr.Sequence all && all.items.contains(call)))) {
        return true;
      }
    }
    return false;
  }

  private void unfollowed(Expr at, String message) {
    fact(AmdDialect.UNFOLLOWED, message, at);
  }

  private void fact(String key, String value, Expr at) {
    scan.facts.add(new Fact(key, value, file.place(at.pos)));
  }
}
