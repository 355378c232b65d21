/** A whole run: once, after each change, or in the user's own browser. */
@NullMarked
package dev.jsan4j.tester.internal.run;

import org.jspecify.annotations.NullMarked;
