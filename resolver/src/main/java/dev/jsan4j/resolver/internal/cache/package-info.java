/**
 * Tells whether files have changed since they were read, and keeps results on disk between runs. A
 * damaged or missing cache only costs time.
 */
@NullMarked
package dev.jsan4j.resolver.internal.cache;

import org.jspecify.annotations.NullMarked;
