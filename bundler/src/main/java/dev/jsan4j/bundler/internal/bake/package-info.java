/**
 * Runs a whole job. {@link Bake} resolves pages, then joins and links their files into chunks.
 * {@link MinifyEach} minifies files one by one, without their dependencies.
 */
@NullMarked
package dev.jsan4j.bundler.internal.bake;

import org.jspecify.annotations.NullMarked;
