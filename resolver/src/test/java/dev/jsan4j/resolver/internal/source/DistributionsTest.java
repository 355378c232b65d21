package dev.jsan4j.resolver.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.base.Limits;
import dev.jsan4j.testdata.Site;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DistributionsTest {
  private static final String META = "{\"name\": \"Digest.MD5\", \"version\": \"0.10\"}";

  @TempDir Path dir;

  private Site site() {
    return new Site(dir);
  }

  private Resolver.Builder roots(String... names) {
    Resolver.Builder builder = Resolver.builder().cacheDir(site().path("cache"));
    for (String name : names) {
      builder.root(site().path(name));
    }
    return builder;
  }

  /** An archive of names and contents by turns. */
  private static byte[] tarball(String... entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar =
        new TarArchiveOutputStream(new GZIPOutputStream(bytes), "UTF-8")) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (int i = 0; i < entries.length; i += 2) {
        boolean link = entries[i + 1].startsWith("-> ");
        byte[] content = link ? new byte[0] : entries[i + 1].getBytes(UTF_8);
        TarArchiveEntry entry =
            new TarArchiveEntry(
                entries[i], link ? TarConstants.LF_SYMLINK : TarConstants.LF_NORMAL, true);
        entry.setLinkName(link ? entries[i + 1].substring(3) : "");
        entry.setSize(content.length);
        tar.putArchiveEntry(entry);
        tar.write(content);
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  private String problem(String... names) {
    List<Diagnostic> diagnostics = roots(names).build().page().add("Digest.MD5").diagnostics();
    assertThat(diagnostics).singleElement().matches(Diagnostic::isError);
    return diagnostics.get(0).toString();
  }

  @Test
  void libraryIsTheLastRoot() {
    site()
        .file("app/A.js", "JSAN.use('B'); JSAN.use('C');")
        .file("app/B.js", "")
        .file("base/lib/B.js", "")
        .file("base/lib/C.js", "");
    assertThat(
            roots()
                .installBase(site().path("base"))
                .root(site().path("app"))
                .build()
                .page()
                .add("A")
                .files())
        .containsExactly(
            site().path("app/B.js"), site().path("base/lib/C.js"), site().path("app/A.js"));
  }

  @Test
  void emptyLibraryIsNoFaultAndMissingOneWarns() {
    site().file("app/A.js", "");
    assertThat(roots("app").installBase(dir).build().page().add("A").diagnostics()).isEmpty();
    assertThat(roots("app").installBase(site().path("none")).build().page().add("A").diagnostics())
        .singleElement()
        .asString()
        .contains("warning: the JSAN library", "none is not a folder");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Digest.MD5-0.10/", "./", ""})
  void archiveIsRootWithOrWithoutTopFolder(String top) throws IOException {
    String deep = "Digest/" + "Long".repeat(30);
    site()
        .bytes(
            "d.tar.gz",
            tarball(
                top + "META.json",
                META,
                top + "lib/Digest/MD5.js",
                "JSAN.use('" + deep + "');",
                top + "lib/" + deep + ".js",
                "1",
                top + "t/link",
                "-> ../lib"));
    for (Resolver.Builder builder :
        List.of(roots("d.tar.gz"), Resolver.builder().root(site().path("d.tar.gz")))) {
      Page page = builder.build().page().add("Digest.MD5");
      assertThat(page.uris("/")).containsExactly("/" + deep + ".js", "/Digest/MD5.js");
      assertThat(page.files().get(0)).hasContent("1");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"d", "d.tgz"})
  void staticFolderHasItsInstalledName(String root) throws IOException {
    String[] files = {
      "d/META.yml", "--- #YAML:1.0\nname: Chart-Pie\nstatic_dir: assets\nrequires: ~",
      "d/lib/Chart/Pie.js",
          "JSAN.use('Chart.Pie.assets.engine'); importScripts('Pie/assets/x/skin.js');",
      "d/lib/Chart/Base.js", "",
      "d/assets/engine.js", "",
      "d/assets/x/skin.js", "importScripts('../../../Base.js');"
    };
    site().bytes("d.tgz", tarball(files));
    for (int i = 0; i < files.length; i += 2) {
      site().file(files[i], files[i + 1]);
    }
    Resolver resolver = roots(root).build();
    assertThat(resolver.page().add("Chart.Pie").uris(""))
        .containsExactly(
            "Chart/Pie/assets/engine.js",
            "Chart/Base.js",
            "Chart/Pie/assets/x/skin.js",
            "Chart/Pie.js");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      name: D~requires:~  Digest.MD5: 0.90 | requires Digest.MD5 0.90 or later
      name: D~abstract: a: b               | META.yml:2:12: error: this is not YAML
      ? [a]~: b                            | this is not YAML of plain maps
      ~                                    | has no "name"
      """)
  void faultInMetaYmlGetsOneMessage(String lines, String message) {
    site().file("d/META.json", META).file("d/lib/Digest/MD5.js", "");
    site().file("app/META.yml", lines.split("~", -1)).file("app/lib/App.js", "");
    assertThat(problem("app", "d")).contains(message);
  }

  @Test
  void eitherVariableNamesTheLibrary() {
    assertThat(
            Project.in(Path.of(""))
                .withEnvironment(Map.of("JSAN_LIB", "a", "JSANLIB", "b"))
                .value(Option.INSTALL_BASE))
        .isEqualTo("a");
    assertThat(
            Project.in(Path.of(""))
                .withEnvironment(Map.of("JSAN_LIB", "", "JSANLIB", "b"))
                .value(Option.INSTALL_BASE))
        .isEqualTo("b");
  }

  @Test
  void newArchiveReplacesAllOfTheOld() throws IOException {
    site()
        .bytes(
            "d.tgz", tarball("META.json", META, "lib/A.js", "JSAN.use('Old');", "lib/Old.js", ""));
    Resolver resolver = roots("d.tgz").build();
    assertThat(resolver.page().add("A").uris("")).containsExactly("Old.js", "A.js");
    site()
        .bytes(
            "d.tgz", tarball("META.json", META, "lib/A.js", "JSAN.use('New');", "lib/New.js", ""));
    assertThat(resolver.page().add("A").uris("")).containsExactly("New.js", "A.js");
    assertThat(resolver.page().add("Old").diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("missing-module");
  }

  @Test
  void damagedCopyInTheCacheIsUnpackedAgain() throws IOException {
    site().bytes("d.tgz", tarball("META.json", META, "lib/A.js", "good"));
    Resolver resolver = roots("d.tgz").build();
    Path copy = resolver.page().add("A").files().get(0);
    Files.writeString(copy, "evil");
    assertThat(roots("d.tgz").build().page().add("A").files().get(0)).hasContent("good");
    Files.delete(copy);
    assertThat(resolver.page().add("A").files().get(0)).hasContent("good");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      d/lib/../../../out.js | 1            | leads out of the archive
      d\\..\\..\\out.js     | 1            | leads out of the archive
      /out.js               | 1            | leads out of the archive
      d/lib/out.js          | -> ../../x   | is a link
      """)
  void entryThatMayLeaveTheArchiveStopsAllUnpacking(String name, String content, String message)
      throws IOException {
    site()
        .bytes("d.tar.gz", tarball("d/META.json", META, "d/lib/Digest/MD5.js", "", name, content));
    assertThat(problem("d.tar.gz")).contains("d.tar.gz: error: the entry", message);
    try (Stream<Path> files = Files.walk(dir)) {
      assertThat(files.filter(file -> file.toString().endsWith(".js"))).isEmpty();
    }
  }

  @Test
  void archivePastTheLimitIsRefusedByItsHeader() throws IOException {
    TarArchiveEntry entry = new TarArchiveEntry("d/lib/big.js");
    entry.setSize(Limits.ARCHIVE_BYTES + 1);
    byte[] header = new byte[10_240];
    entry.writeEntryHeader(header);
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(site().path("d.tar.gz")))) {
      out.write(header);
    }
    assertThat(problem("d.tar.gz")).contains("unpacks to more than the limit of 512 MB");
  }

  @Test
  void brokenArchiveGetsOneMessage() throws IOException {
    byte[] sound = tarball("META.json", META, "lib/Digest/MD5.js", "");
    byte[] flipped = sound.clone();
    flipped[flipped.length - 6] ^= 1;
    for (byte[] broken :
        List.of(
            "<html>".getBytes(UTF_8),
            new byte[0],
            Arrays.copyOf(sound, sound.length / 2),
            flipped)) {
      site().bytes("d.tar.gz", broken);
      assertThat(problem("d.tar.gz")).contains("d.tar.gz: error: cannot read the archive");
    }
    site().bytes("d.tar.gz", tarball("d/lib/Digest/MD5.js", ""));
    assertThat(problem("d.tar.gz")).contains("no JSAN distribution");
    assertThat(problem("none.tar.gz")).contains("no such file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"name":                               | this is not JSON
      []                                     | has no "name"
      {"name": "D", "requires": ["A"]}       | must map names to versions
      {"name": "D", "requires": {"A": "x"}}  | gives A the version x
      """)
  void brokenMetaGetsOneMessage(String meta, String message) {
    site().file("d/META.json", meta).file("d/lib/Digest/MD5.js", "");
    assertThat(problem("d")).contains("META.json", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "requires": {"Digest.MD5": 0.1}                           |
      "requires": {"Digest-MD5": "0.09", "App.Util": 5}         |
      "requires": {"Digest.MD5": ">= 0.05, < 0.2"}              |
      "requires": {"JSAN": "0.10"}                              |
      "build_requires": {"Test.Run": 1}                         |
      "conflicts": {"Digest.MD5": "0.9", "None": 0}             |
      "requires": {"Digest.MD5": "0.9"}                         | requires Digest.MD5 0.9 or later, but
      "requires": {"Digest.MD5": "!= 0.100"}                    | has version 0.10
      "prereqs": {"runtime": {"requires": {"None": "0"}}}       | requires None, which no root has
      "conflicts": {"Digest.MD5": "< 0.9"}                      | conflicts with Digest.MD5 < 0.9
      "conflicts": {"Digest.MD5": 0}                            | conflicts with Digest.MD5, and
      """)
  void distributionsAreCheckedAgainstEachOther(String needs, @Nullable String message) {
    site()
        .file("d/META.json", META)
        .file("d/lib/Digest/MD5.js", "")
        .file("app/META.json", "{\"name\": \"App\", " + needs + "}")
        .file("app/lib/App/Util.js", "");
    if (message == null) {
      assertThat(roots("app", "d").build().page().add("Digest.MD5").diagnostics()).isEmpty();
    } else {
      assertThat(problem("app", "d")).contains(message);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.10, 0.9, -1",
    "1.10, 1.1, 0",
    "1.2.10, 1.2.9, 1",
    "v1.2.3, 1.002003, 0",
    "v1.10, v1.9, 1",
    "0.001_010, 0.00101, 0",
    "10, 9.99, 1",
    ".5, 0.50, 0"
  })
  void versionsCompareAsPerlsDo(String a, String b, int order) {
    assertThat(
            Integer.signum(
                requireNonNull(PerlVersion.parse(a))
                    .compareTo(requireNonNull(PerlVersion.parse(b)))))
        .isEqualTo(order);
  }
}
