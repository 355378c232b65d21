package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the parameter names from which AngularJS reads the services to inject. A file can register
 * a function without mentioning {@code angular}, so calls are recognised by their shape. A false
 * match only leaves a few names unminified.
 */
final class AngularDialect implements Dialect {
  /** Methods that take a name and a function, or one object of such pairs. */
  private static final Set<String> REGISTERING =
      Set.of(
          "controller",
          "service",
          "factory",
          "provider",
          "directive",
          "filter",
          "decorator",
          "animation",
          "component",
          "register",
          "store");

  /** Functions and methods that are given a function to inject. */
  private static final Set<String> INVOKING =
      Set.of("config", "run", "invoke", "instantiate", "annotate", "inject", "$controller");

  /** Properties of directives, providers, routes, states and dialogs that are injected. */
  private static final Set<String> INJECTED =
      Set.of(
          "controller",
          "$get",
          "controllerProvider",
          "templateProvider",
          "componentProvider",
          "onEnter",
          "onExit",
          "onRetain",
          "resolveRedirectTo");

  /** Parameter names that show a function to be injected, wherever it is registered. */
  private static final Set<String> SERVICES =
      Set.of(
          "$scope",
          "$rootScope",
          "$http",
          "$q",
          "$timeout",
          "$interval",
          "$location",
          "$log",
          "$injector",
          "$provide",
          "$compile",
          "$parse",
          "$filter",
          "$sce",
          "$resource",
          "$route",
          "$routeParams",
          "$state",
          "$stateParams",
          "$cookies",
          "$templateCache",
          "$attrs",
          "$httpProvider",
          "$routeProvider",
          "$stateProvider",
          "$locationProvider");

  @Override
  public List<String> beforeMinifying(Program program) {
    Finder finder = new Finder();
    finder.stmts(program.body);
    Definitions definitions = new Definitions(program);
    for (Expr annotated : finder.annotated) {
      // Properties are matched by name alone, so `a.f.$inject = …` would also exempt `b.f`.
      if (!(annotated instanceof Expr.Link)) {
        definitions.functions(annotated).forEach(finder.likely::remove);
      }
    }
    for (Expr table : finder.tables) {
      finder.injected.addAll(definitions.members(table));
    }
    finder.injected.addAll(finder.likely);
    List<String> elsewhere = new ArrayList<>(0);
    for (Expr injected : finder.injected) {
      if (definitions.keepParameters(injected)) {
        continue;
      }
      for (Expr source : definitions.sources(injected)) {
        String path = Trees.globalPath(source);
        if (path != null && !path.equals("undefined")) {
          elsewhere.add(path);
        } else if (source.kind == Expr.Kind.CALL) {
          // A linked require() is a call that cannot be followed to its module.exports.
          definitions.keepParameters("exports");
        }
      }
    }
    return elsewhere;
  }

  private static final class Finder extends Walker {
    final List<Expr> injected = new ArrayList<>();

    /** Objects whose every property is injected. */
    final List<Expr> tables = new ArrayList<>();

    /** Functions that name one of the {@link #SERVICES}. */
    final Set<Expr.Function> likely = new HashSet<>();

    /** Functions that list their services, in an array or as {@code $inject}. */
    final List<Expr> annotated = new ArrayList<>();

    @Override
    protected void enter(Expr e) {
      if (e instanceof Expr.Call call && !call.args.isEmpty()) {
        call(call);
      } else if (e instanceof Expr.Assign assign && assign.target instanceof Expr.Link link) {
        String name = Trees.propertyName(link);
        member(name, assign.value);
        if ("$inject".equals(name)) {
          annotated.add(link.head);
        }
      } else if (e instanceof Expr.ArrayLit array
          && array.elements.size() > 1
          && array.elements.get(array.elements.size() - 1) instanceof Expr.Function last
          && last.params.size() == array.elements.size() - 1
          && Trees.string(array.elements.get(0)) != null) {
        annotated.add(last);
      }
    }

    private void call(Expr.Call call) {
      String name = Definitions.nameOf(call.head);
      String receiver = call.head instanceof Expr.Link link ? Definitions.nameOf(link.head) : "";
      Expr first = call.args.get(0);
      Expr last = call.args.get(call.args.size() - 1);
      if (INVOKING.contains(name)) {
        injected.add(first.kind == Expr.Kind.STRING ? last : first);
      } else if (REGISTERING.contains(name) && call.head instanceof Expr.Link) {
        register(name, first, last);
      } else if (name.equals("module") || receiver.equals("angular")) {
        modules(name, call.args);
      } else if (receiver.equals("interceptors") || receiver.equals("responseInterceptors")) {
        injected.addAll(call.args);
      } else if (name.equals("when") && first != last) {
        injected.add(last);
      } else if (name.equals("state") && last instanceof Expr.ObjectLit state) {
        for (Property property : state.properties) {
          if ("params".equals(property.name()) && property.value != null) {
            defaults(property.value);
          }
        }
      }
    }

    /** The default of a state's parameter is injected, alone or as its {@code value}. */
    private void defaults(Expr params) {
      tables.add(params);
      if (params instanceof Expr.ObjectLit object) {
        for (Property param : object.properties) {
          if (param.value != null) {
            tables.add(param.value);
          }
        }
      }
    }

    private void register(String method, Expr first, Expr last) {
      // Arrays and utility libraries have a filter too, whose callbacks are called by position.
      if (method.equals("filter")
          && first.kind != Expr.Kind.OBJECT
          && first.kind != Expr.Kind.STRING) {
        return;
      }
      (first == last ? tables : injected).add(last);
      if (method.equals("component")) {
        // A component's template and templateUrl are injected, unlike a directive's.
        tables.add(last);
      }
    }

    /** AngularJS accepts a configuration function wherever it accepts a module's name. */
    private void modules(String method, List<Expr> args) {
      if (method.equals("module") || method.equals("bootstrap") || method.equals("injector")) {
        for (Expr arg : args) {
          injected.addAll(arg instanceof Expr.ArrayLit list ? list.elements : List.of(arg));
        }
      }
    }

    private void member(@Nullable String name, @Nullable Expr value) {
      if (name == null || value == null) {
        return;
      }
      if (INJECTED.contains(name)) {
        injected.add(value);
      } else if (name.equals("resolve")) {
        tables.add(value);
      }
    }

    @Override
    protected void property(Property property) {
      member(property.name(), property.value);
      super.property(property);
    }

    @Override
    protected void function(Expr.Function function) {
      for (Expr param : function.params) {
        if (param instanceof Expr.Ident name && SERVICES.contains(name.name)) {
          likely.add(function);
        }
      }
      super.function(function);
    }
  }
}
