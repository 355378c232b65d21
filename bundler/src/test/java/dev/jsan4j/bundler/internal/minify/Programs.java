package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.SyntaxError;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Makes random bodies for {@link Tracer}. They draw on a handful of names, so that scopes hide one
 * another and variables are read before they are declared, and on the shapes that rewrites look
 * for.
 */
public final class Programs {
  private static final String[] NAMES = {"a", "b", "c", "d", "e", "t"};
  private static final String[] CONSTANTS = {
    "0",
    "1",
    "2",
    "-1",
    "1.5",
    "''",
    "'s'",
    "'1'",
    "'undefined'",
    "true",
    "false",
    "null",
    "undefined",
    "void 0",
    "NaN",
    "Infinity",
    "!0",
    "1e3"
  };
  private static final String[] OPERATORS = {
    "+", "+", "-", "*", "/", "%", "&", "|", "<<", ">>>", "<", ">=", "==", "!=", "===", "!==", "&&",
    "&&", "||", "||", "??", ","
  };

  /** In these, E is an expression, R one that was used lately, V a variable and T a target. */
  private static final String[] EXPRESSIONS = {
    "(E O E)",
    "(E O E)",
    "(E O K)",
    "(K O E)",
    "(K O K)",
    "(V O E)",
    "(!E)",
    "(!E)",
    "(- E)",
    "(+ E)",
    "(~E)",
    "(void E)",
    "(typeof E)",
    "(typeof V == 'undefined')",
    "(E ? E : E)",
    "(E ? K : E)",
    "(E ? E : K)",
    "(E ? R : R)",
    "(V ? R : E)",
    "(E ? (E, R) : R)",
    "(E ? (E ? E : R) : R)",
    "(E ? V = E : R = E)",
    "(E ? o.p = E : o.p = E)",
    "(E ? f(E) : f(E))",
    "(E ? V(E) : R(E))",
    "(E ? this.p += E : this.p += E)",
    "(T = E)",
    "(V = E)",
    "(V = R + E)",
    "(T += E)",
    "(T ||= E)",
    "(T &&= E)",
    "(T ??= E)",
    "(T++)",
    "(--V)",
    "f(E)",
    "f(E)",
    "g(E, E)",
    "o.m(E)",
    "V(E)",
    "(E)(E)",
    "new f(E)",
    "o.p",
    "(E).p",
    "o['q']",
    "(E)?.p",
    "(E)?.m(E)",
    "o[E]",
    "(delete o[E])",
    "(delete (E, o.p))",
    "(K && o.m)(E)",
    "[E, E]",
    "[...[E]]",
    "({p: E, V})",
    "({['p']: E, [E]: E})",
    "`s${E}t${K}`",
    "(E + 's' + K)",
    "('s' + E + ('t' + E))",
    "([V = E] = [E])",
    "({p: V} = o)",
    "F",
    "F(E)",
    "F(E, E)",
    "(class {static p = E; q = E})",
    "(new class {#p = E; q = this.#p; static {f(V)}})",
    "(new class extends g {constructor(V = E) {V = E; f(this); super(E)}})",
    "(new class extends g {constructor() {let w = E; super(w); this.p = E}})",
    "({get p() {enter(); Z}}).p",
    "(1 + {valueOf() {enter(); Z}})",
    "[...(function* () {enter(); var V = yield E; f(R, yield V); Z})()]",
    "(E)`s${E}`",
    "(E in o)",
    "(E instanceof f)",
    "(E === 1n)",
    "V?.(E)",
    "arguments[0]",
    "(arguments[1] = E)",
    "this"
  };

  /** In these, S is a statement, B a list of them, J a jump, and L a loop's body. */
  private static final String[] STATEMENTS = {
    "E;",
    "f(E);",
    "f(V);",
    "g(V, V);",
    "V = E;",
    "T = E;",
    "var V = E;",
    "var V = E, V = E;",
    "var V;",
    "var V = K;",
    "var V; R = E;",
    "var V = F;",
    "var {p: V = E} = o;",
    "var V = (function* () {enter(); yield V = E; Z})(); var w = V; g(R.next(), w);",
    "if (E) V = E; else R = E;",
    "if (E) return E; return E;",
    "return V = E, R;",
    "if (E) S",
    "if (E) S else S",
    "if (E) {B} else {B}",
    "if (E) J",
    "if (E) J",
    "if (E) {B J}",
    "if (E) J else S",
    "if (E) S else J",
    "if (E) return R; if (E) return R;",
    "if (K) {B} else S",
    "{B}",
    "J",
    "while (more()) L",
    "for (var V = E; more(); E) L",
    "for (V = E; more(); ) L",
    "for (let V = E; more(); V++) L",
    "while (true) {if (!more()) break; L}",
    "do L while (more());",
    "for (; more(); ) {if (E) break; L}",
    "for (var V in {p: E, q: 1}) L",
    "for (const V of [E, E]) L",
    "for (T of [E]) L",
    "while (false) L",
    "try {B} catch (V) {B}",
    "try {B} catch (V) {f(R)}",
    "try {B} finally {B}",
    "try {B} catch ({p: V}) {B} finally {B}",
    "switch (E) {case K: C case E: C default: C}",
    "switch (E) {default: C case 1: C case 0: C}",
    "N",
    "U",
    "U",
    "U"
  };

  private static final String[] SLOPPY = {
    "with (o) S", "eval('f(V)');", "eval('var V = 1');", "(0, eval)('f(typeof V)');", "f(delete V);"
  };
  private static final String[] DECLARATIONS = {
    "let V = E;",
    "let V;",
    "const V = E;",
    "const V = K;",
    "const V = F;",
    "function V(V) {enter(); Z}",
    "function V() {enter(); Z}",
    "class V {}"
  };

  private final Random random;
  private final boolean strict;
  private final List<String> jumps = new ArrayList<>();
  private String recent = "a";
  private int unique;

  private final List<String> extra;

  private Programs(long seed, List<String> extra) {
    this.extra = extra;
    random = new Random(seed);
    strict = random.nextInt(3) == 0;
  }

  /** A valid function body. The same seed gives the same one. */
  public static String body(long seed) {
    return body(seed, List.of());
  }

  /** A body in which a third of the compound expressions come from these templates. */
  public static String body(long seed, List<String> expressions) {
    Programs programs = new Programs(seed, expressions);
    while (true) {
      String body =
          (programs.strict ? "'use strict'; " : "")
              + programs.expand(
                  programs.pick(
                      "var c, d, e = 1, t = f; B B",
                      "let c = 0, d, e = o, t = f; {B} return ((a, b) => {B B})(b, a);",
                      "B B var c, d, e, t;"),
                  4);
      try {
        Code.parse(Code.script(body));
        return body;
      } catch (SyntaxError clash) {
        // Two declarations drew the same name; the next draw differs.
      }
    }
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String expand(String template, int depth) {
    StringBuilder code = new StringBuilder();
    String same = null;
    for (int i = 0; i < template.length(); i++) {
      char c = template.charAt(i);
      if (c == 'R' && same == null) {
        same = template.indexOf('V') >= 0 ? recent : expression(depth - 2);
      }
      String part = c == 'R' ? same : part(c, depth - 1);
      if (c == 'V') {
        same = part;
      }
      code.append(part);
    }
    return code.toString();
  }

  private String part(char c, int depth) {
    return switch (c) {
      case 'E' -> expression(Math.min(depth, random.nextInt(3)));
      case 'K' -> "(" + pick(CONSTANTS) + ")";
      case 'O' -> pick(OPERATORS);
      case 'V' -> recent = pick(NAMES);
      case 'T' -> pick(pick(NAMES), pick(NAMES), "x", "o.p", "this.q", pick(NAMES) + ".p");
      case 'F' ->
          "("
              + expand(
                  pick(
                      "function () {enter(); Z}",
                      "function V(V, V) {enter(); Z}",
                      "(V = E) => {enter(); Z}",
                      "function (V = () => V, ...V) {enter(); Z}",
                      "() => (enter(), E)",
                      "() => {enter(); Z}"),
                  depth + 1)
              + ")";
      case 'Z' -> functionBody(depth);
      case 'S' -> "{" + statement(depth) + "}";
      case 'B' -> list(depth);
      case 'J' -> jump(depth);
      case 'L' -> within(depth, "break;", "continue;");
      case 'C' ->
          pick(
              "",
              "f(1); break;",
              unbraced(within(depth, "break;")),
              unbraced(within(depth, "break;")) + " break;");
      case 'N' -> labelled(depth);
      case 'U' -> temporary(depth);
      default -> String.valueOf(c);
    };
  }

  private static String unbraced(String block) {
    return block.substring(1, block.length() - 1);
  }

  private String expression(int depth) {
    if (depth < 0 || random.nextInt(5) == 0) {
      return pick(
          pick(NAMES), pick(NAMES), "a", "b", recent, "(" + pick(CONSTANTS) + ")", "x", "f()");
    }
    boolean given = !extra.isEmpty() && random.nextInt(3) == 0;
    return expand(given ? extra.get(random.nextInt(extra.size())) : pick(EXPRESSIONS), depth);
  }

  private String statement(int depth) {
    if (depth < 0) {
      return expand(pick("f(E);", "V = E;", "J", "var V = E;", ";"), 1);
    }
    return expand(!strict && random.nextInt(40) == 0 ? pick(SLOPPY) : pick(STATEMENTS), depth);
  }

  private String list(int depth) {
    StringBuilder code = new StringBuilder();
    for (int n = random.nextInt(Math.max(depth, 0) + 3); n > 0; n--) {
      code.append(random.nextInt(5) == 0 ? expand(pick(DECLARATIONS), depth) : statement(depth))
          .append(' ');
    }
    return code.toString();
  }

  /** A variable that is read just once, in the next statement. */
  private String temporary(int depth) {
    String name = "u" + unique++;
    String declaration = pick("var ", "let ", "const ") + name + " = " + expression(1) + ";";
    String use =
        expand(pick(EXPRESSIONS).replaceFirst(pick("E", "E(?!.*E)"), "@"), 1).replace("@", name);
    return declaration
        + expand(
                pick("@;", "return @;", "if (@) S", "var V = @;", "T = @;", "for (var V in @) L"),
                depth)
            .replace("@", use);
  }

  private String functionBody(int depth) {
    List<String> outer = List.copyOf(jumps);
    jumps.clear();
    String body = list(depth);
    jumps.addAll(outer);
    return body;
  }

  private String within(int depth, String... more) {
    jumps.addAll(List.of(more));
    String body = "{" + list(depth) + "}";
    jumps.subList(jumps.size() - more.length, jumps.size()).clear();
    return body;
  }

  private String labelled(int depth) {
    String label = "l" + unique++;
    return random.nextBoolean()
        ? label + ": " + within(depth, "break " + label + ";")
        : label
            + ": while (more()) "
            + within(depth, "break " + label + ";", "continue " + label + ";", "continue;");
  }

  private String jump(int depth) {
    if (!jumps.isEmpty() && random.nextInt(3) > 0) {
      return jumps.get(random.nextInt(jumps.size()));
    }
    return expand(
        pick("return;", "return;", "return E;", "return E;", "return K;", "throw E;"),
        Math.max(depth, 1));
  }
}
