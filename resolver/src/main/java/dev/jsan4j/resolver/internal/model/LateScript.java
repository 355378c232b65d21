package dev.jsan4j.resolver.internal.model;

import java.util.Set;

/**
 * Why a classic script runs at its written place among the modules, and not before them.
 *
 * @param after the earlier file that it needs
 * @param shadowed the globals that earlier imports set, and that it declares again with {@code
 *     let}, {@code const} or {@code class}
 */
public record LateScript(Vertex after, Set<String> shadowed) {}
