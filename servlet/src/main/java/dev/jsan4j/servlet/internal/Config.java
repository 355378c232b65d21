package dev.jsan4j.servlet.internal;

import dev.jsan4j.resolver.CyclePolicy;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Order;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.report.Code;
import dev.jsan4j.resolver.internal.report.Diagnostics;
import dev.jsan4j.resolver.internal.scan.CommandWords;
import dev.jsan4j.resolver.internal.source.Roots;
import dev.jsan4j.resolver.internal.tags.GlobalName;
import dev.jsan4j.servlet.Mode;
import jakarta.servlet.ServletContext;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An application's settings. Each comes from the first that has it: code, the framework's
 * properties, a context parameter, a system property.
 */
public final class Config {
  public static final String MODE = "jsan.mode";
  public static final String BAKED = "jsan.baked";
  public static final String PATH = "jsan.path";
  public static final String PREFIX = "jsan.prefix";
  public static final String DEFER = "jsan.defer";
  public static final String NONCE_ATTRIBUTE = "jsan.nonceAttribute";
  public static final String GLOBAL_NAME = "jsan.globalName";
  static final String ROOTS = "jsan.roots";
  static final List<String> DEFAULT_ROOTS = List.of("/js", "classpath:js", "classpath:static/js");
  private static final Pattern ITEM = Pattern.compile("[^,\n]+");

  /** An item whose quotes may hold commas. */
  private static final Pattern COMMAND =
      Pattern.compile("(?:[^,\n\"']++|\"[^\"]*+\"|'[^']*+'|[\"'])++");

  /** What was set from code. */
  public record Overrides(
      Map<String, String> parameters, List<String> roots, Consumer<Resolver.Builder> resolver) {
    void attachTo(ServletContext context) {
      context.setAttribute(Overrides.class.getName(), this);
    }
  }

  private record Framework(Function<String, @Nullable String> properties) {}

  private final ServletContext context;
  private final Overrides overrides;

  Config(ServletContext context) {
    this.context = context;
    overrides =
        context.getAttribute(Overrides.class.getName()) instanceof Overrides set
            ? set
            : new Overrides(Map.of(), List.of(), builder -> {});
  }

  /** Lets a framework's own properties set the parameters. */
  static void readFrom(ServletContext context, Function<String, @Nullable String> properties) {
    context.setAttribute(Framework.class.getName(), new Framework(properties));
  }

  Mode mode() {
    return choice(MODE, Mode.AUTO);
  }

  List<String> roots() {
    return overrides.roots().isEmpty() ? list(ROOTS, ITEM) : overrides.roots();
  }

  String baked() {
    return text(BAKED, "");
  }

  /** Where the servlet answers, with a slash before it and none after. */
  String path() {
    String path = "/" + text(PATH, "jsan").replaceAll("^/+|/+\\*?$", "");
    if (!path.matches("(/[\\w~-][\\w.~-]*)+")) {
      throw invalid(PATH, "a path such as /assets/js");
    }
    return path;
  }

  /** What stands for the servlet's URL in tags, without a closing slash; empty if nothing does. */
  String prefix() {
    String prefix = text(PREFIX, "");
    if (!prefix.isEmpty() && !prefix.matches("(?i)(https?://|/)[^?#]*")) {
      throw invalid(PREFIX, "a URL or a path from the top, without a query");
    }
    return prefix.replaceAll("/+$", "");
  }

  boolean defer() {
    return flag(DEFER, false);
  }

  String nonceAttribute() {
    return text(NONCE_ATTRIBUTE, "cspNonce");
  }

  @Nullable String globalName() {
    String name = text(GLOBAL_NAME, "");
    if (!name.isEmpty() && !GlobalName.isValid(name)) {
      throw invalid(GLOBAL_NAME, "a name such as jsMod or App.pages");
    }
    return name.isEmpty() ? null : name;
  }

  boolean recheck() {
    return flag("jsan.recheck", true);
  }

  /** A builder with the resolver's own parameters, and no roots yet. */
  Resolver.Builder resolver() {
    Resolver.Builder builder =
        Resolver.builder()
            .order(choice("jsan.order", Order.DECLARED))
            .cycles(choice("jsan.cycles", CyclePolicy.WARN))
            .encoding(encoding());
    pairs("jsan.aliases", ITEM).forEach((name, other) -> builder.alias(name, fromRoots(other)));
    pairs("jsan.externals", ITEM).forEach(builder::external);
    for (Map.Entry<String, String> compiler : pairs("jsan.compilers", COMMAND).entrySet()) {
      List<String> words = CommandWords.of(compiler.getValue());
      if (words.isEmpty()) {
        throw invalid("jsan.compilers", "commands whose quotes are closed");
      }
      builder.compiler(compiler.getKey(), words);
    }
    String installBase = text("jsan.installBase", Roots.libraryIn(System::getenv).orElse(""));
    return installBase.isEmpty() ? builder : builder.installBase(Path.of(installBase));
  }

  /**
   * An alias's path from the project's folder, as the Maven plugin takes it, as one from the roots.
   * An application has no project folder, but Maven's layout tells where each root came from.
   */
  private String fromRoots(String alias) {
    for (String root : roots().isEmpty() ? DEFAULT_ROOTS : roots()) {
      String source =
          root.startsWith(Folders.FILE)
              ? root.substring(Folders.FILE.length())
              : root.startsWith(Folders.CLASS_PATH)
                  ? "src/main/resources/" + root.substring(Folders.CLASS_PATH.length())
                  : "src/main/webapp/" + root;
      String folder = ("./" + source + "/").replaceAll("/(\\.?/)+", "/");
      if (!folder.equals("./") && (alias + "/").startsWith(folder)) {
        return "." + alias.substring(folder.length() - 1);
      }
    }
    return alias;
  }

  /** The changes that code makes to the resolver, after all others. */
  Consumer<Resolver.Builder> resolverChanges() {
    return overrides.resolver();
  }

  private Charset encoding() {
    try {
      return Charset.forName(text("jsan.encoding", "UTF-8"));
    } catch (IllegalArgumentException e) {
      throw invalid("jsan.encoding", "an encoding that Java knows");
    }
  }

  private String text(String name, String otherwise) {
    String value = overrides.parameters().get(name);
    if (value == null
        && context.getAttribute(Framework.class.getName()) instanceof Framework framework) {
      value = framework.properties().apply(name);
    }
    if (value == null) {
      value = context.getInitParameter(name);
    }
    if (value == null) {
      value = System.getProperty(name);
    }
    return value == null || value.isBlank() ? otherwise : value.strip();
  }

  private List<String> list(String name, Pattern item) {
    return item.matcher(text(name, ""))
        .results()
        .map(match -> match.group().strip())
        .filter(text -> !text.isEmpty())
        .toList();
  }

  private Map<String, String> pairs(String name, Pattern items) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String item : list(name, items)) {
      String[] sides = item.split("\\s*=\\s*", 2);
      if (sides.length < 2 || sides[0].isEmpty() || sides[1].isEmpty()) {
        throw invalid(name, "a list of name=value");
      }
      pairs.put(sides[0], sides[1]);
    }
    return pairs;
  }

  private boolean flag(String name, boolean otherwise) {
    return oneOf(name, List.of(true, false), otherwise);
  }

  private <E extends Enum<E>> E choice(String name, E otherwise) {
    return oneOf(name, List.of(otherwise.getDeclaringClass().getEnumConstants()), otherwise);
  }

  private <T> T oneOf(String name, List<T> values, T otherwise) {
    List<String> words =
        values.stream().map(value -> value.toString().toLowerCase(Locale.ROOT)).toList();
    int index = words.indexOf(text(name, otherwise.toString()).toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw invalid(name, "one of " + String.join(", ", words));
    }
    return values.get(index);
  }

  private JsanException invalid(String name, String expected) {
    return Diagnostics.failure(
        Code.BAD_SETTING,
        null,
        name + " is \"" + Diagnostics.brief(text(name, "")) + "\", and must be " + expected);
  }
}
