/**
 * Puts scripts, source maps and manifests on disk. Files are staged and then moved into place, so
 * that a failed bake leaves the old output whole.
 */
@NullMarked
package dev.jsan4j.bundler.internal.write;

import org.jspecify.annotations.NullMarked;
