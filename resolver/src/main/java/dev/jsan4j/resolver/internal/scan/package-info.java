/** Loads a file and records what it declares. */
@NullMarked
package dev.jsan4j.resolver.internal.scan;

import org.jspecify.annotations.NullMarked;
