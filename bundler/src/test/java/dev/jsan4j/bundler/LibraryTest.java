package dev.jsan4j.bundler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.testdata.Engine;
import dev.jsan4j.testdata.Site;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library as its users call it, through the public API alone. */
class LibraryTest {
  private Site site;
  private Resolver resolver;

  @BeforeEach
  void write(@TempDir Path dir) {
    site =
        new Site(dir)
            .file("js/DOM/Ready.js", "out.push('ready');")
            .file("js/My/Base.js", "out.push('base');")
            .file(
                "js/My/Class.js",
                "JSAN.use('My.Base');",
                "JSAN.use('DOM.Ready');",
                "out.push('class');");
    resolver = Resolver.builder().root(site.path("js")).build();
  }

  @Test
  void pageGivesUrisFilesAndABundle() {
    Page page = resolver.page().add("DOM.Ready").add("My.Class");
    List<String> uris = page.uris("/js");
    List<Path> files = page.files();
    Bundle bundle = Bundler.builder().sourceMap(true).build().bake(page);

    assertThat(uris).containsExactly("/js/DOM/Ready.js", "/js/My/Base.js", "/js/My/Class.js");
    assertThat(files).isEqualTo(uris.stream().map(uri -> site.path(uri.substring(1))).toList());
    assertThat(bundle.files()).isEqualTo(files);
    assertThat(Engine.out(bundle.code())).isEqualTo("[\"ready\",\"base\",\"class\"]");
    Report report = bundle.writeTo(site.path("app.js"));
    assertThat(report)
        .isEqualTo(
            new Report(3, List.of(site.path("app.js")), site.read("app.js").length(), List.of()));
    assertThat(site.path("app.js.map")).isNotEmptyFile();
  }

  @Test
  void errorsAreDataOnThePageAndInTheException() {
    site.file("js/Main.js", "", "JSAN.use(\"DOM.Raedy\");");
    Page page = resolver.page().add("Main");
    Diagnostic error = page.diagnostics().get(0);
    assertThat(List.<Object>of(error.code(), error.file(), error.line(), error.column()))
        .containsExactly("missing-module", site.path("js/Main.js"), 2, 10);
    JsanException thrown = catchThrowableOfType(JsanException.class, page::files);
    assertThat(thrown.diagnostics()).containsExactly(error);
    assertThat(thrown).hasMessage(error.toString());
  }

  @Test
  void builderChangesDoNotReachWhatItBuilt() {
    Bundler.Builder builder = Bundler.builder();
    Bundler bundler = builder.build();
    builder.first(site.path("js/My/Base.js"));
    assertThat(Engine.out(bundler.bake(resolver.page().add("DOM.Ready")).code()))
        .isEqualTo("[\"ready\"]");
  }

  @Test
  void entriesOfTwoResolversAreRefused() {
    Page other = Resolver.builder().root(site.path("js")).build().page().add("My.Base");
    List<Page> pages = List.of(resolver.page().add("DOM.Ready"), other);
    assertThatThrownBy(() -> Bundler.builder().build().bake(pages, site.path("dist")))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
