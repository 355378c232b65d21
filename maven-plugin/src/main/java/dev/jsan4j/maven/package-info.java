/** The goals of the Maven plugin. Their parameters are its API; the classes are not. */
@NullMarked
package dev.jsan4j.maven;

import org.jspecify.annotations.NullMarked;
