package dev.jsan4j.bundler;

import dev.jsan4j.bundler.internal.bake.Bake;
import dev.jsan4j.bundler.internal.bake.MinifyEach;
import dev.jsan4j.bundler.internal.chunk.BakeOptions;
import dev.jsan4j.bundler.internal.write.EarlierBuilds;
import dev.jsan4j.bundler.internal.write.OutputFolder;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.access.PageAccess;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.model.StaleException;
import dev.jsan4j.resolver.internal.options.GlobalName;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Joins and minifies the files of {@link Page}s. A bundle behaves as its files do unbundled. A
 * bundler is immutable and thread-safe, and uses the caches of the page's resolver.
 *
 * <pre>{@code
 * Bundler.builder().sourceMap(true).build().bake(page).writeTo(Path.of("app.js"));
 * }</pre>
 */
public final class Bundler {
  private final BakeOptions options;
  private final EarlierBuilds earlier;

  private Bundler(BakeOptions options, EarlierBuilds earlier) {
    this.options = options;
    this.earlier = earlier;
  }

  /** A builder with every default: minified, with no source map. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * A builder set up with a project's options for minifying and baking.
   *
   * @throws dev.jsan4j.resolver.JsanException if a script of {@link Option#FIRST} is not on the
   *     class path
   */
  public static Builder builder(Project project) {
    Builder builder =
        builder()
            .minify(project.isOn(Option.MINIFY))
            .keepNames(project.isOn(Option.KEEP_NAMES))
            .sourceMap(project.isOn(Option.SOURCE_MAP))
            .target(project.choice(Option.TARGET, EcmaVersion.class))
            .strict(project.isOn(Option.STRICT))
            .runtime(project.choice(Option.RUNTIME, JsanRuntime.class));
    project.values(Option.GLOBAL_NAME).forEach(builder::globalName);
    project.paths(Option.FIRST).forEach(builder::first);
    project.values(Option.SEPARATE).forEach(builder::separate);
    builder.previous = project.path(Option.PREVIOUS);
    project.values(Option.KEEP_BUILDS).forEach(n -> builder.keepBuilds(Integer.parseInt(n)));
    return builder;
  }

  /**
   * Makes one script of a page's files.
   *
   * @throws dev.jsan4j.resolver.JsanException with every error, if a file is missing or does not
   *     parse
   */
  public Bundle bake(Page page) {
    return StaleException.retrying(
        () -> {
          Bake bake = new Bake(options, List.of(page));
          return new Bundle(bake);
        });
  }

  /**
   * Bakes each page as an entry of {@code manifest.json} in a folder, with hashed file names and
   * shared files split out. Of the files already there, it removes only those of an earlier bake.
   *
   * @param entries pages of one resolver, each with its own {@linkplain Page#named name}
   * @throws IllegalArgumentException if the pages come from different resolvers
   * @throws dev.jsan4j.resolver.JsanException with every error; the folder then holds what it held
   *     before
   */
  public Report bake(List<Page> entries, Path outDir) {
    if (entries.isEmpty()) {
      throw Diagnostics.failure(Code.BAD_ENTRY, null, "there are no entries to bake");
    }
    return StaleException.retrying(
        () -> {
          Bake bake = new Bake(options, entries);
          return new OutputFolder(outDir, bake.inputs, earlier)
              .write(bake.split(), bake.assets.all(), bake.diagnostics);
        });
  }

  /**
   * Minifies each file alone, without what it depends on. A folder's layout is kept below {@code
   * outDir}. It goes on past a bad file, so the report may hold errors.
   *
   * @param resolver gives the encoding and the caches
   */
  public Report minify(Resolver resolver, List<Path> filesAndFolders, Path outDir) {
    return new MinifyEach(options, PageAccess.workspace(resolver.page()), outDir)
        .run(filesAndFolders);
  }

  /** The settings of a {@link Bundler}. */
  public static final class Builder {
    private final List<Path> first = new ArrayList<>();
    private final List<String> separate = new ArrayList<>();
    private boolean minify = true;
    private boolean keepNames;
    private boolean sourceMap;
    private boolean strict;
    private EcmaVersion target = EcmaVersion.ESNEXT;
    private JsanRuntime runtime = JsanRuntime.AUTO;
    private @Nullable String globalName;
    private @Nullable Path previous;
    private @Nullable Integer keepBuilds;

    private Builder() {}

    /** Sets whether output is minified, as it is by default, or stays readable. */
    public Builder minify(boolean value) {
      minify = value;
      return this;
    }

    /** Sets whether local functions and classes keep their {@code name}. Global ones always do. */
    public Builder keepNames(boolean value) {
      keepNames = value;
      return this;
    }

    /** Sets whether each script gets a source map. */
    public Builder sourceMap(boolean value) {
      sourceMap = value;
      return this;
    }

    /**
     * Sets the newest edition whose syntax output may have; the default is {@link
     * EcmaVersion#ESNEXT}. Newer syntax is lowered, or else is an error. No polyfill is added.
     */
    public Builder target(EcmaVersion value) {
      target = value;
      return this;
    }

    /** Sets whether all output runs in strict mode, whatever its files say. */
    public Builder strict(boolean value) {
      strict = value;
      return this;
    }

    /** Sets which runtime comes first; the default is {@link JsanRuntime#AUTO}. */
    public Builder runtime(JsanRuntime value) {
      runtime = value;
      return this;
    }

    /**
     * Exposes the exports of each entry that is a module as {@code name[entry]}. The name may have
     * dots.
     *
     * @throws dev.jsan4j.resolver.JsanException unless it is identifiers joined by dots
     */
    public Builder globalName(String name) {
      globalName = GlobalName.checked(name);
      return this;
    }

    /**
     * Adds a script that runs before everything else, even the runtime. The dependencies that it
     * declares are not bundled.
     */
    public Builder first(Path file) {
      first.add(file);
      return this;
    }

    /**
     * Keeps a classic script, given by its module name, in a file and tag of its own when baking
     * into a folder.
     */
    public Builder separate(String module) {
      separate.add(module);
      return this;
    }

    /**
     * Has a bake into a folder also ship the files of the deployed build, so that its pages still
     * load during a rolling deploy.
     *
     * @param build that build's baked folder, WAR or jar
     */
    public Builder previous(Path build) {
      previous = build;
      return this;
    }

    /**
     * Sets how many earlier builds keep their files when baking into a folder. The default is 1
     * with {@link #previous}, and otherwise 0.
     *
     * @throws IllegalArgumentException if the count is negative
     */
    public Builder keepBuilds(int count) {
      if (count < 0) {
        throw new IllegalArgumentException("a negative count: " + count);
      }
      keepBuilds = count;
      return this;
    }

    /** A bundler with these settings. Later changes to the builder do not reach it. */
    public Bundler build() {
      return new Bundler(
          new BakeOptions(
              minify,
              keepNames,
              sourceMap,
              strict,
              target,
              runtime,
              globalName,
              List.copyOf(first),
              List.copyOf(separate)),
          new EarlierBuilds(previous, keepBuilds != null ? keepBuilds : previous != null ? 1 : 0));
    }
  }
}
