package dev.jsan4j.resolver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are not the JavaScript that their names promise. */
class BadFilesTest {
  private final MemorySite project = new MemorySite().uses("Dep.js");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "JSAN.use('Dep');\nvar user = <%= name %>;\nJSAN.use('Gone');",
        "JSAN.use('Dep')\n<% if (admin) { %>",
        "<%@ page contentType=\"text/javascript\" %>\nJSAN.use('Dep');\nvar a = <%= b %>;",
        "/* Menu */ <?php header('a') ?>\n{% load static %} [% USE x %]\nJSAN.use('Dep');",
        "(function () {\n  try { JSAN.use('Dep'); var a = {{ b }}; } catch (e) {}\n})();",
        "if (window.JSAN) { JSAN.use('Dep') } var a = 'x;y' + ${b};",
        "JSAN.use('Dep');\n\u001b[1mvar\u001b[0m a;",
        "JSAN.use('Dep');\nlet a;\nlet a;",
        "JSAN.use('Dep');\nfunction cutOff() {",
        "JSAN.use('Dep');\r\n\u001a",
        "import './Dep.js';\nexport const user = <%= name %>;"
      })
  void fileThatDoesNotParseKeepsItsLeadingDeclarations(String code) {
    project.js.file("Main.js", code);
    Page page = project.page("Main");
    assertThat(page.uris("")).containsExactly("Dep.js", "Main.js");
    assertThat(page.tags("")).anyMatch(tag -> tag.contains("Main.js"));
    assertThat(page.diagnostics())
        .singleElement()
        .returns("syntax", Diagnostic::code)
        .returns(Diagnostic.Severity.WARNING, Diagnostic::severity);
  }

  @Test
  void declarationAfterADirectiveKeepsItsLine() {
    project.js.file("Main.js", "<%@ page", "  session=\"false\" %>", "JSAN.use('Gone');");
    assertThat(project.said("Main")).contains("js/Main.js:3:10: error: no module named Gone");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!DOCTYPE html>\n<title>404</title>",
        "\n\n<HTML lang=en>",
        "<!-- served by cache 3 -->\n<html><body>Bad gateway",
        "<h1>Not Found</h1>",
        "<?xml version=\"1.0\"?><Error>AccessDenied</Error>"
      })
  void errorPageGetsOneMessage(String page) {
    project.js.file("lib.js", page);
    assertThat(project.page("lib").diagnostics())
        .singleElement()
        .asString()
        .matches("(?s)js/lib.js:\\d+:1: error: this is an HTML page, not JavaScript.*");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "89504e470d0a1a0a0000000d",
        "1f8b0800000000000003",
        "504b03041400",
        "610028002900"
      })
  void binaryGetsOneMessageWithoutItsBytes(String hex) {
    project.js.bytes("lib.js", HexFormat.of().parseHex(hex));
    assertThat(project.said("lib"))
        .isEqualTo(
            """
            js/lib.js: error: this is a binary file, not JavaScript
              if it is UTF-16 without a byte-order mark, say so with --encoding""");
  }

  @Test
  void diagnosticCannotSteerATerminal() {
    project.js.file("Main.js", "JSAN.use('\\x1b[2J\\nforged'); // \u001b[31m");
    assertThat(project.said("Main")).doesNotContain("\u001b", "\nforged").contains("?[2J?forged");
  }

  @Test
  void brokenPackageJsonGetsOneMessageHoweverManyImportsNeedIt() {
    project.js.file("node_modules/lib/package.json", "{", "  \"main\": \"a.js\",", "}");
    project.js.file("Main.js", "import 'lib'; import 'lib/b.js';");
    assertThat(project.page("Main").diagnostics())
        .singleElement()
        .asString()
        .startsWith("js/node_modules/lib/package.json:3:1: error: this is not JSON");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      var a = <%= b %>;                         | server-side template
      a()¶<% if (b) { %>                        | server-side template
      var a = <?php echo 1 ?>;                  | server-side template
      var a = [% b %];                          | server-side template
      var a = {{ b.c }};                        | server-side template
      var a = ${b};                             | server-side template
      a();¶<<<<<<< HEAD¶b();¶=======            | merge conflict
      a();¶\u001a;                              | Ctrl-Z
      <!--¶vim: noet:ts=4:sw=4:¶-->¶a();        | hides only the rest of its own line
      for each (var a in b) {}                  | old versions of Firefox
      default xml namespace = a;                | old versions of Firefox
      try {} catch (e if e.a) {}                | old versions of Firefox
      404: Not Found                            | saved an error page
      {¶ "error": "gone" }                      | looks like JSON
      version https://git-lfs.example/spec/v1   | Git LFS pointer
      alert(“a”);                               | typographic quote
      <script>¶a();¶</script>                   | without <script> tags
      """)
  void usualCauseOfASyntaxErrorIsNamed(String code, String cause) {
    project.js.file("Main.js", code.split("¶", -1));
    assertThat(project.page("Main").diagnostics().get(0).hint()).contains(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"var a = '<%= b %>' c;", "<!--\nvar a b;\n//-->", "if (a) {{ b c"})
  void otherSyntaxErrorIsNotBlamedOnWhatStandsNearIt(String code) {
    project.js.file("Main.js", code);
    assertThat(project.page("Main").diagnostics()).singleElement().returns("", Diagnostic::hint);
  }
}
