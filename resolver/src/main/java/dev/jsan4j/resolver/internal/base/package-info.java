/**
 * Limits on input, worker threads, the build's version and other small utilities. Every other
 * package of the resolver may use it.
 */
@NullMarked
package dev.jsan4j.resolver.internal.base;

import org.jspecify.annotations.NullMarked;
