/** Scope analysis: what each name stands for, and the early errors that depend on it. */
@NullMarked
package dev.jsan4j.syntax.internal.scope;

import org.jspecify.annotations.NullMarked;
