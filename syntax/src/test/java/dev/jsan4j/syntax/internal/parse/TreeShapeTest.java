package dev.jsan4j.syntax.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeShapeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '⇒',
      textBlock =
          """
      a + b * c - d                 ⇒ ((a + (b * c)) - d)
      a ** b ** c * d               ⇒ ((a ** (b ** c)) * d)
      a || b && c | d ^ e & f       ⇒ (a || (b && (c | (d ^ (e & f)))))
      a & b == c < d << e + f       ⇒ (a & (b == (c < (d << (e + f)))))
      a % b + c >> d in e != f      ⇒ (((((a % b) + c) >> d) in e) != f)
      a ?? b ?? c | d               ⇒ ((a ?? b) ?? (c | d))
      a = b += c, d                 ⇒ ((a = (b += c)), d)
      a ? b : c ? d : e = f         ⇒ (a ? b : (c ? d : (e = f)))
      a || b ? c ? d : e : f        ⇒ ((a || b) ? (c ? d : e) : f)
      -a.b++ * !c                   ⇒ ((NEGATE (POST_INC (a.b))) * (NOT c))
      a+++b                         ⇒ ((POST_INC a) + b)
      new a.b(c).d(e)               ⇒ (((new (a.b)<c>).d)<e>)
      new new a(b)(c)               ⇒ (new (new a<b>)<c>)
      new a`b`                      ⇒ (new (aTEMPLATE)<>)
      a?.b.c(d)                     ⇒ (((a?.b)~.c)~<d>)
      (a?.b).c                      ⇒ ((a?.b).c)
      a?.5:b                        ⇒ (a ? NUMBER : b)
      a => b => c, d                ⇒ ((<a> {return (<b> {return c})}), d)
      a ? (b) => c : d              ⇒ (a ? (<b> {return c}) : d)
      async (a, b)                  ⇒ (async<a, b>)
      async (a, b) => await a + b   ⇒ (async <a, b> {return ((AWAIT a) + b)})
      function* g() { yield a, b }  ⇒ function (<> {((yield a), b)})
      if (a) if (b) c; else d       ⇒ (if a (if b c else d) else _)
      if (a) function f() {}        ⇒ (if a {function (<> {})} else _)
      """)
  void operatorsGroupByPrecedence(String source, String shape) {
    assertThat(Shapes.of(source)).isEqualTo(shape);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇒',
      textBlock =
          """
      a¶b                           ⇒ a; b
      a/*¶*/b                       ⇒ a; b
      a¶(b)¶[c]¶+d                  ⇒ (((a<b>)[c]) + d)
      a¶++¶b                        ⇒ a; (PRE_INC b)
      a¶/b/g                        ⇒ ((a / b) / g)
      {}¶/b/g                       ⇒ {}; /b/g
      a¶`b`                         ⇒ (aTEMPLATE)
      function f() { return¶a }     ⇒ function (<> {return _; a})
      function* g() { yield¶a }     ⇒ function (<> {(yield _); a})
      while (a) { break¶b }         ⇒ while {BREAK; b}
      do a; while (b) c             ⇒ DO_WHILE; c
      async¶function f() {}         ⇒ async; function (<> {})
      async¶a => b                  ⇒ async; (<a> {return b})
      a => {}¶(b)                   ⇒ (<a> {}); b
      let¶a                         ⇒ VARIABLES
      while (a) let¶b               ⇒ while let; b
      a <!-- b¶--> c¶d              ⇒ a; d
      a --> b                       ⇒ ((POST_DEC a) > b)
      """)
  void semicolonsAreInsertedOnlyWhereTheLanguageSays(String source, String shape) {
    assertThat(Shapes.of(source.replace('¶', '\n'))).isEqualTo(shape);
  }
}
