/**
 * Makes and moves tree nodes for the linker and the script joiner. It builds trees from snippets of
 * JavaScript, shifts source positions, and prepares top-level code to be wrapped in a function.
 */
@NullMarked
package dev.jsan4j.bundler.internal.edit;

import org.jspecify.annotations.NullMarked;
