/**
 * Reads what an application already declares, in its pages and build, to write its project file.
 */
@NullMarked
package dev.jsan4j.tasks.internal.init;

import org.jspecify.annotations.NullMarked;
