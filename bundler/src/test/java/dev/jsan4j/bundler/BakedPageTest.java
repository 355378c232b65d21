package dev.jsan4j.bundler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.testdata.Browser;
import dev.jsan4j.testdata.FileServer;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Baked files in Chromium, where loading and the window's own properties are real. */
class BakedPageTest {
  @RegisterExtension static Browser browser = new Browser();

  @TempDir Path dir;

  private static String page(Manifest manifest, String entry, String prefix, String attributes) {
    StringBuilder html =
        new StringBuilder(
            "<!doctype html><link rel=icon href=data:,><script nonce=n0>var out = []</script>");
    for (String script : manifest.entries().get(entry)) {
      html.append(
          "<script nonce=n0 src='%s%s' integrity='%s' %s></script>"
              .formatted(prefix, script, manifest.files().get(script).integrity(), attributes));
    }
    return html.toString();
  }

  @Test
  void dynamicImportLoadsOnDemandFromACdnUnderANonce() {
    Baking baking =
        new Baking(dir)
            .file(
                "main.mjs",
                "import { count } from './count.mjs'; count(); export const open = () => import('./dialog.mjs').then(m => out.push(m.n, m.url))")
            .file(
                "dialog.mjs",
                "import { count } from './count.mjs'; await 0; export const n = count(), url = import.meta.url")
            .file("count.mjs", "let n = 0; export const count = () => ++n");
    Manifest manifest = baking.split(Bundler.builder().globalName("mods"), "main");
    try (FileServer cdn =
            FileServer.serve(dir.resolve("out")).header("Access-Control-Allow-Origin", "*");
        FileServer site =
            FileServer.serve(dir)
                .header(
                    "Content-Security-Policy",
                    "default-src 'none'; img-src data:; script-src 'nonce-n0'")) {
      baking.file("index.html", page(manifest, "main", cdn.url("/"), "crossorigin"));
      browser.open(site.url("/index.html"));
      assertThat(cdn.requests()).noneMatch(request -> request.contains("dialog"));
      browser.evaluate("void (mods.main.open(), mods.main.open())");
      browser.waitFor("out.length == 4");
      assertThat(browser.json("out")).startsWith("[2,\"" + cdn.url("/dialog-"));
      assertThat(cdn.requests()).filteredOn(request -> request.contains("dialog")).hasSize(1);
      assertThat(browser.consoleErrors()).isEmpty();
    }
  }

  @Test
  void importOfAFileThatWasTamperedWithRejects() {
    Baking baking =
        new Baking(dir)
            .file("old.js", "import('./late.mjs').then(m => out.push(m.v), e => out.push(e.name))")
            .file("late.mjs", "export const v = 1");
    Manifest manifest = baking.split(Bundler.builder(), "old");
    baking.file("index.html", page(manifest, "old", "out/", ""));
    try (FileServer site = FileServer.serve(dir).header("Cache-Control", "no-store")) {
      assertThat(browser.open(site.url("/index.html")).waitFor("out.length").json("out"))
          .isEqualTo("[1]");
      String late =
          "out/"
              + manifest.files().keySet().stream()
                  .filter(name -> name.startsWith("late-"))
                  .findFirst()
                  .orElseThrow();
      baking.file(late, baking.site.read(late), "out.push('changed')");
      assertThat(browser.open(site.url("/index.html")).waitFor("out.length").json("out"))
          .isEqualTo("[\"TypeError\"]");
    }
  }

  @Test
  void functionNamedLikeAWindowPropertyReplacesIt() {
    Baking baking =
        new Baking(dir)
            .file(
                "a.js", "JSAN.use('b'); function status() { return 1 } out.push(status(), name())")
            .file("b.js", "'use strict'; function name() { return 2 }");
    baking.file("index.html", page(baking.split(Bundler.builder(), "a"), "a", "out/", ""));
    try (FileServer site = FileServer.serve(dir)) {
      assertThat(browser.open(site.url("/index.html")).json("out")).isEqualTo("[1,2]");
    }
  }
}
