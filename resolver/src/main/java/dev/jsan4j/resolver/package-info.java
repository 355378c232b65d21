/**
 * Finds what JavaScript files need and puts them in order. Start at {@link Resolver}, which makes a
 * {@link Page} for each set of entries. A {@link Project} configures a resolver from options as
 * users write them.
 */
@NullMarked
package dev.jsan4j.resolver;

import org.jspecify.annotations.NullMarked;
