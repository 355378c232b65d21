/** Diagnostics: their codes, places and wording. */
@NullMarked
package dev.jsan4j.resolver.internal.diagnostic;

import org.jspecify.annotations.NullMarked;
