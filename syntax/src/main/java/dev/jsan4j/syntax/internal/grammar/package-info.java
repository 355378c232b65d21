/** ANTLR's lexer, and the build step that turns it into a table. The jar holds neither. */
@NullMarked
package dev.jsan4j.syntax.internal.grammar;

import org.jspecify.annotations.NullMarked;
