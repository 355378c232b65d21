package dev.jsan4j.bundler.fuzz;

import java.util.Random;

/** Makes stylesheets that are dense in what a minifier could get wrong. */
public final class RandomCss {
  private static final String SELECTORS =
      "a|u|b|.c|.c--|#d|*|&|:hover|::before|[e='f']|[ e = \"1 x\" ]|[e='f' i]|[e='']|.é|.\\31 0|.g\\:h"
          + "|:not( a , .c > b )|:nth-child( 2n + 1 )|:is(a :hover)|:has( > a)";
  private static final String COMBINATORS = " | > | + | ~ |>||, |/**/| /**/ ";
  private static final String LENGTHS =
      "0|0px|0.0em|-0.50px|1.0px|010.10px|0%|.5rem|1e1px|1.5e1px|+1px|auto|calc( 1px + 0px )"
          + "|calc(2 * ( 1.50em - 0px ) / 2)|var( --v , 0px )|var(--v, )|min( 0px , 1.0% )";
  private static final String COLOURS =
      "#FFFFFF|#aabbcc|#aabbcd|#ff0000|#AABBCCDD|#12345|white|Black|rgb( 255 , 0 , 0 )|rgb(256,0,0)"
          + "|rgb(1 2 3 / 0.50)|rgba(0, 0, 0, 1.0)|transparent|linear-gradient( white 0px , #000000 )";
  private static final String OTHERS =
      "z-index: 1.0|z-index: 2|opacity: 0.0|opacity: 1.00|line-height: 0px|line-height: 1.0|flex: 1 0px"
          + "|flex: 1 1 0px|font: 1.0em / 0px 'a b' , white|animation: white 0s 0.50s|content: 'a\"é' \"\\'ł1\""
          + "|content: 'a\\\n b'|grid-area: 1 / white / 2.0|--v: 0px|--v: ;|--v: { a : b }|--v: a , 0.50"
          + "|transform: scale( 1.0 ) rotate(0deg)|*zoom: 1|top: 1px\\9|border-image-width: 0px"
          + "|background: url( 'data:,a b' ) , url('data:,c') white|font-family: é, \"x\"|columns: 0px";
  private static final String GROUPS =
      "@media screen and ( min-width : 0px ) , print|@media (1px <= width)|@supports ( top : 0 )"
          + "|@supports not ((a: b) or selector(a :hover))|@layer x|@layer|@container n ( width > 1px )"
          + "|@scope (a) to (b)|@future x";
  private static final String DAMAGE =
      "{|}|(|)|[|]|;|:|\"|'|\\|\n|\r\n|\f|/*|*/|/**/|@|#|url(|<!--|-->|!|\\a|\0|--|@media|@x;| |é|+|.";

  private final Random random;

  public RandomCss(Random random) {
    this.random = random;
  }

  /** A stylesheet with up to three slips of the hand. */
  public String damaged() {
    StringBuilder css = new StringBuilder(rules(0));
    for (int i = random.nextInt(4); i > 0; i--) {
      int at = random.nextInt(css.length() + 1);
      switch (random.nextInt(6)) {
        case 0 -> css.setLength(at);
        case 1, 2 -> css.delete(at, at + 1);
        default -> css.insert(at, one(DAMAGE));
      }
    }
    return css.toString();
  }

  private String one(String choices) {
    String[] all = choices.split("\\|", -1);
    return all[random.nextInt(all.length)];
  }

  private String rules(int depth) {
    StringBuilder css = new StringBuilder();
    for (int i = 1 + random.nextInt(2); i > 0; i--) {
      css.append(
          switch (random.nextInt(depth > 1 ? 1 : 8)) {
            case 1, 2 -> one(GROUPS) + " {\n" + rules(depth + 1) + "}\n";
            case 3 ->
                "@keyframes k { " + one("from|100%|from , 50.0%|entry 100%") + block(2) + "}\n";
            default -> selector() + block(depth);
          });
    }
    return css.toString();
  }

  private String selector() {
    return one(SELECTORS) + (random.nextBoolean() ? one(COMBINATORS) + selector() : "");
  }

  private String block(int depth) {
    StringBuilder css = new StringBuilder(" { ");
    for (int i = random.nextInt(4); i > 0; i--) {
      css.append(
          depth < 2 && random.nextInt(8) == 0
              ? rules(depth + 1)
              : declaration() + one("; |;|;;| ! important ;"));
    }
    return css + "}\n";
  }

  private String declaration() {
    return switch (random.nextInt(5)) {
      case 0 ->
          one("margin|padding|inset|gap|text-shadow") + " : " + one(LENGTHS) + " " + one(LENGTHS);
      case 1 -> one("color|background|border-color|fill") + ": " + one(COLOURS);
      case 2 -> "border: " + one(LENGTHS) + " solid " + one(COLOURS);
      default -> one(OTHERS);
    };
  }
}
