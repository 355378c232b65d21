/**
 * What cc.loader's baker does beyond a bake. It finds the root from a file's module name, and
 * writes compiled CoffeeScript beside its source.
 */
@NullMarked
package dev.jsan4j.tasks.internal.cc;

import org.jspecify.annotations.NullMarked;
