/**
 * The handlers of the JSP tag library, which {@code META-INF/jsan.tld} describes. Each passes its
 * attributes to the request's {@code Scripts}.
 */
@NullMarked
package dev.jsan4j.servlet.internal.jsp;

import org.jspecify.annotations.NullMarked;
