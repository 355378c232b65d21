/** Diagnostics: their codes, places and wording. */
@NullMarked
package dev.jsan4j.resolver.internal.report;

import org.jspecify.annotations.NullMarked;
