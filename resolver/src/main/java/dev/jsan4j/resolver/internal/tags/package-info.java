/**
 * The URLs, script tags and import maps that load a page without bundling. What a browser cannot
 * import, such as CommonJS, is reached through a generated module called a stand-in.
 */
@NullMarked
package dev.jsan4j.resolver.internal.tags;

import org.jspecify.annotations.NullMarked;
