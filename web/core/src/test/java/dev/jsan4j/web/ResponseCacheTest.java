package dev.jsan4j.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ResponseCacheTest {
  @Test
  void bodiesThatWereUsedLastStayWithinTheCapacity() {
    ResponseCache bodies = new ResponseCache(50_000);
    for (int i = 0; i < 100; i++) {
      bodies.of("file", "version " + i, () -> ResponseBody.of(new byte[10_000], ""));
      assertThat(bodies.kept("file", "version 0")).isNotNull();
      assertThat(bodies.size()).isLessThanOrEqualTo(50_000);
    }
    assertThat(bodies.kept("file", "version 1")).isNull();
    assertThat(bodies.kept("file", "version 99")).isNotNull();
  }
}
