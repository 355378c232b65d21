package dev.jsan4j.syntax.internal.parse;

import dev.jsan4j.syntax.internal.tree.Edition;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.SyntaxError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Parses classes, and checks their private names. */
final class ClassParser {
  private final Parser p;
  private final Lexer lexer;

  /**
   * For each private name, the offsets, in order, of the uses that no finished class has declared.
   */
  private final Map<String, List<Integer>> unresolved = new HashMap<>(0);

  private int openBodies;

  ClassParser(Parser parser) {
    this.p = parser;
    this.lexer = parser.lexer;
  }

  /** Reads a class. The caller checks that it has a name where it needs one. */
  Expr.ClassDef definition() {
    Expr.ClassDef definition = new Expr.ClassDef(lexer.start);
    boolean wasStrict = p.context.strict;
    p.descend();
    p.needs(Edition.ES2015);
    p.context.strict = true;
    lexer.next();
    if (p.at(Token.NAME)) {
      definition.name = p.bindingIdentifier();
    }
    int outerPending = p.patterns.suspend();
    if (p.eat(Token.EXTENDS)) {
      definition.parent = p.expressions.leftHandSide();
    }
    p.patterns.rejectPending();
    p.patterns.resume(outerPending);
    int brace = lexer.start;
    p.expect(Token.LBRACE, "'{'");
    openBodies++;
    while (!p.at(Token.RBRACE)) {
      if (p.at(Token.END)) {
        throw p.unclosed(brace, "'}'");
      } else if (!p.eat(Token.SEMICOLON)) {
        definition.members.add(member(definition));
      }
    }
    openBodies--;
    for (String declared : checkDuplicates(definition.members)) {
      resolve(declared, brace);
    }
    rejectUnresolved();
    p.context.strict = wasStrict;
    p.ascend();
    lexer.next();
    return definition;
  }

  /** Reads a use of a private name. */
  String privateReference() {
    String name = lexer.name.text;
    List<Integer> uses = unresolved.get(name);
    if (uses == null) {
      uses = new ArrayList<>();
      unresolved.put(name, uses);
    }
    uses.add(lexer.start);
    rejectUnresolved();
    lexer.next();
    return name;
  }

  private void resolve(String name, int bodyStart) {
    List<Integer> uses = unresolved.get(name);
    if (uses == null) {
      return;
    }
    while (!uses.isEmpty() && uses.get(uses.size() - 1) > bodyStart) {
      uses.remove(uses.size() - 1);
    }
    if (uses.isEmpty()) {
      unresolved.remove(name);
    }
  }

  private void rejectUnresolved() {
    if (openBodies > 0 || unresolved.isEmpty()) {
      return;
    }
    String name = "";
    int first = Integer.MAX_VALUE;
    for (Map.Entry<String, List<Integer>> uses : unresolved.entrySet()) {
      if (uses.getValue().get(0) < first) {
        first = uses.getValue().get(0);
        name = uses.getKey();
      }
    }
    throw new SyntaxError(first, "no class around it declares " + name);
  }

  private Property member(Expr.ClassDef definition) {
    int pos = lexer.start;
    boolean isStatic = p.atWord("static") && p.members.eatModifier();
    if (isStatic && p.at(Token.LBRACE)) {
      return staticBlock(pos);
    }
    MemberParser.Head head = p.members.head(pos);
    boolean method = head.hasModifier() || p.at(Token.LPAREN);
    boolean constructor = head.isNamed("constructor");
    if ((isStatic && head.isNamed("prototype"))
        || (constructor && (!method || (!isStatic && head.hasModifier())))
        || (head.key() instanceof Expr.PrivateName key && key.name.equals("#constructor"))) {
      throw new SyntaxError(
          head.key().pos,
          "this kind of member cannot be named "
              + (constructor
                  ? "constructor"
                  : head.isNamed("prototype") ? "prototype" : "#constructor"));
    }
    Property member =
        method
            ? p.members.method(head, constructor && !isStatic && definition.parent != null)
            : field(head);
    member.isStatic = isStatic;
    return member;
  }

  private Property field(MemberParser.Head head) {
    Expr value = null;
    if (p.eat(Token.ASSIGN)) {
      GrammarContext outer = p.context;
      p.context = GrammarContext.forInitializer();
      value = p.expressions.enclosedAssignment();
      p.context = outer;
    }
    p.semicolon();
    return head.with(Property.Kind.FIELD, value);
  }

  private Property staticBlock(int pos) {
    Expr.Function block = new Expr.Function(pos);
    GrammarContext outer = p.context;
    boolean noIn = p.noIn;
    block.method = true;
    block.strict = true;
    p.noIn = false;
    p.context = GrammarContext.forInitializer();
    p.context.staticBlock = true;
    p.context.awaitReserved = true;
    int brace = lexer.start;
    lexer.next();
    block.end = p.statements.upToBrace(brace, block.body);
    p.context = outer;
    p.noIn = noIn;
    Property member =
        new Property(pos, Property.Kind.STATIC_BLOCK, new Expr.Atom(Expr.Kind.HOLE, pos), block);
    member.isStatic = true;
    return member;
  }

  /** Returns the private names that the members declare. */
  private static Set<String> checkDuplicates(List<Property> members) {
    Map<String, Property> first = new HashMap<>();
    Set<String> paired = new HashSet<>();
    boolean hasConstructor = false;
    for (Property member : members) {
      if (member.key instanceof Expr.PrivateName key) {
        Property other = first.putIfAbsent(key.name, member);
        if (other != null && !(areAccessorPair(other, member) && paired.add(key.name))) {
          throw new SyntaxError(key.pos, key.name + " is already declared");
        }
      } else if (!member.isStatic && "constructor".equals(member.name())) {
        if (hasConstructor) {
          throw new SyntaxError(member.pos, "a class has only one constructor");
        }
        hasConstructor = true;
      }
    }
    return first.keySet();
  }

  private static boolean areAccessorPair(Property a, Property b) {
    return a.isStatic == b.isStatic
        && ((a.kind == Property.Kind.GETTER && b.kind == Property.Kind.SETTER)
            || (a.kind == Property.Kind.SETTER && b.kind == Property.Kind.GETTER));
  }
}
