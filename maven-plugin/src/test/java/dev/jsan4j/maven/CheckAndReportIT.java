package dev.jsan4j.maven;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CheckAndReportIT {
  @Test
  void harmfulCycleIsDrawnAndThenFailsTheBuild() throws Exception {
    RealMaven maven = new RealMaven("sites", "check");
    maven
        .site
        .file("shop/src/main/webapp/js/Shop/Cart.js", "JSAN.use('Shop.Money');", "var Cart = {};")
        .file("shop/src/main/webapp/js/Shop/Money.js", "JSAN.use('Shop.Cart');", "Cart.money = 1;")
        .file("shop/src/main/webapp/js/Old.js", "")
        .file("shop/src/main/webapp/js/vendor/Spare.js", "");
    String log =
        maven.fail(
            "-pl",
            "shop",
            "jsan:report",
            "jsan:check",
            "-Djsan.ignores=vendor",
            "-Djsan.findingsFile=target/jsan.sarif");
    assertThat(log)
        .contains(
            "Wrote target/jsan-report.html",
            "Shop/Money.js:2:1: error: a cycle of 2 files, which is harmful",
            "Old.js: warning: no entry reaches this file [unreachable]",
            "2 files checked: 1 error, 1 warning; 1 silenced");
    assertThat(maven.site.read("shop/target/jsan-report.html"))
        .contains("\"Shop/Money.js\"", "d3js.org");
    assertThat(maven.site.read("shop/target/jsan.sarif"))
        .contains("\"uri\": \"shop/src/main/webapp/js/Shop/Money.js\"");
  }
}
