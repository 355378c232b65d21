/**
 * Roots, distribution archives, file types, and the cached reading of folders and files. What is
 * read is remembered with a stamp, so a later run can tell whether it has changed.
 */
@NullMarked
package dev.jsan4j.resolver.internal.source;

import org.jspecify.annotations.NullMarked;
