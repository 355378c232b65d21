/**
 * Reads, compiles and parses each file, and lets the dialects fill in its scan. Scans are cached
 * until the file changes. A {@code Workspace} holds those caches with a resolver's settings and
 * roots.
 */
@NullMarked
package dev.jsan4j.resolver.internal.scan;

import org.jspecify.annotations.NullMarked;
