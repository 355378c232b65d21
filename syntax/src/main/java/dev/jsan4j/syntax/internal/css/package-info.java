/**
 * Stylesheets as CSS Syntax Level 3 reads them. The parser knows their structure and no property,
 * so syntax that is newer or older than it passes through.
 */
@NullMarked
package dev.jsan4j.syntax.internal.css;

import org.jspecify.annotations.NullMarked;
