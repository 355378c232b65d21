/** Results, and the forms in which they are written. */
@NullMarked
package dev.jsan4j.tester.internal.report;

import org.jspecify.annotations.NullMarked;
