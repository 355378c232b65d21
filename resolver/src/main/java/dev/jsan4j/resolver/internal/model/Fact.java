package dev.jsan4j.resolver.internal.model;

import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;

/**
 * Something other than a request that a dialect learned of a file. Each dialect defines its own
 * keys.
 */
public record Fact(String key, String value, SourcePosition place) {}
