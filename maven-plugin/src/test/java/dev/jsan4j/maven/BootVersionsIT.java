package dev.jsan4j.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An application's own tests, with Spring Security and the libraries that each Boot manages. */
class BootVersionsIT {
  static List<String> versions() {
    return Boolean.getBoolean("it.platforms")
        ? List.of("2.7.18", "3.0.13", "3.5.16", "4.0.3", "4.2.0")
        : List.of("4.0.3");
  }

  @ParameterizedTest
  @MethodSource("versions")
  void applicationsOwnTestsPass(String version) throws Exception {
    RealMaven maven = new RealMaven("boot-tests", "boot-" + version);
    if (!version.startsWith("4.")) {
      maven.rename("starter-webmvc-test", "starter-test");
      maven.rename("webmvc.test.autoconfigure", "test.autoconfigure.web.servlet");
    }
    if (version.startsWith("2.")) {
      maven.rename("jsan-spring-boot-starter", "jsan-servlet-javax");
      maven.rename("jakarta.servlet", "javax.servlet");
      maven.rename("requestMatchers", "antMatchers");
    }
    assertThat(maven.run("test", "-Dboot.version=" + version))
        .contains("Tests run: 5, Failures: 0, Errors: 0, Skipped: 0");
  }
}
