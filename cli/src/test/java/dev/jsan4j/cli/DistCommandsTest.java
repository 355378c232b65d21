package dev.jsan4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.tasks.ListTask;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DistCommandsTest {
  private static final String DSL = "use inc::Module::JSAN::DSL;";
  private static final String ARCHIVE = "pad/Text.Pad-0.10.tar.gz";

  @TempDir Path dir;
  private Site site;

  @BeforeEach
  void write() {
    site = new Site(dir);
    describe();
    site.file("pad/lib/Text/Pad.js", "JSAN.use('Text.Pad.Left'); out.push('pad'); // VERSION: 0.10")
        .file("pad/lib/Text/Pad/Left.js", "out.push('left');")
        .file("pad/static/wide logo.txt", "PAD")
        .file("pad/t/pad.t.js", "");
  }

  private void describe(String... more) {
    site.file("pad/Build.PL", DSL, "name Text.Pad", "version 0.10", String.join("\n", more));
  }

  private Run run(String command) {
    return Run.of(site, command + " --dir ~/pad");
  }

  private Run install(String sources) {
    return Run.of(site, "install --install-base ~/base " + sources);
  }

  private List<String> filesIn(String folder) throws IOException {
    Path top = site.path(folder);
    try (Stream<Path> paths = Files.walk(top)) {
      return paths
          .filter(Files::isRegularFile)
          .map(path -> top.relativize(path).toString().replace('\\', '/'))
          .toList();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        use inc::Module::JSAN::DSL;
        name Text.Pad
        author 'A <a@b.org>',
        author "B"  # the second
        tags one two
        requires Joose 3.10
        repository https://b.org/#x
        """,
        """
        use inc::Module::JSAN;
        name 'Text.Pad'; author "A <a\\@b.org>"; author('B');
        tags qw(one two);
        requires 'Joose' => '3.10';
        repository q{https://b.org/#x};
        WriteAll;
        """,
        """
        my $class = Module::Build::JSAN->subclass(code => <<'EOF');
          sub it's { Module::Build::JSAN->new(oops()) }
        EOF
        $class->new(
          module_name => 'Text.Pad', # it's the main one
          dist_author => ['A <a@b.org>'], keywords => [qw(one two)],
          requires => { Joose => 3.10, }, create_makefile_pl => 'passthrough',
          meta_merge => { author => ['B'], resources => { repository => 'https://b.org/#x' } },
        )->create_build_script;
        """
      })
  void eachFormOfBuildScriptGivesTheSameMeta(String script) {
    site.file("pad/Build.PL", script);
    run("dist").quiet();
    assertThat(site.read("pad/META.json").replaceAll("\\s", "").replace('"', '\''))
        .contains(
            "'name':'Text.Pad','version':'0.10'",
            "'author':['A<a@b.org>','B']",
            "'keywords':['one','two']",
            "'requires':{'Joose':'3.10'}",
            "'resources':{'repository':'https://b.org/#x'}",
            "'Text.Pad':{'file':'lib/Text/Pad.js','version':'0.10'}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Module::Build::JSAN->new(     | dist_version => today())     | only Perl
          Module::Build::JSAN->new(     | dist_version => '1' . '2')   | only Perl
          Module::Build::JSAN->new(     | dist_version => "1.$minor")  | only Perl
          Module::Build::JSAN->new(     | license => 'mit              | does not end
          use inc::Module::JSAN; my $v; | version $v;                  | only Perl
          use inc::Module::JSAN;        | requires 'A' if $^O;         | only Perl
          use inc::Module::JSAN::DSL;   | name ../Up                   | must be a name
          use inc::Module::JSAN::DSL;   | version 1/../2               | must be a version
          use inc::Module::JSAN::DSL;   | requires A new               | not a version
          use inc::Module::JSAN::DSL;   | docs_markup rst              | pod, md or mmd
          """)
  void badValueIsAnErrorAtItsLine(String first, String second, String message) {
    site.file("pad/Build.PL", first, second);
    assertThat(run("dist").failure()).contains("Build.PL:2:", message);
    assertThat(site.path("pad/doc")).doesNotExist();
  }

  @Test
  void archiveInstallsAndBakes() throws IOException {
    run("dist").quiet();
    run("distcheck").quiet();
    Run.of(site, Map.of("JSAN_LIB", dir + "/base"), false, "install ~/" + ARCHIVE).quiet();
    assertThat(filesIn("base/lib"))
        .containsExactlyInAnyOrder(
            "Text/Pad.js", "Text/Pad/Left.js", "Text/Pad/static/wide logo.txt");
    assertThat(Run.uncached(site, "bake -I ~/pad/t --install-base ~/base Text.Pad").result())
        .isEqualTo("['left','pad']");
  }

  @Test
  void secondRunGivesTheSameBytes() throws IOException {
    site.file("pad/MANIFEST.SKIP", "^nothing");
    run("dist --webjar").quiet();
    byte[] archive = Files.readAllBytes(site.path(ARCHIVE));
    byte[] jar = Files.readAllBytes(site.path("pad/Text.Pad-0.10.jar"));
    Files.setLastModifiedTime(site.path("pad/lib/Text/Pad.js"), FileTime.fromMillis(0));
    run("dist --webjar").quiet();
    assertThat(site.path(ARCHIVE)).hasBinaryContent(archive);
    assertThat(site.path("pad/Text.Pad-0.10.jar")).hasBinaryContent(jar);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-I", "-I classpath:webjars/Text.Pad --packages"})
  void webJarIsARoot(String flags) {
    describe("abstract 'a < b'");
    run("dist --webjar --group-id org.example").quiet();
    assertThat(site.read("pad/Text.Pad-0.10.pom")).contains(">org.example<", ">a &lt; b<");
    assertThat(Run.uncached(site, "bake " + flags + " ~/pad/Text.Pad-0.10.jar Text.Pad").result())
        .isEqualTo("['left','pad']");
  }

  @Test
  void distWarnsOfUnknownKeysAndUnstatedNeeds() {
    describe("requires DOM 0.1", "colour red");
    site.file("pad/lib/Text/Pad/Left.js", "JSAN.use('DOM.Ready');", "JSAN.use('Digest.MD5');");
    Run run = run("dist");
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("Build.PL:5:", "Left.js:2:", "MD5").doesNotContain("DOM.Ready");
  }

  @Test
  void manifestKeepsCommentsAndDropsWhatIsGone() {
    site.file("pad/MANIFEST", "lib/Text/Pad.js\tthe main one", "Makefile.PL", "t/pad.t.js")
        .file("pad/MANIFEST.SKIP", "#!include_default", "^t/(?!keep)  # most tests", "\\#\\d")
        .file("pad/t/keep.js", "")
        .file("pad/draft#1.txt", "")
        .file("pad/.git/HEAD", "");
    assertThat(run("distcheck").failure()).contains("Makefile.PL is listed", "Left.js is neither");
    assertThat(run("manifest").err()).contains("Makefile.PL is gone");
    assertThat(site.read("pad/MANIFEST").lines())
        .containsExactly(
            "lib/Text/Pad.js\tthe main one",
            "lib/Text/Pad/Left.js",
            "MANIFEST",
            "'static/wide logo.txt'",
            "t/keep.js");
    run("distcheck").quiet();
  }

  @Test
  void podIsRenderedAndItsCodeStaysText() {
    String pod =
        """
        /*
        =head1 USE

        B<Call I<it>> as C<< a->b < c >>, E<lt>i> L<home|https://b.org/?a&b> L<javascript:x>

          <script>

        =over

        =item * one

        =back
        */ var after;
        """;
    site.file("pad/lib/Text/Pad.js", pod);
    run("docs").quiet();
    assertThat(site.read("pad/doc/html/Text/Pad.html"))
        .contains(
            "<strong>Call <em>it</em></strong> as <code>a-&gt;b &lt; c</code>, &lt;i&gt;",
            "<a href=\"https://b.org/?a&amp;b\">home</a> javascript:x",
            "<pre><code>  &lt;script&gt;</code></pre>",
            "<ul>\n<li>one\n</li>\n</ul>")
        .doesNotContain("after");
    assertThat(site.read("pad/doc/text/Text/Pad.txt")).contains("Call it as a->b < c", "* one");
    site.file("pad/doc/pod/Text/Pad.pod", "=head1 Apart", "", "  /*", "  */ kept");
    assertThat(run("docs").err()).contains("in place of the POD");
    assertThat(site.read("pad/doc/html/Text/Pad.html")).contains("Apart", "*/ kept");
  }

  @Test
  void multiMarkdownComesFromCommentsOrAFile() {
    describe("docs_markup mmd");
    site.file("pad/lib/Text/Pad.js", "/**", "# Pad <b>", "*/", "var a; /** not this */")
        .file("pad/lib/Text/Pad/Left.mmd", "| a |", "| --- |", "| b |");
    run("docs").quiet();
    assertThat(site.read("pad/doc/html/Text/Pad.html"))
        .isEqualTo("<h1 id=\"pad\">Pad &lt;b&gt;</h1>\n");
    assertThat(site.read("pad/doc/html/Text/Pad/Left.html")).contains("<td>b</td>");
  }

  @Test
  void folderWithOnlyMetaYamlIsPacked() throws IOException {
    Files.delete(site.path("pad/Build.PL"));
    site.file("pad/META.yml", "name: Text-Pad", "version: 0.10");
    run("dist").quiet();
    install("~/pad/Text-Pad-0.10.tar.gz").quiet();
    assertThat(filesIn("base/lib")).contains("Text/Pad/static/wide logo.txt");
  }

  @Test
  void installSaysWhichRequirementsAreUnmet() {
    describe("requires Old 2", "requires Absent", "requires Beside 1.5", "requires JSAN 0.1");
    site.file("base/lib/Old.js", "Old.VERSION = '1.9';")
        .file("beside/META.json", "{ \"name\": \"Beside\", \"version\": \"1.5\" }")
        .file("beside/lib/Beside.js", "");
    Run run = install("~/pad ~/beside");
    assertThat(run.status()).isZero();
    assertThat(run.err().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("Old 2 or later, but the library has 1.9"),
            line -> assertThat(line).contains("Absent, which is not installed"));
    assertThat(Run.of(site, "install ~/pad").status()).isEqualTo(2);
  }

  @Test
  void failedInstallLeavesTheLibraryAsItWas() throws IOException {
    site.file("base/lib/Text/Pad.js", "old").file("base/lib/Text/Pad/Left.js/in-the-way", "");
    assertThat(install("~/pad").failure()).contains("Left.js", "it is a folder");
    assertThat(filesIn("base/lib"))
        .containsExactlyInAnyOrder("Text/Pad.js", "Text/Pad/Left.js/in-the-way");
    assertThat(site.read("base/lib/Text/Pad.js")).startsWith("old");
    assertThat(site.path("base/lib/Text/Pad/static")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"A, lib/../../up.js, leads out", "../up, lib/A.js, the name must be"})
  void archiveCannotLeaveTheBase(String name, String entry, String message) throws IOException {
    byte[] meta = ("{\"name\": \"" + name + "\"}").getBytes(UTF_8);
    try (TarArchiveOutputStream tar =
        new TarArchiveOutputStream(
            new GZIPOutputStream(Files.newOutputStream(site.path("a.tgz"))))) {
      for (String path : List.of("META.json", "static/a.txt", entry)) {
        TarArchiveEntry header = new TarArchiveEntry(path);
        header.setSize(meta.length);
        tar.putArchiveEntry(header);
        tar.write(meta);
        tar.closeArchiveEntry();
      }
    }
    assertThat(install("~/pad ~/a.tgz").failure()).contains(message);
    assertThat(site.path("base")).doesNotExist();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksLeadNoFileInOrOut() throws IOException {
    site.file("elsewhere/private.txt", "").file("base/lib/Other.js", "");
    Files.createSymbolicLink(site.path("base/lib/Text"), site.path("elsewhere"));
    assertThat(install("~/pad").failure()).contains("a link leads out");
    assertThat(filesIn("elsewhere")).containsExactly("private.txt");
    Files.createSymbolicLink(site.path("pad/static/link"), site.path("elsewhere"));
    assertThat(run("dist").failure()).contains("out of the distribution");
  }

  @Test
  void taskOfComponentsIsAnEntry() {
    site.file("base/lib/Base.js", "out.push('base');")
        .file("pad/extra.js", "out.push('extra');")
        .file(
            "pad/jsan.json",
            """
            { "roots": ["lib"], "installBase": "../base",
              "entries": { "all": ["+All"], "loop": ["+Loop"] } }
            """)
        .file(
            "pad/Components.JS",
            """
            COMPONENTS = { // the tasks
              "Core": ["Text.Pad"],
              "All": ["jsan:Base", "+Core", "=extra.js",],
              "Loop": ["+Loop"]
            };
            """);
    assertThat(Run.uncached(site, "bake --config ~/pad/jsan.json all").result())
        .isEqualTo("['base','left','pad','extra']");
    assertThat(Run.uncached(site, "bake --config ~/pad/jsan.json loop").failure())
        .contains("Components.JS:4:", "includes itself");
    assertThat(
            new ListTask(Project.in(site.path("pad")).with(Option.ENTRIES, "+Core"))
                .page()
                .uris("/"))
        .containsExactly("/Text/Pad/Left.js", "/Text/Pad.js");
  }
}
