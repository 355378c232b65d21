/**
 * Works out which names each file defines and uses, at load time and later, without running it.
 * These traces give each dependency cycle its verdict. The {@code check} command and the ordering
 * of imported scripts use them too.
 */
@NullMarked
package dev.jsan4j.resolver.internal.trace;

import org.jspecify.annotations.NullMarked;
