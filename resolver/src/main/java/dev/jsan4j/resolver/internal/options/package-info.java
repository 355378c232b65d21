/**
 * Turns the text that users give for options into checked values. Every front end goes through it,
 * so that all of them accept and refuse the same text.
 */
@NullMarked
package dev.jsan4j.resolver.internal.options;

import org.jspecify.annotations.NullMarked;
