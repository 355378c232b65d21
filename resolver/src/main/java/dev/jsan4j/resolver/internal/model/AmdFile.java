package dev.jsan4j.resolver.internal.model;

import java.util.List;

/**
 * Marks a vertex that an AMD loader runs when one of its ids is asked for, rather than at its place
 * on the page.
 *
 * @param ids the normalised ids that lead to the file, such as {@code views/list} or {@code
 *     text!row.html}
 * @param text whether the file is the value of a {@code text!} id, and no script
 */
public record AmdFile(List<String> ids, boolean text) {}
