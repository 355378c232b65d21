package dev.jsan4j.tasks.internal.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.text.Json;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class FormatsTest extends CheckCase {
  private Json parsed(String text) {
    return Json.parse(text.getBytes(UTF_8), dir, Code.BAD_JSON);
  }

  private static Json location(Json result) {
    return result.get("locations").elements().get(0).get("physicalLocation");
  }

  @Test
  void jsonHasEachFindingWithItsCodeAndPlace() {
    file("Base.js", "var Base = {};").file("Page.js", "", "  Base.a;");
    Json report = parsed(check("Page").json());
    assertThat(
            report.get("version").value()
                + " "
                + report.get("files").value()
                + " "
                + report.get("silenced").value())
        .isEqualTo("1 1 0");
    assertThat(report.get("findings").elements())
        .map(
            finding ->
                finding.members().entrySet().stream()
                    .map(
                        member ->
                            member.getKey()
                                + "="
                                + local(String.valueOf(member.getValue().value())))
                    .toList())
        .containsExactly(
            List.of(
                "code=unreachable",
                "severity=warning",
                "file=Base.js",
                "message=no entry reaches this file",
                "hint="),
            List.of(
                "code=undeclared-dependency",
                "severity=warning",
                "file=Page.js",
                "line=2",
                "column=3",
                "message=Base is used without a dependency on Base.js:1, which defines it",
                "hint=add JSAN.use(\"Base\");"));
  }

  @Test
  void sarifResultsPointAtTheirRulesAndFiles() {
    file("my js/A#1.js", "", "JSAN.use('Gone');").file("B.js", "JSAN.use('B');");
    Json log = parsed(check().sarif(dir));
    assertThat(log.get("version").text()).isEqualTo("2.1.0");
    Json run = log.get("runs").elements().get(0);
    List<Json> rules = run.get("tool").get("driver").get("rules").elements();
    URI base = URI.create(run.get("originalUriBaseIds").get("SRCROOT").get("uri").text());
    assertThat(run.get("results").elements())
        .map(
            result ->
                String.join(
                    " ",
                    local(
                        Path.of(
                                base.resolve(
                                    location(result).get("artifactLocation").get("uri").text()))
                            .toString()),
                    location(result).get("region").get("startLine").value()
                        + ":"
                        + location(result).get("region").get("startColumn").value(),
                    result.get("level").text(),
                    result.get("ruleId").text(),
                    rules
                        .get(((Number) result.get("ruleIndex").value()).intValue())
                        .get("id")
                        .text()))
        .containsExactly(
            "B.js 1:10 warning self-dependency self-dependency",
            "my js/A#1.js 2:10 error missing-module missing-module");
  }

  @Test
  void sarifKeepsBracesAsTextAndGivesAFileOutsideItsBaseInFull() {
    file("a.mjs", "import './{0}.js';");
    Json result =
        parsed(check().sarif(dir.resolve("elsewhere")))
            .get("runs")
            .elements()
            .get(0)
            .get("results")
            .elements()
            .get(0);
    assertThat(result.get("message").get("text").text()).contains("{{0}}");
    assertThat(location(result).get("artifactLocation").members()).containsOnlyKeys("uri");
    assertThat(location(result).get("artifactLocation").get("uri").text())
        .isEqualTo(dir.resolve("a.mjs").toUri().toASCIIString());
  }
}
