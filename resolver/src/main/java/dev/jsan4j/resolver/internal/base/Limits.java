package dev.jsan4j.resolver.internal.base;

/** Bounds on input, set well above real use. The manual's page on limits states each. */
public final class Limits {
  /** Bytes in one source file. */
  public static final int FILE_BYTES = 64 << 20;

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
