/**
 * Each command of jsan4j as a small class over a {@link dev.jsan4j.resolver.Project}. A task prints
 * nothing and gives its result as a value, so that every front end does the same work.
 */
@NullMarked
package dev.jsan4j.tasks;

import org.jspecify.annotations.NullMarked;
