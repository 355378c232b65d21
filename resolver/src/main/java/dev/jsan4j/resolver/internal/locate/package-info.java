/**
 * Finds the file that a request or an entry leads to, or says where it looked. Module names, script
 * paths and globs are handled here, and specifiers are passed on to {@code packages}.
 */
@NullMarked
package dev.jsan4j.resolver.internal.locate;

import org.jspecify.annotations.NullMarked;
