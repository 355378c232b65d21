/**
 * Decides when a bake must run again: within a process by watching, and between builds by a record
 * of what the last bake read and wrote. Both ask the resolver's own caches, so they see exactly
 * what a bake would.
 */
@NullMarked
package dev.jsan4j.tasks.internal.rebuild;

import org.jspecify.annotations.NullMarked;
