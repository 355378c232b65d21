/**
 * The analyses behind {@code check} and {@code why}. They read the graph and its files' traces to
 * find harmful cycles, undeclared dependencies, duplicate functions and unused files. Findings can
 * be suppressed, and are written as text, JSON or SARIF.
 */
@NullMarked
package dev.jsan4j.tasks.internal.check;

import org.jspecify.annotations.NullMarked;
