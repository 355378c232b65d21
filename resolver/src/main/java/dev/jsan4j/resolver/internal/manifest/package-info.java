/** The record of a bake into a folder. */
@NullMarked
package dev.jsan4j.resolver.internal.manifest;

import org.jspecify.annotations.NullMarked;
