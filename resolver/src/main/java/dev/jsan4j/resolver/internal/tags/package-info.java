/** URIs and script tags. */
@NullMarked
package dev.jsan4j.resolver.internal.tags;

import org.jspecify.annotations.NullMarked;
