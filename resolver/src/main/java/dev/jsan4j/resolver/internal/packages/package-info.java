/** Finds what a specifier means, as Node.js and npm's bundlers do, in folders and in jars. */
@NullMarked
package dev.jsan4j.resolver.internal.packages;

import org.jspecify.annotations.NullMarked;
