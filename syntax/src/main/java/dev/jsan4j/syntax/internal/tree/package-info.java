/** The syntax tree, and the walk over it. */
@NullMarked
package dev.jsan4j.syntax.internal.tree;

import org.jspecify.annotations.NullMarked;
