package dev.jsan4j.resolver;

/** What a cycle of dependencies leads to. */
public enum CyclePolicy {
  /** It is reported, and the work goes on. */
  WARN,
  /** It is an error. */
  ERROR,
  /** It is not reported, but {@link Page#cycles} still has it. */
  IGNORE
}
