/**
 * The classes by which a container or Spring Boot finds the helper in the jar. Each only installs
 * the filter and the servlet, so an application needs no setup of its own.
 */
@NullMarked
package dev.jsan4j.servlet.internal;

import org.jspecify.annotations.NullMarked;
