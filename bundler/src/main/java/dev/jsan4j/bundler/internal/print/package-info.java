/** Turns trees into code, and says in source maps where the code came from. */
@NullMarked
package dev.jsan4j.bundler.internal.print;

import org.jspecify.annotations.NullMarked;
