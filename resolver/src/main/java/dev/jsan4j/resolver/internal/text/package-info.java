/**
 * Decodes bytes, reads JSON and YAML, and writes JSON, HTML and URLs. It knows nothing of roots or
 * graphs.
 */
@NullMarked
package dev.jsan4j.resolver.internal.text;

import org.jspecify.annotations.NullMarked;
