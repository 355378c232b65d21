package dev.jsan4j.resolver.internal.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManifestTest {
  private static Manifest parse(String json) {
    return Manifest.parse(json.replace('\'', '"').getBytes(UTF_8), Path.of("manifest.json"));
  }

  @Test
  void readsWhatItWrites() {
    Manifest manifest =
        new Manifest(
            Map.of("a \"b\"", List.of("https://cdn.example/x.js", "a-0123abcd.js")),
            Map.of("a \"b\"", List.of("https://cdn.example/x.css")),
            Map.of(
                "a-0123abcd.js",
                new Manifest.Output("sha384-x", 5, List.of("café\\.js"), List.of("jsan.js"))));
    assertThat(Manifest.parse(manifest.toJson(), Path.of("manifest.json"))).isEqualTo(manifest);
  }

  @Test
  void passesOverAByteOrderMarkAndUnknownKeys() {
    assertThat(
            parse("\uFEFF{'version':1,'more':[],'files':{},'entries':{'a':{'scripts':[],'css':1}}}")
                .entries())
        .isEqualTo(Map.of("a", List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `` | the file is empty
          {'version':1,'entr | manifest.json:1:19: error: this is not JSON
          {'name':'My app'} | it has no version
          {'version':2} | it has version 2, and this jsan4j reads version 1
          {'version':1,'files':[]} | "files" is not an object
          {'version':1,'files':{'a.js':{}}} | a.js lacks its integrity or bytes
          {'version':1,'files':{},'entries':{'a':{'scripts':[1]}}} | "scripts" is not a list of strings
          {'version':1,'files':{},'entries':{'a':{'scripts':['b.js']}}} | the entry a needs b.js
          """)
  void brokenManifestGetsOneMessage(String json, String message) {
    assertThat(catchThrowableOfType(JsanException.class, () -> parse(json)).diagnostics())
        .singleElement()
        .returns("bad-manifest", Diagnostic::code)
        .asString()
        .startsWith("manifest.json")
        .contains(message);
  }
}
