/**
 * What goes into one output file, and how it becomes bytes under a hashed name. The joiner and the
 * linker fill these chunks, and the writer puts them on disk. The options and input files that
 * those steps share are here too.
 */
@NullMarked
package dev.jsan4j.bundler.internal.chunk;

import org.jspecify.annotations.NullMarked;
