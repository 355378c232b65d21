/** How the helper enters a container, finds its settings and folders, and leaves again. */
@NullMarked
package dev.jsan4j.servlet.internal;

import org.jspecify.annotations.NullMarked;
