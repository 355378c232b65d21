/** Source files: their text, and the lines and columns of its offsets. */
@NullMarked
package dev.jsan4j.resolver.internal.source;

import org.jspecify.annotations.NullMarked;
