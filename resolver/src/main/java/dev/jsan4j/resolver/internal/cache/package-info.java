/** Tells whether files have changed, and keeps results on disk. */
@NullMarked
package dev.jsan4j.resolver.internal.cache;

import org.jspecify.annotations.NullMarked;
