package dev.jsan4j.resolver.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * One of the edges that a dialect makes of a request, such as one file of a folder.
 *
 * @param request the edge's request, which may differ from the one that was written
 * @param target where it leads, or null to look the request up as any other of its kind
 */
public record Match(Request request, @Nullable Target target) {}
