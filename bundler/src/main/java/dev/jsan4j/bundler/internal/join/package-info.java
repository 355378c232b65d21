/**
 * Joins classic scripts so that they behave as if each had its own script tag. Concatenation would
 * change hoisting and strict mode, so {@link Joiner} picks a {@link ScriptForm} for each file, and
 * {@link ScriptCompiler} rewrites and prints it.
 */
@NullMarked
package dev.jsan4j.bundler.internal.join;

import org.jspecify.annotations.NullMarked;
