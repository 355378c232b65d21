/**
 * Scope analysis. {@code Binder} gives each name its symbol, counts its uses, and finds the early
 * errors that depend on scopes. The parser runs it, and it must run again after a change that adds
 * or moves names.
 */
@NullMarked
package dev.jsan4j.syntax.internal.scope;

import org.jspecify.annotations.NullMarked;
