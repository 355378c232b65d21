package dev.jsan4j.resolver.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.access.PageAccess;
import dev.jsan4j.testdata.Programs;
import dev.jsan4j.testdata.Site;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the compilers are shell scripts")
class CompilersTest {
  @TempDir Path dir;

  private Site site() {
    return new Site(dir);
  }

  /** Compiles {@code .up} files with a script, which notes each run in a log. */
  private Resolver.Builder compiling(String script, String... arguments) {
    site().file("compiler.sh", "echo run >> \"$0.log\"", script);
    List<String> command = new ArrayList<>(List.of("sh", site().path("compiler.sh").toString()));
    command.addAll(List.of(arguments));
    return Resolver.builder().root(site().path("js")).compiler("up", command);
  }

  private long runs() {
    return site().read("compiler.sh.log").lines().count();
  }

  private static String text(Resolver resolver, String module) {
    Page page = resolver.page().add(module);
    Workspace workspace = PageAccess.workspace(page);
    return workspace.loader.text(PageAccess.graph(page).all.get(0).scanned).toString();
  }

  private static Diagnostic problem(Resolver resolver, String module) {
    List<Diagnostic> diagnostics = resolver.page().add(module).diagnostics();
    assertThat(diagnostics).hasSize(1);
    return diagnostics.get(0);
  }

  @Test
  void directivesAreReadFromTheSourceWhoseCommentsTheCompilerDrops() {
    site().file("js/a.up", "# A widget.", "#= require b", "f()").file("js/b.js.up", "f()");
    Resolver resolver = compiling("grep -v '^#' \"$1\"").build();
    assertThat(resolver.page().add("a").uris("")).containsExactly("b.js.up", "a.up");
  }

  @Test
  void compiledFileDeclaresEdgesUnderAnySpellingOfItsName() {
    site().file("js/a/b.up", "NEED('c')").file("js/c.js", "");
    Resolver resolver = compiling("sed s/NEED/JSAN.use/ \"$1\"").build();
    for (String name : List.of("a.b", "a/b.up", "a/b.js", "a.b.js")) {
      assertThat(resolver.page().add(name).uris("")).containsExactly("c.js", "a/b.up");
    }
  }

  @Test
  void missingModuleIsReportedAtItsLineInTheSource() {
    site().file("js/a.up", "", "JSAN.use('none')");
    Diagnostic missing = problem(compiling("printf '\\n\\n\\n'; cat").build(), "a");
    assertThat(missing.line() + ":" + missing.column()).isEqualTo("2:10");
  }

  @Test
  void argumentsAndFileNameReachTheCompilerWithoutShell() {
    site().file("js/a;b $(c).up", "x");
    Resolver resolver =
        compiling("printf '// %s|%s' \"${1##*/}\" \"$2\"", "{}", "$HOME; *").build();
    assertThat(text(resolver, "a;b $(c)")).isEqualTo("// a;b $(c).up|$HOME; *");
  }

  @Test
  void compilerGetsUtf8WhateverTheFileIs() {
    site().bytes("js/a.up", "'é'".getBytes(StandardCharsets.UTF_16));
    assertThat(text(compiling("cat \"$1\"").build(), "a")).isEqualTo("'é'");
  }

  @Test
  void eachContentIsCompiledOnce() {
    site().file("js/a.up", "1");
    Resolver.Builder builder = compiling("cat").cacheDir(site().path("cache"));
    Resolver resolver = builder.build();
    assertThat(text(resolver, "a")).isEqualTo("1\n");
    site().file("js/a.up", "2");
    assertThat(text(resolver, "a")).isEqualTo("2\n");
    site().file("js/a.up", "1");
    assertThat(text(resolver, "a") + text(builder.build(), "a")).isEqualTo("1\n1\n");
    assertThat(runs()).isEqualTo(2);
  }

  @Test
  void sourceWinsOverItsOutputOnlyIfItsCompilerWasNamed() {
    site().file("js/a.up", "").file("js/a.js", "").file("js/b.coffee", "").file("js/b.js", "");
    assertThat(compiling("cat").build().page().add("a").add("b").uris(""))
        .containsExactly("a.up", "b.js");
  }

  @Test
  void missingCompilerIsOneClearError() {
    site().file("a.coffee", "x = 1");
    assertThat(
            problem(
                    Resolver.builder()
                        .root(dir)
                        .compiler(".coffee", List.of("no-such-compiler"))
                        .build(),
                    "a")
                .toString())
        .contains(
            "a.coffee: error: cannot start the compiler no-such-compiler",
            "--compiler coffee=COMMAND");
  }

  @Test
  void failureShowsWhatTheCompilerSaidAndIsNotRemembered() {
    site().file("js/a.up", "1");
    Resolver resolver = compiling("echo out of order >&2; exit 3").build();
    assertThat(problem(resolver, "a").toString())
        .contains("failed with exit status 3", "out of order");
    site().file("compiler.sh", "cat");
    assertThat(resolver.page().add("a").uris("")).containsExactly("a.up");
  }

  @Test
  void compilerThatPrintsNothingGetsWarning() {
    site().file("js/a.up", "1");
    assertThat(problem(compiling("").build(), "a").toString())
        .contains("warning: the compiler printed nothing");
  }

  @Test
  void compilerThatHangsIsStoppedWithItsChildren() throws InterruptedException {
    site().file("js/a.up", "1");
    System.setProperty("jsan.compilerSeconds", "1");
    try {
      assertThat(
              problem(compiling("sleep 120 & echo $! > \"$0.pid\"; wait").build(), "a").message())
          .contains("time limit of 1 s");
    } finally {
      System.clearProperty("jsan.compilerSeconds");
    }
    long child = Long.parseLong(site().read("compiler.sh.pid").strip());
    // A kill takes a moment to arrive. A dead child that nothing has reaped yet has no command.
    for (int tries = 0;
        ProcessHandle.of(child).flatMap(process -> process.info().command()).isPresent();
        tries++) {
      assertThat(tries).as("tries to see the child end").isLessThan(1000);
      Thread.sleep(20);
    }
  }

  @Test
  void coffeeNeedsNoSettingAndItsErrorsHaveTheirPlace() {
    Programs.require("jsan.requireCoffee", "coffee");
    site().file("a.coffee", "JSAN.use 'b'").file("b.js", "").file("bad.coffee", "a = 1", "c = ]");
    Resolver resolver = Resolver.builder().root(dir).build();
    assertThat(resolver.page().add("a").uris("")).containsExactly("b.js", "a.coffee");
    assertThat(problem(resolver, "bad").toString())
        .contains("bad.coffee:2:5: error: unmatched ]", "c = ]");
  }
}
