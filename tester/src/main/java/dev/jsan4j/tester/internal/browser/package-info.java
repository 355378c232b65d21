/** Starts a browser, and runs pages in it over WebDriver BiDi. */
@NullMarked
package dev.jsan4j.tester.internal.browser;

import org.jspecify.annotations.NullMarked;
