/** The scripts of our own that run on a page. */
@NullMarked
package dev.jsan4j.resolver.internal.runtime;

import org.jspecify.annotations.NullMarked;
