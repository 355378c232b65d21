package dev.jsan4j.resolver.internal.model;

import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;

/**
 * One declaration that a file needs another.
 *
 * @param target the name, path or specifier as written
 * @param dialect the {@link Dialect#name} of what declared it
 * @param detail what else that dialect needs to remember, such as a version; often empty
 */
public record Request(
    Kind kind, String target, SourcePosition place, String dialect, String detail) {
  /** What the detail of a request that {@link #isOnDemand} starts with. */
  public static final String ON_DEMAND = "?";

  /** How a target is looked up, and when it loads. */
  public enum Kind {
    /** A module name, in the roots. */
    NAME,
    /** A path from the file, or with a leading slash from the roots; or an absolute URL. */
    PATH,
    /** Like {@link #PATH}, but the file runs after the one that asks. */
    FOLLOWER,
    /** A file that an entry leaves out, with all that it needs, because the page has them. */
    STUB,
    /** The specifier of an {@code import} or {@code export} declaration. */
    IMPORT,
    /** The specifier of an {@code import()}, which loads when it is called. */
    DYNAMIC_IMPORT,
    /** The specifier of a CommonJS {@code require}. */
    REQUIRE,
    /** An AMD module id, which its page's config leads to a file. */
    AMD,
    /** The URL of a stylesheet's {@code @import}. The detail holds its conditions. */
    STYLE,
    /** The URL of a file that is to be copied beside the output, whatever its type. */
    ASSET,
    /**
     * The URL of a script or a stylesheet that loads apart from the page, as a worker does, and so
     * gets a bundle of its own. {@code AssetDialect} reads the detail.
     */
    STANDALONE
  }

  /** Whether it asks for a classic script, as a script tag would. */
  public boolean wantsScript() {
    return kind == Kind.NAME
        || kind == Kind.PATH
        || kind == Kind.FOLLOWER
        || kind == Kind.STUB
        || kind == Kind.AMD;
  }

  /** Whether it is an AMD {@code require([…])} in a function, which its file does not wait for. */
  public boolean isOnDemand() {
    return kind == Kind.AMD && detail.startsWith(ON_DEMAND);
  }

  /** Whether its file only needs a URL, and is not loaded with the file that asks. */
  public boolean wantsUrl() {
    return kind == Kind.ASSET || kind == Kind.STANDALONE;
  }

  /** Whether it names a module, for an import or a {@code require}. */
  public boolean isSpecifier() {
    return kind == Kind.IMPORT || kind == Kind.DYNAMIC_IMPORT || kind == Kind.REQUIRE;
  }
}
