package dev.jsan4j.bundler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A comment that is code to something else is not lost in silence. */
class TemplateCommentsTest {
  @TempDir Path dir;

  private List<Diagnostic> diagnostics(String comment) {
    return new Baking(dir)
        .file("a.js", "var a =", comment, "1")
        .bake(Bundler.builder(), "a")
        .diagnostics();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "/*[[${user.name}]]*/ | Thymeleaf",
        "/*[(@{/cart})]*/ | Thymeleaf",
        "/*[# th:if=\"${admin}\"]*/ | Thymeleaf",
        "/*[+ 2 + +]*/ | Thymeleaf",
        "/*<%= total %>*/ | JSP",
        "// <% if (admin) { %> | JSP",
        "/* <c:if test=\"${admin}\"> */ | JSP",
        "//<#if admin> | FreeMarker",
        "// #if ($admin) | Velocity",
        "/*${extra}*/ | a server template",
        "/*@cc_on!@*/ | Internet Explorer"
      })
  void warnsWithItsPlace(String comment, String reader) {
    assertThat(diagnostics(comment))
        .singleElement()
        .asString()
        .contains("a.js:2:1: warning", "code to " + reader);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/* [[Prototype]] */",
        "/*<![CDATA[*/",
        "// <%= user %>",
        "/* use <%= and %> to interpolate */",
        "// ${name}",
        "// #if DEBUG",
        "// <c:chart>",
        "/*@__PURE__*/",
        "/**/"
      })
  void proseAndOtherToolsAreLeftAlone(String comment) {
    assertThat(diagnostics(comment)).isEmpty();
  }
}
