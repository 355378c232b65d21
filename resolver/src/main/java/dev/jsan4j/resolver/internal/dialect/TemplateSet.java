package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An {@code import()} or {@code require()} of a relative template or concatenation.
 *
 * @param texts the literal parts; a computed part stands between each two
 */
public record TemplateSet(Request.Kind memberKind, List<String> texts) implements FileSet {
  static final String TAG = "template";

  static TemplateSet of(List<String> fields) {
    return new TemplateSet(Request.Kind.valueOf(fields.get(0)), fields.subList(1, fields.size()));
  }

  @Override
  public List<String> fields() {
    List<String> fields = new ArrayList<>(List.of(TAG, memberKind.name()));
    fields.addAll(texts);
    return fields;
  }

  /**
   * The set of a computed argument; null for a plain string, and unless it starts with {@code ./}
   * or {@code ../}.
   */
  public static @Nullable TemplateSet of(Request.Kind kind, Expr argument) {
    if (Trees.string(argument) != null) {
      return null;
    }
    List<String> texts = literalParts(argument);
    return SetFolders.isRelative(texts.get(0)) ? new TemplateSet(kind, texts) : null;
  }

  /** The texts before, between and after the computed parts of a string. */
  static List<String> literalParts(Expr whole) {
    List<String> texts = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    Deque<Expr> rest = new ArrayDeque<>(List.of(whole));
    while (!rest.isEmpty()) {
      Expr part = rest.pop();
      if (part instanceof Expr.Str literal) {
        text.append(literal.value);
      } else if (part instanceof Expr.Template template) {
        for (int i = template.values.size(); i >= 0; i--) {
          rest.push(new Expr.Str(template.pos, template.texts.get(i)));
          if (i > 0) {
            rest.push(template.values.get(i - 1));
          }
        }
      } else if (part instanceof Expr.Binary sum && sum.op == Op.ADD) {
        rest.push(sum.right);
        rest.push(sum.head);
      } else if (part instanceof Expr.Call call
          && "concat".equals(Trees.propertyName(call.head))
          && texts.isEmpty()
          && text.isEmpty()) {
        // Babel and TypeScript compile a template to "./a/".concat(name, ".js").
        for (int i = call.args.size() - 1; i >= 0; i--) {
          rest.push(call.args.get(i));
        }
        rest.push(((Expr.Link) call.head).head);
      } else if (texts.isEmpty() || !text.isEmpty()) {
        texts.add(text.toString());
        text.setLength(0);
      }
    }
    texts.add(text.toString());
    return texts;
  }

  @Override
  public String label() {
    return memberKind == Request.Kind.REQUIRE ? "require()" : "import()";
  }

  /** The pattern as messages show it. */
  String shown() {
    return String.join("*", texts);
  }

  /**
   * Matches the specifiers that the argument may give. A computed part holds slashes only if it
   * follows one.
   */
  public Pattern pattern() {
    StringBuilder regex = new StringBuilder(Pattern.quote(texts.get(0)));
    for (int i = 1; i < texts.size(); i++) {
      regex
          .append(texts.get(i - 1).endsWith("/") ? ".*" : "[^/]*")
          .append(Pattern.quote(texts.get(i)));
    }
    return Pattern.compile(regex.toString(), Pattern.DOTALL);
  }

  @Override
  public List<String> specifiers(SetFolders folders) {
    String folder = texts.get(0).substring(0, texts.get(0).lastIndexOf('/') + 1);
    boolean deep = texts.get(0).equals(folder) || shown().indexOf('/', folder.length()) >= 0;
    // A pattern that names an extension means files of that type, so one that cannot be loaded is
    // an error. An open one also matches the README beside the scripts.
    boolean typed = texts.get(texts.size() - 1).matches("(?s).*\\.\\w+");
    Pattern wanted = pattern();
    Set<String> found = new TreeSet<>();
    for (String path : folders.pathsIn(folders.find(folder), deep)) {
      if (typed || folders.isCode(path)) {
        for (String spelling : folders.spellings(path)) {
          if (wanted.matcher(folder + spelling).matches()) {
            found.add(folder + spelling);
          }
        }
      }
    }
    return List.copyOf(found);
  }
}
