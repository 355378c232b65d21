/**
 * Adapts the web layer to the Servlet API: the host, the filter that starts the application, and
 * the servlet. The public package registers them, so nothing here may refer to it.
 */
@NullMarked
package dev.jsan4j.servlet.internal.container;

import org.jspecify.annotations.NullMarked;
