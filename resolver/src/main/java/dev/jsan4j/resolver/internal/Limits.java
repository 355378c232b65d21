package dev.jsan4j.resolver.internal;

/** Bounds on input, set well above real use. The manual's page on limits states each. */
public final class Limits {
  /** Bytes in one source file. */
  public static final int FILE_BYTES = 64 << 20;

  /** Levels of nested statements and expressions. Chains such as {@code a + b + c} count as one. */
  public static final int NESTING = 10_000;

  /**
   * In one file, how often a name may reach out of a scope, counted once for each name and scope.
   */
  public static final int SCOPE_CROSSINGS = 10_000_000;

  /** Files in one graph. */
  public static final int FILES = 100_000;

  /** Bytes that one archive unpacks to. */
  public static final long ARCHIVE_BYTES = 512L << 20;

  /** Seconds for which a compiler may run on one file. */
  public static final int COMPILER_SECONDS = 30;

  /** Bytes in the disk cache. */
  public static final long CACHE_BYTES = 256L << 20;

  private Limits() {}
}
