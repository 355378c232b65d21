/**
 * Script tags for the pages of a servlet application. Templates use {@link Scripts}; {@link
 * JsanSetup} changes the defaults from code.
 */
@NullMarked
package dev.jsan4j.servlet;

import org.jspecify.annotations.NullMarked;
