package dev.jsan4j.bundler.internal.chunk;

import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.LateScript;
import dev.jsan4j.resolver.internal.model.Vertex;
import java.util.List;
import java.util.Map;

/**
 * One page of a bake.
 *
 * @param named whether the user chose its name
 * @param edges one for each module or file that was added to the page
 * @param late its classic scripts that run only once they are imported
 */
public record NamedEntry(
    String name, boolean named, List<Edge> edges, Map<Vertex, LateScript> late) {}
