/** What the goals know of a Maven project: its folders, its jars, its IDE and its last build. */
@NullMarked
package dev.jsan4j.maven.internal;

import org.jspecify.annotations.NullMarked;
