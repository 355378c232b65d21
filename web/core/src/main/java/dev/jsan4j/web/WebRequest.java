package dev.jsan4j.web;

import java.util.List;
import java.util.function.Function;

/**
 * An HTTP request for a URL below {@link WebApp#path}.
 *
 * @param method the method, in capitals
 * @param rawPath the URL's whole path as the client sent it, neither decoded nor normalized
 * @param path the decoded rest of the path after {@link WebApp#path}, such as {@code /src/Cart.js}
 * @param query the query as the client sent it, without the question mark; empty if there is none
 * @param headers gives the values of a header by its name in any case; empty if it was not sent
 */
public record WebRequest(
    String method,
    String rawPath,
    String path,
    String query,
    Function<String, List<String>> headers) {}
