/** The commands. Nothing here is public API. */
@NullMarked
package dev.jsan4j.cli.internal;

import org.jspecify.annotations.NullMarked;
