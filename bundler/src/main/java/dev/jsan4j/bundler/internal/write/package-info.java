/** Puts scripts, maps and manifests on disk. */
@NullMarked
package dev.jsan4j.bundler.internal.write;

import org.jspecify.annotations.NullMarked;
