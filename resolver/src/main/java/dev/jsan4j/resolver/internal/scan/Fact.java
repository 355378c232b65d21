package dev.jsan4j.resolver.internal.scan;

import dev.jsan4j.resolver.internal.report.Place;

/**
 * Something other than a request that a dialect learned of a file. Each dialect defines its own
 * keys.
 */
public record Fact(String key, String value, Place place) {}
