/** Builds and installs JSAN distributions. */
@NullMarked
package dev.jsan4j.tasks.internal.dist;

import org.jspecify.annotations.NullMarked;
