/** The resolver's machinery. Nothing below this package is part of the public API. */
@NullMarked
package dev.jsan4j.resolver.internal;

import org.jspecify.annotations.NullMarked;
