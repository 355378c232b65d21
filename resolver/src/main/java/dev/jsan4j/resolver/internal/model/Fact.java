package dev.jsan4j.resolver.internal.model;

import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;

/**
 * Something that a dialect found in a file and that is not a request, such as the name of a class
 * that the file declares. Each dialect defines its own keys.
 */
public record Fact(String key, String value, SourcePosition place) {}
