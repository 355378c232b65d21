/** Makes the page of a test, and serves it. */
@NullMarked
package dev.jsan4j.tester.internal.page;

import org.jspecify.annotations.NullMarked;
