/**
 * The lexer and the recursive-descent parser. {@code Parser} turns a file's characters into a bound
 * tree, or throws at the first syntax error. Each area of the grammar has a class of its own.
 */
@NullMarked
package dev.jsan4j.syntax.internal.parse;

import org.jspecify.annotations.NullMarked;
