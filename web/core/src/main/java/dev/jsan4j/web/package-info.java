/**
 * Renders the script tags of a web application's pages and serves the scripts, for any Java web
 * server. An adapter implements {@link Host}, starts one {@link WebApp}, and passes pages and
 * requests to it. Nothing here needs the Servlet API or the bundler.
 */
@NullMarked
package dev.jsan4j.web;

import org.jspecify.annotations.NullMarked;
