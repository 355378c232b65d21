package dev.jsan4j.bundler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.testdata.Engine;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
  private static final String MAIN =
      "// résumé\nJSAN.use('Dep');\nout.push('ñ€'.charCodeAt(1), `a\nb`);\n";

  private final Baking baking = new Baking(Jimfs.newFileSystem(Configuration.unix()).getPath("js"));

  private Bundle bake(String text, String savedAs, String option) {
    baking
        .file("Dep.js", "\uFEFFout.push('é');")
        .site
        .bytes("Main.js", text.getBytes(Charset.forName(savedAs)));
    Resolver resolver = baking.resolver().encoding(Charset.forName(option)).build();
    return Bundler.builder().build().bake(resolver.page().add("Main"));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, UTF-8",
    "UTF-16LE, true, UTF-8",
    "UTF-16BE, true, UTF-8",
    "UTF-8, true, Shift_JIS",
    "UTF-16LE, false, UTF-16LE",
    "windows-1252, false, windows-1252",
    "ISO-8859-15, false, ISO-8859-15",
    "GB18030, false, GB18030"
  })
  void everyWayToSaveAFileGivesTheSameBundle(String savedAs, boolean marked, String option) {
    String plain = bake(MAIN, "UTF-8", "UTF-8").code();
    assertThat(Engine.out(plain)).isEqualTo("[\"é\",8364,\"a\\nb\"]");
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      Bundle bundle = bake((marked ? "\uFEFF" : "") + MAIN.replace("\n", lineEnd), savedAs, option);
      assertThat(bundle.code()).isEqualTo(plain);
      assertThat(bundle.diagnostics()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void oldBytesAreReadAsWindows1252WithOneWarningAtTheirLine(String lineEnd) {
    Bundle bundle = bake(MAIN.replace("\n", lineEnd), "windows-1252", "UTF-8");
    assertThat(bundle.code()).isEqualTo(bake(MAIN, "UTF-8", "UTF-8").code());
    assertThat(bundle.diagnostics())
        .singleElement()
        .asString()
        .startsWith("js/Main.js:3:11: warning: these bytes are not UTF-8")
        .endsWith("--encoding");
  }

  @Test
  void modulesOfAWindowsCheckoutGiveTheSameBundle() {
    List<String> bundles = new ArrayList<>();
    for (String form : List.of("%s\n", "\uFEFF%s\r\n")) {
      baking.site.bytes("lazy.js", form.formatted("export default 1").getBytes(UTF_8));
      baking.site.bytes("data.json", form.formatted("[2]").getBytes(UTF_8));
      baking.site.bytes(
          "entry.mjs",
          form.formatted("import('./lazy.js'); import('./data.json')").getBytes(UTF_8));
      bundles.add(baking.code("entry"));
    }
    assertThat(bundles.get(1)).isEqualTo(bundles.get(0));
  }

  @Test
  void oldBytesInCommentsNeedNoWarning() {
    assertThat(
            bake("// © Société\nout.push(1) /* ½ */\n<!-- é", "windows-1252", "UTF-8")
                .diagnostics())
        .isEmpty();
  }

  @Test
  void utf8BesideOldBytesStaysUtf8() {
    // Latin-1 turns each character into the byte of its number: é in UTF-8, then two stray bytes.
    assertThat(
            Engine.out(
                bake("out.push(escape('\u00c3\u00a9\u0080\u0081'))", "ISO-8859-1", "UTF-8").code()))
        .isEqualTo("[\"%E9%u20AC%81\"]");
  }

  @Test
  void bytesThatTheNamedEncodingLacksAreWarnedOf() {
    assertThat(bake(MAIN, "UTF-8", "US-ASCII").diagnostics())
        .singleElement()
        .asString()
        .startsWith("js/Main.js:3:11: warning: these bytes are not US-ASCII");
  }

  @Test
  void syntaxErrorThatAnEncodingCausesPointsToTheOption() {
    // The second byte of this character is a backslash.
    assertThatThrownBy(() -> bake("\nout.push('表')", "Shift_JIS", "UTF-8"))
        .hasMessageContainingAll("Main.js:2:", "line 2 has bytes that are not UTF-8", "--encoding");
  }
}
