/** Finds what JavaScript files need and puts them in order. Start at {@link Resolver}. */
@NullMarked
package dev.jsan4j.resolver;

import org.jspecify.annotations.NullMarked;
