/**
 * The values that the other packages share. A {@code Scan} holds what one file declares, and a
 * {@code Graph} holds the files that some entries reach, with their edges, order and cycles. Graphs
 * are immutable.
 */
@NullMarked
package dev.jsan4j.resolver.internal.model;

import org.jspecify.annotations.NullMarked;
