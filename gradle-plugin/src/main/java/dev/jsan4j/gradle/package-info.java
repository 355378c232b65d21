/** The Gradle plugin {@code dev.jsan4j}: its options and its tasks. */
@NullMarked
package dev.jsan4j.gradle;

import org.jspecify.annotations.NullMarked;
