/** What files define and use, and what that tells of cycles and of missing declarations. */
@NullMarked
package dev.jsan4j.resolver.internal.trace;

import org.jspecify.annotations.NullMarked;
