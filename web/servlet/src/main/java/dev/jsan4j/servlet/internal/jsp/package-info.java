/** The handlers of the JSP tag library. */
@NullMarked
package dev.jsan4j.servlet.internal.jsp;

import org.jspecify.annotations.NullMarked;
