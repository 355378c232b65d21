package dev.jsan4j.tasks.internal.dist;

import dev.jsan4j.resolver.internal.text.Html;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Entities;

/** Renders Perl's Plain Old Documentation as an HTML fragment and as text. */
final class Pod {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^(=(?!cut\\b)[a-zA-Z].*?)(?:^=cut\\b|\\z)");
  private static final Pattern COMMAND = Pattern.compile("(?s)=([a-zA-Z]\\w*)\\s*(.*)");
  private static final Pattern CODE = Pattern.compile("([BCEFILSXZ])(?:(<{2,})\\s+|<)");
  private static final int DEEPEST = 50;

  /** Some text in both forms. */
  private record Span(String html, String text) {}

  private final StringBuilder html = new StringBuilder();
  private final StringBuilder text = new StringBuilder();

  /** The tag of each open list. It is empty until the list's first item shows its kind. */
  private final Deque<String> lists = new ArrayDeque<>();

  private String paragraph = "";
  private int pos;

  Pod(String source) {
    int foreign = 0;
    for (String each : blocksOf(source).split("\\n(?:[ \\t]*\\n)++", -1)) {
      if (each.startsWith("=begin") || each.startsWith("=end")) {
        foreign = Math.max(0, foreign + (each.startsWith("=begin") ? 1 : -1));
      } else if (foreign == 0 && !each.isBlank()) {
        render(each);
      }
    }
    while (!lists.isEmpty()) {
      command("back", "");
    }
  }

  /** The POD in a script. Without {@code =cut}, a block ends with its comment. */
  static String inScript(String script) {
    return blocksOf(script.replace("*/", "\n=cut "));
  }

  /** The POD in a file, as one block. */
  static String blocksOf(String source) {
    StringBuilder pod = new StringBuilder();
    for (Matcher block = BLOCK.matcher(source.replaceAll("\\r\\n?", "\n")); block.find(); ) {
      pod.append(block.group(1).stripTrailing()).append("\n\n");
    }
    return pod.isEmpty() ? "" : pod + "=cut\n";
  }

  /** Neighbouring paragraphs of code are one block. */
  String html() {
    return html.toString().replace("</code></pre>\n<pre><code>", "\n\n");
  }

  String text() {
    return text.toString();
  }

  private void render(String source) {
    Matcher command = COMMAND.matcher(source);
    if (command.matches()) {
      command(command.group(1), command.group(2).strip());
    } else if (Character.isWhitespace(source.charAt(0))) {
      add("<pre><code>", literal(source.stripTrailing()), "</code></pre>", 1);
    } else {
      add("<p>", inline(source), "</p>", 1);
    }
  }

  private void command(String name, String rest) {
    switch (name) {
      case "head1", "head2", "head3", "head4", "head5", "head6" -> {
        Span title = inline(rest);
        String tag = "h" + name.charAt(4);
        add("<" + tag + Html.attribute("id", idOf(title.text)) + ">", title, "</" + tag + ">", 0);
      }
      case "over" -> lists.push("");
      case "item" -> item(rest);
      case "back" -> {
        String list = lists.isEmpty() ? "" : lists.pop();
        html.append(list.isEmpty() ? "" : endOfItem(list) + "</" + list + ">\n");
      }
      default -> {
        // =pod, =cut, =encoding and =for hold nothing to show.
      }
    }
  }

  private void item(String label) {
    String list = lists.isEmpty() ? "" : lists.pop();
    String marker = label.replaceFirst("(?s)^(\\*|\\d+\\.?(?=\\s|$))?.*", "$1");
    if (list.isEmpty()) {
      list = label.isEmpty() || marker.equals("*") ? "ul" : marker.matches("1\\.?") ? "ol" : "dl";
      html.append('<').append(list).append(">\n");
    } else {
      html.append(endOfItem(list));
    }
    lists.push(list);
    if (list.equals("dl")) {
      add("<dt>", inline(label), "</dt><dd>", 0);
    } else {
      Span rest = inline(label.substring(marker.length()));
      add("<li>", new Span(rest.html, (marker + " " + rest.text).strip()), "", 0);
    }
  }

  private static String endOfItem(String list) {
    return list.equals("dl") ? "</dd>\n" : "</li>\n";
  }

  private static String idOf(String title) {
    return title.strip().replaceAll("\\s+", "-");
  }

  private void add(String open, Span content, String close, int indent) {
    html.append(open).append(content.html).append(close).append('\n');
    text.append(content.text.indent(4 * Math.min(lists.size() + indent, DEEPEST))).append('\n');
  }

  private Span inline(String source) {
    paragraph = source.strip();
    pos = 0;
    return spanUpTo(Pattern.compile("\\z"), 0);
  }

  private Span spanUpTo(Pattern closer, int depth) {
    StringBuilder markup = new StringBuilder();
    StringBuilder plain = new StringBuilder();
    Matcher end = closer.matcher(paragraph);
    Matcher code = CODE.matcher(paragraph);
    while (pos < paragraph.length()) {
      if (end.region(pos, paragraph.length()).lookingAt()) {
        pos = end.end();
        break;
      }
      Span next;
      if (depth < DEEPEST && code.region(pos, paragraph.length()).lookingAt()) {
        pos = code.end();
        String brackets = code.group(2) == null ? ">" : "\\s+" + code.group(2).replace('<', '>');
        next = format(code.group(1), spanUpTo(Pattern.compile(brackets), depth + 1));
      } else {
        next = literal(paragraph.substring(pos, ++pos));
      }
      markup.append(next.html);
      plain.append(next.text);
    }
    return new Span(markup.toString(), plain.toString());
  }

  private static Span literal(String text) {
    return new Span(Html.escape(text), text);
  }

  private static Span format(String code, Span inner) {
    return switch (code) {
      case "B" -> new Span("<strong>" + inner.html + "</strong>", inner.text);
      case "I", "F" -> new Span("<em>" + inner.html + "</em>", inner.text);
      case "C" -> new Span("<code>" + inner.html + "</code>", inner.text);
      case "E" -> literal(character(inner.text));
      case "L" -> link(inner.text);
      case "S" -> inner;
      default -> literal("");
    };
  }

  private static String character(String name) {
    if (name.matches("0x\\p{XDigit}{1,5}|0[0-7]{1,6}|[1-9]\\d{0,5}")) {
      return Character.toString(Integer.decode(name));
    }
    String named = Entities.getByName(name.replaceFirst("^([lr])chevron$", "$1aquo"));
    return named.isEmpty() ? "E<" + name + ">" : named;
  }

  /** Only a web address or a section of this page is linked, since other modules have no URL. */
  private static Span link(String content) {
    int bar = content.indexOf('|');
    String target = content.substring(bar + 1).strip();
    String section = target.replaceFirst("^/", "").replace("\"", "");
    String label = bar < 0 ? section : content.substring(0, bar);
    boolean web = target.matches("(https?|ftp|mailto):\\S+");
    if (!web && !target.startsWith("/") && !target.startsWith("\"")) {
      return literal(label);
    }
    String href = Html.attribute("href", web ? target : "#" + idOf(section));
    return new Span(
        "<a" + href + ">" + Html.escape(label) + "</a>",
        web && bar >= 0 ? label + " <" + target + ">" : label);
  }
}
