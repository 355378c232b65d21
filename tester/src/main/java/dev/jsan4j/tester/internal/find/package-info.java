/** Finds the tests, their frameworks, and what each loads. */
@NullMarked
package dev.jsan4j.tester.internal.find;

import org.jspecify.annotations.NullMarked;
