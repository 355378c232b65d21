/**
 * The ANTLR lexer grammar, and the build step that expands it into the table that the lexer runs.
 * Only that table is in the jar, so ANTLR is not needed at run time.
 */
@NullMarked
package dev.jsan4j.syntax.internal.grammar;

import org.jspecify.annotations.NullMarked;
