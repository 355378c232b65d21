/** The lexer and the parser: from a file's characters to its tree, or to its first error. */
@NullMarked
package dev.jsan4j.syntax.internal.parse;

import org.jspecify.annotations.NullMarked;
