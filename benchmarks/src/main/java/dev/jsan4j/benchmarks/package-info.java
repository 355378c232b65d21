/** Benchmarks. Nothing here is published. */
@NullMarked
package dev.jsan4j.benchmarks;

import org.jspecify.annotations.NullMarked;
