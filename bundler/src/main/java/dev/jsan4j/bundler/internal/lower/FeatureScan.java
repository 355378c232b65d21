package dev.jsan4j.bundler.internal.lower;

import dev.jsan4j.syntax.internal.parse.Escapes;
import dev.jsan4j.syntax.internal.parse.ReservedWords;
import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.syntax.internal.tree.Walker;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds where a tree uses each {@link Feature}. */
final class FeatureScan extends Walker {
  /** The positions of the uses. Generated code has {@link Node#NOWHERE}. */
  final Map<Feature, List<Integer>> uses = new EnumMap<>(Feature.class);

  /** Whether the linker takes care of imports, exports and top-level {@code await}. */
  private final boolean linked;

  private boolean strict;
  private boolean inFunction;
  private boolean inAsync;
  private boolean seesPrivate;

  FeatureScan(boolean strict, boolean linked) {
    this.strict = strict;
    this.linked = linked;
  }

  static Set<Feature> of(Program program) {
    FeatureScan scan = new FeatureScan(program.strict, /* linked= */ false);
    scan.stmts(program.body);
    return scan.uses.keySet();
  }

  private void note(Feature feature, Node at) {
    uses.computeIfAbsent(feature, key -> new ArrayList<>()).add(at.pos);
  }

  private void noteIf(boolean found, Feature feature, Node at) {
    if (found) {
      note(feature, at);
    }
  }

  @Override
  protected void enter(Expr e) {
    switch (e.kind) {
      case IDENT -> declared((Expr.Ident) e);
      case BIGINT -> note(Feature.BIGINT, e);
      case REGEX -> RegularExpressions.features((Expr.Regex) e).forEach(found -> note(found, e));
      case TEMPLATE -> note(Feature.TEMPLATE, e);
      case SUPER -> note(Feature.SUPER, e);
      case NEW_TARGET -> note(Feature.NEW_TARGET, e);
      case SPREAD -> note(Feature.SPREAD, e);
      case IMPORT_META -> noteIf(!linked, Feature.IMPORT_META, e);
      case IMPORT_CALL -> importCall((Expr.ImportCall) e);
      case OBJECT -> object((Expr.ObjectLit) e);
      case UNARY -> noteIf(((Expr.Unary) e).op == Op.AWAIT && !inFunction, topLevelAwait(), e);
      case ASSIGN -> {
        Expr.Assign assign = (Expr.Assign) e;
        noteIf(assign.op == Op.POW, Feature.EXPONENT, e);
        noteIf(assign.op.isLogical(), Feature.LOGICAL_ASSIGNMENT, e);
        target(assign.target, Role.ASSIGNED);
      }
      default -> {
        if (e instanceof Expr.Link link) {
          link(link);
        }
      }
    }
  }

  private Feature topLevelAwait() {
    return linked ? Feature.LINKED_AWAIT : Feature.TOP_LEVEL_AWAIT;
  }

  private void link(Expr.Link link) {
    noteIf(link.optional, Feature.OPTIONAL_CHAIN, link);
    if (link instanceof Expr.Binary binary) {
      noteIf(binary.op == Op.POW, Feature.EXPONENT, link);
      noteIf(binary.op == Op.NULLISH, Feature.NULLISH, link);
    } else if (link instanceof Expr.Member member) {
      noteIf(isAstral(member.name), Feature.ASTRAL_NAME, link);
    } else if (link instanceof Expr.Tagged tagged) {
      note(Feature.TEMPLATE, tagged.template);
      for (String raw : tagged.template.texts) {
        noteIf(Escapes.cook(raw) == null, Feature.TEMPLATE_ESCAPE, tagged.template);
      }
    } else if (seesPrivate && Nodes.isDirectEval(link) && !((Expr.Call) link).args.isEmpty()) {
      String code = Trees.string(((Expr.Call) link).args.get(0));
      noteIf(code == null || code.contains("#"), Feature.EVAL_OF_PRIVATE, link);
    }
  }

  private void importCall(Expr.ImportCall call) {
    note(Feature.IMPORT_CALL, call);
    noteIf(call.options != null, Feature.IMPORT_ATTRIBUTES, call);
  }

  private void object(Expr.ObjectLit object) {
    Map<String, Property.Kind> seen = new HashMap<>();
    for (Property property : object.properties) {
      noteIf(property.kind == Property.Kind.SPREAD, Feature.OBJECT_SPREAD, property);
      noteIf(property.computed, Feature.COMPUTED_KEY, property);
      noteIf(
          property.shorthand || property.kind == Property.Kind.METHOD, Feature.SHORTHAND, property);
      String name = property.name();
      Property.Kind earlier = name == null ? null : seen.put(name, property.kind);
      if (earlier != null) {
        boolean bothValues = earlier == Property.Kind.VALUE && property.kind == earlier;
        boolean pair = earlier != property.kind && isAccessor(earlier) && isAccessor(property.kind);
        noteIf(bothValues ? strict : !pair, Feature.REPEATED_KEY, property);
      }
    }
  }

  private static boolean isAccessor(Property.Kind kind) {
    return kind == Property.Kind.GETTER || kind == Property.Kind.SETTER;
  }

  private void target(@Nullable Expr target, Role role) {
    if (target instanceof Expr.Assign withDefault) {
      target(withDefault.target, role);
    } else if (target instanceof Expr.Spread rest) {
      noteIf(role == Role.DECLARED && Nodes.isPattern(rest.operand), Feature.NESTED_REST, rest);
      target(rest.operand, role);
    } else if (target instanceof Expr.ArrayLit array) {
      note(Feature.DESTRUCTURING, array);
      array.elements.forEach(element -> target(element, role));
    } else if (target instanceof Expr.ObjectLit object) {
      note(Feature.DESTRUCTURING, object);
      for (Property property : object.properties) {
        noteIf(property.kind == Property.Kind.SPREAD, Feature.OBJECT_REST, property);
        noteIf(property.key.kind == Expr.Kind.BIGINT, Feature.BIGINT, property);
        target(property.value, role);
      }
    }
  }

  @Override
  protected void declared(Expr.Ident name) {
    noteIf(inAsync && name.name.equals("yield"), Feature.YIELD_AS_NAME, name);
    noteIf(isAstral(name.name), Feature.ASTRAL_NAME, name);
  }

  @Override
  protected Expr assigned(Expr.Ident name) {
    declared(name);
    return name;
  }

  private static boolean isAstral(String name) {
    return name.codePointCount(0, name.length()) < name.length();
  }

  @Override
  protected void function(Expr.Function function) {
    noteIf(function.arrow, Feature.ARROW, function);
    if (function.async) {
      note(function.generator ? Feature.ASYNC_GENERATOR : Feature.ASYNC, function);
    } else {
      noteIf(function.generator, Feature.GENERATOR, function);
    }
    for (Expr param : function.params) {
      noteIf(param.kind == Expr.Kind.ASSIGN, Feature.DEFAULT_PARAMETER, param);
      noteIf(param.kind == Expr.Kind.SPREAD, Feature.SPREAD, param);
      target(param, Role.DECLARED);
    }
    boolean wasStrict = strict;
    boolean wasInFunction = inFunction;
    boolean wasInAsync = inAsync;
    strict |= function.strict;
    inFunction = true;
    inAsync = function.async || (function.arrow && inAsync);
    super.function(function);
    strict = wasStrict;
    inFunction = wasInFunction;
    inAsync = wasInAsync;
  }

  @Override
  protected void classDef(Expr.ClassDef definition) {
    note(Feature.CLASS, definition);
    boolean sawPrivate = seesPrivate;
    for (Property member : definition.members) {
      if (member.key.kind == Expr.Kind.PRIVATE_NAME) {
        note(Feature.PRIVATE_MEMBER, member);
        seesPrivate = true;
      } else {
        noteIf(member.kind == Property.Kind.FIELD, Feature.CLASS_FIELD, member);
        noteIf(member.kind == Property.Kind.STATIC_BLOCK, Feature.STATIC_BLOCK, member);
      }
    }
    super.classDef(definition);
    seesPrivate = sawPrivate;
  }

  @Override
  protected void property(Property property) {
    noteIf(!property.computed && property.key.kind == Expr.Kind.BIGINT, Feature.BIGINT, property);
    if (property.key instanceof Expr.Str key && key.bare) {
      noteIf(isAstral(key.value), Feature.ASTRAL_NAME, property);
    }
    super.property(property);
  }

  @Override
  protected void declarator(Declarator declarator) {
    target(declarator.target, Role.DECLARED);
    super.declarator(declarator);
  }

  @Override
  protected void handler(Stmt.Try attempt, Stmt.Block handler) {
    noteIf(attempt.param == null, Feature.OPTIONAL_CATCH, handler);
    target(attempt.param, Role.DECLARED);
    block(handler.body);
    super.handler(attempt, handler);
  }

  private void block(List<Stmt> body) {
    for (Stmt s : body) {
      noteIf(strict && s.kind == Stmt.Kind.FUNCTION, Feature.BLOCK_FUNCTION, s);
    }
  }

  @Override
  protected void parts(Stmt s) {
    if (s instanceof Stmt.Variables variables) {
      // The linker's `let` for a default export has the export's position, but its name has none.
      noteIf(
          variables.keyword != Stmt.Keyword.VAR,
          Feature.LEXICAL_DECLARATION,
          variables.declarators.get(0));
    } else if (s instanceof Stmt.ForEach loop) {
      noteIf(s.kind == Stmt.Kind.FOR_OF, Feature.FOR_OF, s);
      noteIf(s.kind == Stmt.Kind.FOR_AWAIT, Feature.FOR_AWAIT, s);
      noteIf(s.kind == Stmt.Kind.FOR_AWAIT && !inFunction, topLevelAwait(), s);
      if (loop.left instanceof Stmt.Expression left) {
        target(left.value, Role.ASSIGNED);
      }
    } else if (s instanceof Stmt.Block block) {
      block(block.body);
    } else if (s instanceof Stmt.Switch choice) {
      choice.cases.forEach(clause -> block(clause.body));
    } else if (s instanceof Stmt.Labelled labelled) {
      noteIf(inAsync && labelled.label.equals("yield"), Feature.YIELD_AS_NAME, s);
    } else if (!linked) {
      moduleSyntax(s);
    }
    super.parts(s);
  }

  private void moduleSyntax(Stmt s) {
    List<String> names = new ArrayList<>(0);
    Stmt.From from = null;
    if (s instanceof Stmt.Import imported) {
      imported.names.forEach(alias -> names.add(alias.external().value));
      from = imported.from;
    } else if (s instanceof Stmt.ExportNames export) {
      export.names.forEach(
          alias -> names.addAll(List.of(alias.external().value, alias.local().name)));
      from = export.from;
    } else if (s instanceof Stmt.ExportAll export) {
      if (export.name != null) {
        note(Feature.NAMESPACE_EXPORT, s);
        names.add(export.name.value);
      }
      from = export.from;
    } else if (!(s instanceof Stmt.Export)) {
      return;
    }
    note(Feature.MODULE_SYNTAX, s);
    noteIf(from != null && !from.attributes().isEmpty(), Feature.IMPORT_ATTRIBUTES, s);
    for (String name : names) {
      noteIf(name.isEmpty() || ReservedWords.firstNonName(name) >= 0, Feature.STRING_EXPORT, s);
    }
  }
}
