/** One class for each way to declare a dependency. */
@NullMarked
package dev.jsan4j.resolver.internal.dialect;

import org.jspecify.annotations.NullMarked;
