package dev.jsan4j.resolver;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.internal.access.PageAccess;
import dev.jsan4j.resolver.internal.graph.Graphs;
import dev.jsan4j.resolver.internal.model.Entry;
import dev.jsan4j.resolver.internal.options.Defines;
import dev.jsan4j.resolver.internal.options.Loader;
import dev.jsan4j.resolver.internal.options.Settings;
import dev.jsan4j.resolver.internal.scan.Workspace;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds what JavaScript files need and puts them in order. A resolver is thread-safe and caches
 * what it has read, so share one and make a {@link Page} for each request.
 *
 * <pre>{@code
 * Resolver resolver = Resolver.builder().root(Path.of("js")).build();
 * List<String> uris = resolver.page().add("DOM.Ready").uris("/js");
 * }</pre>
 */
public final class Resolver {
  static {
    PageAccess.install(
        new PageAccess.Access() {
          @Override
          public Graphs graphs(Page page) {
            return page.graphs;
          }

          @Override
          public List<Entry> entries(Page page) {
            return List.copyOf(page.entries);
          }

          @Override
          public @Nullable String name(Page page) {
            return page.name;
          }

          @Override
          public void add(Page page, Entry entry) {
            page.add(entry);
          }
        });
  }

  private final Graphs graphs;

  private Resolver(Settings settings) {
    graphs = new Graphs(new Workspace(settings));
  }

  /** A builder with every default. */
  public static Builder builder() {
    return new Builder();
  }

  /** A new, empty page. */
  public Page page() {
    return new Page(graphs);
  }

  /** The settings of a {@link Resolver}. */
  public static final class Builder {
    private final List<Path> roots = new ArrayList<>();
    private final List<Path> packages = new ArrayList<>();
    private final Map<String, String> aliases = new TreeMap<>();
    private final Map<String, String> externals = new TreeMap<>();
    private final Map<String, String> defines = new TreeMap<>();
    private final Map<String, List<String>> compilers = new TreeMap<>();
    private final Map<String, Loader> loaders = new TreeMap<>();
    private Path base = Path.of("");
    private Order order = Order.DECLARED;
    private CyclePolicy cycles = CyclePolicy.WARN;
    private Charset encoding = UTF_8;
    private boolean recheck = true;
    private @Nullable Path cacheDir;
    private @Nullable Path installBase;

    private Builder() {}

    /**
     * Adds a folder, on any file system, in which names are looked up. The first root that has a
     * module wins. A JSAN distribution, as a folder or {@code .tar.gz} with {@code lib} and {@code
     * META.json} or {@code META.yml}, stands for its {@code lib}. Without a root, the working
     * directory is the root.
     */
    public Builder root(Path root) {
      roots.add(root);
      return this;
    }

    /**
     * Sets the folder from which files outside the roots are named, where the path of an alias
     * starts, and in which compilers run. The default is the working directory.
     */
    public Builder base(Path dir) {
      base = dir;
      return this;
    }

    /** Sets the order of a script's dependencies; the default is {@link Order#DECLARED}. */
    public Builder order(Order value) {
      order = value;
      return this;
    }

    /** Sets what a cycle leads to; the default is {@link CyclePolicy#WARN}. */
    public Builder cycles(CyclePolicy value) {
      cycles = value;
      return this;
    }

    /** Sets the encoding of files without a byte-order mark; the default is UTF-8. */
    public Builder encoding(Charset value) {
      encoding = value;
      return this;
    }

    /**
     * Sets whether each page looks for changed files, as it does by default. With {@code false},
     * for production, what was read once is never checked again.
     */
    public Builder recheck(boolean value) {
      recheck = value;
      return this;
    }

    /** Also keeps what was parsed and minified in this folder, for later processes. */
    public Builder cacheDir(Path dir) {
      cacheDir = dir;
      return this;
    }

    /**
     * Adds a WebJar or mvnpm jar, in which bare imports are looked up after {@code node_modules}.
     */
    public Builder packages(Path jar) {
      packages.add(jar);
      return this;
    }

    /** Has imports of one package, and of paths within it, read another package or a path. */
    public Builder alias(String specifier, String replacement) {
      aliases.put(specifier, replacement);
      return this;
    }

    /**
     * Has imports of a package read a global, such as {@code jQuery}, that the page already has.
     */
    public Builder external(String specifier, String global) {
      externals.put(specifier, global);
      return this;
    }

    /**
     * Replaces a global name or dotted path, such as {@code process.env.API}, with a JSON value. A
     * declaration in a branch that the value rules out is not followed.
     *
     * @throws JsanException if the name is no such path, or the value is not JSON
     */
    public Builder define(String name, String json) {
      Defines.check(name, json, "define");
      defines.put(name, json);
      return this;
    }

    /** Makes {@code lib} in this folder the last root, as the local JSAN library. */
    public Builder installBase(Path dir) {
      installBase = dir;
      return this;
    }

    /**
     * Sets the program and arguments that compile files with an extension, such as {@code coffee},
     * to JavaScript, or those of a stylesheet, such as {@code scss}, to CSS. The program gets the
     * file as its last argument, or in place of {@code {}}, and prints the result. No shell is
     * involved.
     */
    public Builder compiler(String extension, List<String> command) {
      if (command.isEmpty()) {
        throw new IllegalArgumentException("the command for " + extension + " is empty");
      }
      compilers.put(extension.substring(extension.startsWith(".") ? 1 : 0), List.copyOf(command));
      return this;
    }

    /**
     * Sets what an import gives of files with an extension, such as {@code html}.
     *
     * @param loader {@code text}, {@code json}, {@code file} for the URL of a copy, {@code
     *     dataurl}, {@code css} or {@code empty}
     * @throws JsanException if there is no such loader, or the extension has a dot or is a script's
     */
    public Builder loader(String extension, String loader) {
      loaders.put(extension, Loader.checked(extension, loader, "loader"));
      return this;
    }

    /** A resolver with these settings. Later changes to the builder do not reach it. */
    public Resolver build() {
      return new Resolver(
          new Settings(
              roots.isEmpty() ? List.of(Path.of("")) : List.copyOf(roots),
              base,
              order,
              cycles,
              encoding,
              recheck,
              cacheDir,
              List.copyOf(packages),
              new TreeMap<>(aliases),
              new TreeMap<>(externals),
              new Defines(defines),
              installBase,
              new TreeMap<>(compilers),
              new TreeMap<>(loaders)));
    }
  }
}
