/**
 * The syntax tree, with its scopes and symbols. Trees are mutable, and {@code Walker} visits and
 * rewrites them. This package depends on no other.
 */
@NullMarked
package dev.jsan4j.syntax.internal.tree;

import org.jspecify.annotations.NullMarked;
