/**
 * Resolves the specifiers of {@code import} and {@code require} as Node.js and npm's bundlers do.
 * It searches {@code node_modules} folders, WebJars and mvnpm jars, and applies the {@code
 * exports}, {@code imports} and {@code browser} fields of {@code package.json}.
 */
@NullMarked
package dev.jsan4j.resolver.internal.packages;

import org.jspecify.annotations.NullMarked;
