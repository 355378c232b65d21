package dev.jsan4j.resolver.internal.model;

/** How a file runs. */
public enum Format {
  /** A classic script, whose top-level names are globals. */
  SCRIPT,
  MODULE,
  COMMONJS,
  JSON
}
