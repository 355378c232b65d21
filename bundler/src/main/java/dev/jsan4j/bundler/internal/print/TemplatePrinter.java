package dev.jsan4j.bundler.internal.print;

import dev.jsan4j.syntax.internal.tree.Expr;

/**
 * Writes template literals. A tag function sees the raw text, so a closing script tag in a tagged
 * template cannot be escaped. Such a template is split inside the closing tag, and joined again at
 * run time.
 */
final class TemplatePrinter {
  /**
   * A tag function that undoes the split: it joins the texts around each {@code ${1}}, and returns
   * the original template's strings. JavaScript gives each template site the same object every
   * time, so results are cached on the {@code Array} constructor, which can be reached without a
   * name that might be shadowed.
   */
  private static final String JOIN =
      """
      ((s,...j)=>{var O={}.constructor,m=[].constructor,k="jsan templates",\
      f=p=>j.reduce((r,x,i)=>{var l=x?r.pop():"",t=p[i+1];\
      return r.concat(l==null||t==null?void 0:l+t)},[p[0]]);\
      m=m[k]||O.defineProperty(m,k,{value:[]})[k];\
      m.indexOf(s)<0&&m.push(s,O.freeze(O.defineProperty(f(s),"raw",{value:O.freeze(f(s.raw))})));\
      return m[m.indexOf(s)+1]})""";

  private final Printer p;
  private final CodeWriter out;

  TemplatePrinter(Printer printer) {
    this.p = printer;
    this.out = printer.out;
  }

  /** Whether the link is written as a call of its head. */
  static boolean isCall(Expr.Link link) {
    if (link instanceof Expr.Tagged tagged) {
      for (String text : tagged.template.texts) {
        if (nextCut(text, 0) >= 0) {
          return true;
        }
      }
    }
    return link.kind == Expr.Kind.CALL;
  }

  private static int nextCut(String text, int from) {
    int at = text.indexOf('<', from);
    while (at >= 0 && !LiteralPrinter.closesScript(text, at)) {
      at = text.indexOf('<', at + 1);
    }
    return at < 0 ? -1 : at + 1;
  }

  /** Writes what follows a tag. */
  void tagged(Expr.Tagged tagged) {
    if (!isCall(tagged)) {
      template(tagged.template, /* raw= */ true);
      return;
    }
    out.ascii("(" + JOIN);
    String before = "`";
    for (String text : tagged.template.texts) {
      out.ascii(before);
      before = "${0}";
      int from = 0;
      for (int cut = nextCut(text, 0); cut >= 0; cut = nextCut(text, from)) {
        out.utf8(text.substring(from, cut) + "${1}");
        from = cut;
      }
      out.utf8(text.substring(from));
    }
    out.put('`');
    for (Expr value : tagged.template.values) {
      out.comma();
      p.expressions.item(value);
    }
    out.put(')');
  }

  void template(Expr.Template template, boolean raw) {
    out.put('`');
    for (int i = 0; i < template.texts.size(); i++) {
      if (i > 0) {
        out.ascii("${");
        p.expressions.whole(template.values.get(i - 1));
        out.put('}');
      }
      if (raw) {
        out.utf8(template.texts.get(i));
      } else {
        p.literals.escaped(template.texts.get(i), '`');
      }
    }
    out.put('`');
  }
}
