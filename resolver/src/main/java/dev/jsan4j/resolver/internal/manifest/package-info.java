/**
 * Reads and writes {@code manifest.json}, which lists the files of each entry after a bake into a
 * folder. The bundler writes it, and a web application reads it to render tags.
 */
@NullMarked
package dev.jsan4j.resolver.internal.manifest;

import org.jspecify.annotations.NullMarked;
