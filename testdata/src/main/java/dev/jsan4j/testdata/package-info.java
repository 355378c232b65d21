/** What the tests of every module share: fixtures, and the engines that run their output. */
@NullMarked
package dev.jsan4j.testdata;

import org.jspecify.annotations.NullMarked;
