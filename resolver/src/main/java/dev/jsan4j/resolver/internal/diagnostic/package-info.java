/**
 * The codes, source positions and shared wording of errors and warnings. A {@code Problem} has no
 * file yet, so it can be cached by content; it becomes a public {@code Diagnostic} when it is
 * reported.
 */
@NullMarked
package dev.jsan4j.resolver.internal.diagnostic;

import org.jspecify.annotations.NullMarked;
